package fluid.benchmark;

import static fluid.benchmark.Markdown.header;
import static fluid.benchmark.Markdown.ratio;
import static fluid.benchmark.Markdown.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The crawl as one file in each syntax, beside the same file in N-Quads. */
record SyntaxSuite(Runner runner, Workloads workloads) {
  private static final String MODEL = "schemex";

  void run() throws IOException {
    Path crawl = Path.of(workloads.crawl());
    Map<String, Path> files = new LinkedHashMap<>();
    files.put("N-Quads", crawl);
    for (CrawlSyntax syntax : CrawlSyntax.values()) {
      files.put(syntax.title, syntax.convert(crawl, workloads.folder()));
    }
    Set<List<Long>> results = new HashSet<>();
    List<Medians.Run> runs = new ArrayList<>();
    for (Path file : files.values()) {
      runs.add(
          () -> {
            double seconds = runner.summarize(MODEL, SpeedSuites.COUNTS, file.toString());
            results.add(
                List.of(runner.manifest(MODEL, "classes"), runner.manifest(MODEL, "vertices")));
            return seconds;
          });
    }
    double[] seconds = Medians.of(runs);
    if (results.size() > 1) {
      throw new IOException("The syntaxes give different classes and vertices: " + results);
    }
    header("Syntax", "MB", "Seconds", "÷ N-Quads");
    int i = 0;
    for (Map.Entry<String, Path> file : files.entrySet()) {
      long megabytes = Files.size(file.getValue()) / 1_000_000;
      row(file.getKey(), megabytes, seconds[i], ratio(seconds[i++], seconds[0]));
    }
  }
}
