package fluid.benchmark;

import static fluid.benchmark.Markdown.code;
import static fluid.benchmark.Markdown.header;
import static fluid.benchmark.Markdown.ratio;
import static fluid.benchmark.Markdown.row;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the instance parameters cost, in time and in memory. */
record InstanceSuites(Runner runner, Workloads workloads) {
  private static final String SCHEMEX = "(OCtype,idrel,OCtype)";
  private static final String KEY = "<http://vocab3.example.org/ontology/property3>";
  private static final String LINK = "<http://vocab0.example.org/ontology/property0>";
  private static final String SMALL_HEAP = "1500m";

  /** What is shown, and the argument of {@code --model}, which has no spaces. */
  private record Case(String shown, String model) {
    static Case named(String name) {
      return new Case(name, name);
    }
  }

  private static final List<Case> CASES =
      List.of(
          Case.named("schemex"),
          new Case("PC[POC_{key}\\|*]", "PC[POC_{" + KEY + "}|*]"),
          new Case("schemex[POC_{key}\\|*]", SCHEMEX + "[POC_{" + KEY + "}|*]"),
          new Case("schemex[OCtype]", SCHEMEX + "[OCtype]"),
          new Case("schemex[top]", SCHEMEX + "[top]"),
          new Case(
              "schemex[sigma_{link, owl:sameAs}]", SCHEMEX + "[sigma_{" + LINK + ",owl:sameAs}]"),
          Case.named("abstat-minimal"),
          Case.named("rdfquotient-typed-weak"),
          Case.named("rdfquotient-typed-strong"));

  void instances() throws IOException {
    long[] classes = new long[CASES.size()];
    List<Medians.Run> runs = new ArrayList<>();
    for (int i = 0; i < CASES.size(); i++) {
      int index = i;
      runs.add(
          () -> {
            String model = "m=" + CASES.get(index).model();
            double seconds = runner.summarize(model, SpeedSuites.COUNTS, workloads.crawl());
            classes[index] = runner.manifest("m", "classes");
            return seconds;
          });
    }
    double[] seconds = Medians.of(runs);
    header("Model", "Classes", "Seconds", "÷ `schemex`");
    for (int i = 0; i < CASES.size(); i++) {
      row(code(CASES.get(i).shown()), classes[i], seconds[i], ratio(seconds[i], seconds[0]));
    }
  }

  /** The whole graph as one instance, with all tables. A run that exhausts its heap fails. */
  void oneInstance() throws IOException {
    header("Model", "Seconds", "Seconds in " + SMALL_HEAP, "Ratio");
    for (String model : List.of("b-POC[top]", SCHEMEX + "[top]")) {
      double ample = runner.summarize(model, "--payload sources", workloads.crawl());
      double small =
          runner.withHeap(SMALL_HEAP).summarize(model, "--payload sources", workloads.crawl());
      row(code(model), ample, small, ratio(small, ample));
    }
  }
}
