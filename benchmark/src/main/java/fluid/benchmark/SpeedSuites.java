package fluid.benchmark;

import static fluid.benchmark.Markdown.code;
import static fluid.benchmark.Markdown.header;
import static fluid.benchmark.Markdown.ratio;
import static fluid.benchmark.Markdown.row;

import fluid.benchmark.Runner.Timed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How fast FLUID is, beside the baselines and beside itself. */
record SpeedSuites(Runner runner, Workloads workloads) {
  static final String COUNTS = "--payload count --no-structure";

  private static final String COMMON_TYPE = "<http://vocab0.example.org/ontology/Class0>";

  void baselines() throws IOException {
    String crawl = workloads.crawl();
    // Also brings the file into the page cache, for everyone alike.
    runner.baseline("lines", "", crawl);
    header(
        "Model",
        "Classes",
        "FLUID, s",
        "DataFrame, s",
        "DuckDB, s",
        "DataFrame ÷ FLUID",
        "DuckDB ÷ FLUID");
    double bareSchemex = 0;
    for (String model : List.of("attribute-collection", "schemex", "forward-bisimulation")) {
      double[] seconds =
          Medians.of(
              List.of(
                  () -> runner.summarize(model, COUNTS + " --k " + Baseline.ROUNDS, crawl),
                  () -> agreeing("duckdb", model)));
      double fluid = seconds[0];
      double duckDb = seconds[1];
      double spark = agreeing("dataframe", model);
      long classes = runner.manifest(model, "classes");
      row(code(model), classes, fluid, spark, duckDb, ratio(spark, fluid), ratio(duckDb, fluid));
      bareSchemex = model.equals("schemex") ? spark : bareSchemex;
    }
    double full = runner.summarize("schemex", "", crawl);
    long classes = runner.manifest("schemex", "classes");
    row("`schemex`, all its tables", classes, full, bareSchemex, "", ratio(bareSchemex, full), "");
  }

  void inference() throws IOException {
    List<String> models = List.of("schemex", "abstat", "schemex-u-i", "weak", "typed-strong");
    Map<String, Long> classes = new HashMap<>();
    double[] seconds = Medians.of(models.stream().map(model -> counting(model, classes)).toList());
    header("Model", "Classes", "Seconds", "÷ `schemex`");
    for (int i = 0; i < models.size(); i++) {
      long found = classes.getOrDefault(models.get(i), 0L);
      row(code(models.get(i)), found, seconds[i], ratio(seconds[i], seconds[0]));
    }
  }

  void sharing() throws IOException {
    double together = runner.summarize("all", COUNTS, workloads.crawl());
    List<String> models;
    try (Stream<Path> folders = Files.list(runner.output())) {
      models =
          folders
              .filter(folder -> Files.exists(folder.resolve("summary.json")))
              .map(folder -> folder.getFileName().toString())
              .sorted()
              .toList();
    }
    header("Model", "Seconds", "`--model all` ÷ the sum so far");
    row("`--model all`", together, "");
    double oneByOne = 0;
    for (String model : models) {
      double seconds = runner.summarize(model, COUNTS, workloads.crawl());
      oneByOne += seconds;
      row(code(model), seconds, ratio(together, oneByOne));
    }
  }

  void small() throws IOException {
    String example = runner.home().resolve("examples/archipelago.nq").toString();
    double[] seconds =
        Medians.of(
            List.of(
                () -> runner.baseline("lines", "", example).seconds(),
                () -> runner.summarize("schemex", "--engine spark", example),
                () -> runner.summarize("schemex", "--engine sequential", example)));
    List<String> names = List.of("Spark's line count", "`--engine spark`", "`--engine sequential`");
    header("On the bundled example", "Seconds", "÷ line count");
    for (int i = 0; i < names.size(); i++) {
      row(names.get(i), seconds[i], ratio(seconds[i], seconds[0]));
    }
  }

  void query() throws IOException {
    double build = runner.summarize("schemex", "", workloads.crawl());
    double startUp = runner.fluid(List.of("--version")).seconds();
    String summary = runner.output().resolve("schemex").toString();
    String type = "a " + COMMON_TYPE;
    header("Command", "Seconds", "Past start-up, ÷ building");
    row("building the summary", build, "");
    row("start-up (`--version`)", startUp, "");
    for (String pattern :
        List.of(type, "<http://vocab2.example.org/ontology/property2> [ " + type + " ]")) {
      for (String answer : List.of("count", "sources")) {
        String query = "SELECT ?x { ?x " + pattern + " }";
        double seconds =
            runner.fluid(List.of("query", summary, query, "--return", answer)).seconds();
        String shape = pattern.equals(type) ? "?x a C" : "?x p [ a C ]";
        row(code(shape) + ", " + answer, seconds, ratio(seconds - startUp, build));
      }
    }
    for (String pattern : List.of("?x a ?g", "?x " + type + " ; ?g []")) {
      String query = "SELECT ?g (COUNT(DISTINCT ?x) AS ?n) { " + pattern + " } GROUP BY ?g";
      double seconds = runner.fluid(List.of("query", summary, query)).seconds();
      row(
          code(pattern.replace(COMMON_TYPE, "C")) + ", grouped",
          seconds,
          ratio(seconds - startUp, build));
    }
  }

  /** A run that notes how many classes it found. */
  private Medians.Run counting(String model, Map<String, Long> classes) {
    return () -> {
      double seconds = runner.summarize(model, COUNTS, workloads.crawl());
      classes.put(model, runner.manifest(model, "classes"));
      return seconds;
    };
  }

  /** The seconds of a baseline, which must find as many classes as the last summary has. */
  private double agreeing(String baseline, String model) throws IOException {
    long classes = runner.manifest(model, "classes");
    Timed run = runner.baseline(baseline, model, workloads.crawl());
    if (!run.output().equals(Long.toString(classes))) {
      throw new IOException(
          "For %s, FLUID finds %d classes and %s %s."
              .formatted(model, classes, baseline, run.output()));
    }
    return run.seconds();
  }
}
