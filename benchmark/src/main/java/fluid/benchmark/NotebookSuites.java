package fluid.benchmark;

import static fluid.benchmark.Markdown.header;
import static fluid.benchmark.Markdown.ratio;
import static fluid.benchmark.Markdown.row;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a notebook's cell takes in a session that is running already. */
record NotebookSuites(Runner runner, Workloads workloads) {
  void rdfSource() throws IOException {
    String crawl = workloads.crawl();
    Workloads.bringIntoPageCache(crawl);
    String own = System.getProperty("java.class.path");
    String withFluid =
        runner.home().resolve("spark-job/target/fluid.jar") + File.pathSeparator + own;
    Answers answers = new Answers();
    double[] seconds =
        Medians.of(
            List.of(
                () -> answers.seconds(runner.java(withFluid, PredicateCounts.class, "rdf", crawl)),
                () -> answers.seconds(runner.java(own, PredicateCounts.class, "jena", crawl)),
                () ->
                    answers.seconds(runner.java(own, PredicateCounts.class, "jena-start", crawl))));
    header("Triples by predicate, read with", "Seconds", "÷ `rdf`");
    row("the source `rdf`", seconds[0], "");
    row("`spark.read.text` and Jena's tokenizer", seconds[1], ratio(seconds[1], seconds[0]));
    row(
        "the same, leaving each line after its predicate",
        seconds[2],
        ratio(seconds[2], seconds[0]));
  }

  void connect() throws IOException {
    Path python = runner.home().resolve(".venv/bin/python");
    if (!Files.exists(python)) {
      throw new IOException("This suite needs " + python + ". Run scripts/test-environment.");
    }
    String crawl = workloads.crawl();
    Workloads.bringIntoPageCache(crawl);
    Answers answers = new Answers();
    double[] seconds =
        Medians.of(
            List.of(
                () -> answers.seconds(summarize(python, "classic", crawl)),
                () -> answers.seconds(summarize(python, "connect", crawl))));
    header("Model", "Classic session, s", "Spark Connect, s", "÷ classic");
    row("`schemex`", seconds[0], seconds[1], ratio(seconds[1], seconds[0]));
  }

  private Runner.Timed summarize(Path python, String session, String input) throws IOException {
    Path sources = runner.home().resolve("python/src");
    Path script = runner.home().resolve("benchmark/src/main/python/time_summary.py");
    return runner.run(
        List.of(
            "env",
            "PYTHONPATH=" + sources,
            "PYSPARK_PYTHON=" + python,
            python.toString(),
            script.toString(),
            session,
            "schemex",
            input));
  }

  /** Each process prints its seconds and then its answer, which must be that of all others. */
  private static final class Answers {
    private final Set<String> seen = new HashSet<>();

    double seconds(Runner.Timed process) throws IOException {
      String[] printed = process.output().split(" ", 2);
      seen.add(printed[1]);
      if (seen.size() > 1) {
        throw new IOException("Two runs gave different answers.");
      }
      return Double.parseDouble(printed[0]);
    }
  }
}
