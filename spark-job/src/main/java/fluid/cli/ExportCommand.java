package fluid.cli;

import fluid.action.Cluster;
import fluid.io.Location;
import fluid.summary.StoredSummary;
import fluid.use.export.Export;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fluid export}. */
@Command(
    name = "export",
    description = "Write a summary as RDF, VoID, SHACL shapes or Graphviz DOT.",
    customSynopsis = "fluid export DIR/MODEL --format FORMAT [--output FILE] [OPTION...]",
    sortOptions = false)
final class ExportCommand implements Subcommand {
  @Parameters(paramLabel = "DIR/MODEL", description = "A stored summary.")
  String folder = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "ntriples, turtle, void, shacl or dot. Not needed if FILE ends in .nt, .ttl or .dot.")
  @Nullable String format;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "The file to write; .gz is compressed (default: standard output).")
  @Nullable String output;

  @Option(names = "--overwrite", description = "Replace FILE if it exists.")
  boolean overwrite;

  @Option(
      names = "--classes",
      paramLabel = "N",
      description =
          "How many of the largest classes dot shows (default: " + Export.DEFAULT_CLASSES + ").")
  @Nullable Integer classes;

  @Option(
      names = "--prefix",
      paramLabel = "NAME=IRI",
      description = "One more prefix to write with.")
  List<String> prefixes = new ArrayList<>();

  @Override
  public void run(Terminal terminal, Cluster cluster) {
    StoredSummary summary = StoredSummary.open(Location.of(folder, cluster.hadoop()));
    Export export = new Export(summary, format, prefixes, classes);
    if (output != null) {
      export.toFile(output, cluster.hadoop(), overwrite).forEach(terminal::notice);
      terminal.println("Written to " + output);
      return;
    }
    export
        .toText(text -> text.toString().lines().forEach(terminal::println))
        .forEach(terminal::notice);
  }
}
