package fluid.benchmark;

import static fluid.benchmark.Markdown.header;
import static fluid.benchmark.Markdown.ratio;
import static fluid.benchmark.Markdown.row;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** What a profile costs, with all its tables, its page and its screen. */
record ProfileSuite(Runner runner, Workloads workloads) {
  private static final String SMALL_HEAP = "1500m";

  void run() throws IOException {
    ProfileWorkloads own = new ProfileWorkloads(workloads);
    header(
        "Input",
        "Patterns",
        "`schemex` counts, s",
        "Profile, s",
        "DuckDB, s",
        "÷ `schemex`",
        "DuckDB ÷ profile");
    besideSchemex("crawl", workloads.crawl());
    besideSchemex("shop", workloads.shop());
    System.out.println();
    header("Input", "Patterns", "Seconds in " + SMALL_HEAP);
    inSmallHeap("crawl", workloads.crawl());
    inSmallHeap("hubs", workloads.hubs());
    inSmallHeap("a key and a constant on every subject", own.keyAndConstant(workloads.hubDegree()));
    long members = workloads.hubDegree() / 5;
    inSmallHeap("one subject with %,d predicates".formatted(members), own.sequence(members));
    inSmallHeap("1,000 types a subject, all the same", own.manyTypes(0));
    inSmallHeap("1,000 types a subject, none shared", own.manyTypes(ProfileWorkloads.MANY_TYPES));
  }

  /** Each figure is one run. The larger inputs take 22 GB each, and so are not kept. */
  void longTails() throws IOException {
    header(
        "Input",
        "Statements",
        "Properties",
        "Patterns",
        "`schemex` counts, s",
        "Profile, s",
        "÷ `schemex`");
    for (long size : List.of(workloads.quads(), 10 * workloads.quads())) {
      ProfileWorkloads own = new ProfileWorkloads(new Workloads(workloads.folder(), size));
      withLongTail("like Wikidata", size, own.wikidata());
      withLongTail("like YAGO", size, own.yago());
    }
  }

  private void withLongTail(String name, long size, String input) throws IOException {
    Workloads.bringIntoPageCache(input);
    double schemex = runner.summarize("schemex", SpeedSuites.COUNTS, input);
    double profile = profile(runner, input);
    row(name, size, rows("properties"), patterns(), schemex, profile, ratio(profile, schemex));
    if (size > workloads.quads()) {
      FileUtils.deleteDirectory(new File(input).getParentFile());
    }
  }

  /** DuckDB takes so long that it runs once. */
  private void besideSchemex(String name, String input) throws IOException {
    Workloads.bringIntoPageCache(input);
    double[] seconds =
        Medians.of(
            List.of(
                () -> runner.summarize("schemex", SpeedSuites.COUNTS, input),
                () -> profile(runner, input)));
    double duckDb = inDuckDb(input);
    row(
        name,
        patterns(),
        seconds[0],
        seconds[1],
        duckDb,
        ratio(seconds[1], seconds[0]),
        ratio(duckDb, seconds[1]));
  }

  /** DuckDB must find as many patterns as the last profile has. */
  private double inDuckDb(String input) throws IOException {
    Runner.Timed run = runner.baseline("duckdb-profile", "", input);
    if (Long.parseLong(run.output()) != patterns()) {
      throw new IOException(
          "DuckDB finds %s patterns, FLUID %d.".formatted(run.output(), patterns()));
    }
    return run.seconds();
  }

  private void inSmallHeap(String name, String input) throws IOException {
    double seconds = profile(runner.withHeap(SMALL_HEAP), input);
    row(name, patterns(), seconds);
  }

  private static double profile(Runner runner, String input) throws IOException {
    FileUtils.deleteQuietly(runner.output().toFile());
    return runner
        .fluid(List.of("profile", "--output", runner.output().toString(), input))
        .seconds();
  }

  private long patterns() throws IOException {
    return rows("patterns");
  }

  private long rows(String table) throws IOException {
    String text = Files.readString(runner.output().resolve("profile/profile.json"));
    JsonObject tables = JsonParser.parseString(text).getAsJsonObject().getAsJsonObject("tables");
    return tables.getAsJsonObject(table).get("rows").getAsLong();
  }
}
