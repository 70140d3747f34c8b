package fluid.cli;

import fluid.action.Cluster;
import fluid.io.Location;
import fluid.summary.StoredSummary;
import fluid.use.report.Report;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fluid report}. */
@Command(
    name = "report",
    description = "Write one HTML page that shows summaries, and needs no network.",
    customSynopsis = "fluid report DIR [--output FILE] [OPTION...]",
    sortOptions = false)
final class ReportCommand implements Subcommand {
  @Parameters(paramLabel = "DIR", description = "A folder of summaries, or one as DIR/MODEL.")
  String folder = "";

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "The file to write (default: ${DEFAULT-VALUE}).")
  String output = "report.html";

  @Option(names = "--overwrite", description = "Replace FILE if it exists.")
  boolean overwrite;

  @Option(
      names = "--classes",
      paramLabel = "N",
      description = "How many of each model's largest classes to list (default: 100 to 500).")
  @Nullable Integer classes;

  @Option(names = "--prefix", paramLabel = "NAME=IRI", description = "One more prefix for labels.")
  List<String> prefixes = new ArrayList<>();

  @Override
  public void run(Terminal terminal, Cluster cluster) {
    List<StoredSummary> summaries = StoredSummary.openAll(Location.of(folder, cluster.hadoop()));
    new Report(summaries, prefixes, classes, terminal::phase)
        .toFile(output, cluster.hadoop(), overwrite);
    terminal.println("Written to " + output);
  }
}
