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
    Workloads.bringIntoPageCache(crawl);
    header(
        "Model",
        "Classes",
        "FLUID, s",
        "DataFrame, s",
        "DuckDB, s",
        "DataFrame ÷ FLUID",
        "DuckDB ÷ FLUID");
    for (String model : List.of("attribute-collection", "schemex", "forward-bisimulation")) {
      double[] seconds =
          Medians.of(
              List.of(
                  () -> runner.summarize(model, COUNTS + " --k " + Baseline.ROUNDS, crawl),
                  () -> agreeing("duckdb", model, crawl)));
      double fluid = seconds[0];
      double duckDb = seconds[1];
      double spark = agreeing("dataframe", model, crawl);
      long classes = runner.manifest(model, "classes");
      row(code(model), classes, fluid, spark, duckDb, ratio(spark, fluid), ratio(duckDb, fluid));
    }
  }

  /** What the default tables cost, and how the counts compare with DuckDB, on each kind of data. */
  void tables() throws IOException {
    String crawl = workloads.crawl();
    String universities = workloads.universities();
    String shop = workloads.shop();
    header(
        "Data",
        "Model",
        "Classes",
        "Counts, s",
        "Default tables, s",
        "DuckDB, s",
        "Default tables ÷ counts",
        "DuckDB ÷ counts");
    tables("crawl", "schemex", crawl);
    tables("universities", "lodex", universities);
    tables("shop", "lodex", shop);
  }

  private void tables(String name, String model, String input) throws IOException {
    Workloads.bringIntoPageCache(input);
    double[] seconds =
        Medians.of(
            List.of(
                () -> runner.summarize(model, COUNTS, input),
                () -> agreeing("duckdb", model, input),
                () -> runner.summarize(model, "", input)));
    double counts = seconds[0];
    double duckDb = seconds[1];
    double tables = seconds[2];
    long classes = runner.manifest(model, "classes");
    row(
        name,
        code(model),
        classes,
        counts,
        tables,
        duckDb,
        ratio(tables, counts),
        ratio(duckDb, counts));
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

  /**
   * The seconds of a baseline, which must find as many classes as the last summary has. DuckDB's
   * own hash collides on similar IRIs. It is timed all the same, and MD5 settles a disagreement.
   */
  private double agreeing(String baseline, String model, String input) throws IOException {
    long classes = runner.manifest(model, "classes");
    Timed run = runner.baseline(baseline, model, input);
    String found = run.output();
    if (baseline.equals("duckdb") && Long.parseLong(found) != classes) {
      System.err.printf("DuckDB finds %s classes, FLUID %d. Checking with MD5.%n", found, classes);
      found = runner.baseline("duckdb-md5", model, input).output();
    }
    if (Long.parseLong(found) != classes) {
      throw new IOException(
          "For %s, FLUID finds %d classes and %s %s.".formatted(model, classes, baseline, found));
    }
    return run.seconds();
  }
}
