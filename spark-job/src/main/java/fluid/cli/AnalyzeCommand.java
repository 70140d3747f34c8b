package fluid.cli;

import fluid.action.Analyze;
import fluid.action.Cluster;
import fluid.summary.commit.AnalysisFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fluid analyze}. */
@Command(
    name = "analyze",
    description = "Measure the RDFS vocabulary of RDF files, and what inference would add.",
    customSynopsis = "fluid analyze [--output DIR] [OPTION...] INPUT...",
    sortOptions = false)
final class AnalyzeCommand implements Subcommand {
  @Option(names = "--output", paramLabel = "DIR", description = "Also write DIR/analysis.json.")
  @Nullable String output;

  @Mixin RunOptions options = new RunOptions();

  @Override
  public void run(Terminal terminal, Cluster cluster) {
    try (Checkpoints checkpointed = options.withCheckpoints(cluster)) {
      new AnalysisText(Analyze.run(options.request(output), checkpointed, terminal))
          .lines()
          .forEach(terminal::println);
    }
    if (output != null) {
      terminal.println("");
      terminal.println("Written to " + Display.below(output, AnalysisFile.NAME));
    }
  }
}
