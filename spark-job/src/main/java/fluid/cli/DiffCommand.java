package fluid.cli;

import fluid.action.Cluster;
import fluid.option.Choices;
import fluid.spark.SparkRows;
import fluid.use.lookup.Diff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fluid diff}. */
@Command(
    name = "diff",
    description = "List the classes that changed between two summaries, and the moved vertices.",
    customSynopsis = "fluid diff OLD NEW [OPTION...]",
    sortOptions = false)
final class DiffCommand implements Subcommand {
  private enum Returned {
    WORDS,
    CLASSES,
    MOVED
  }

  @Parameters(index = "0", paramLabel = "OLD", description = "The earlier summary, as DIR/MODEL.")
  String older = "";

  @Parameters(index = "1", paramLabel = "NEW", description = "A later one of the same relation.")
  String newer = "";

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "The most changes of each kind to put in words (default: ${DEFAULT-VALUE}).")
  int limit = 10;

  @Option(
      names = "--return",
      paramLabel = "words|classes|moved",
      description = "classes and moved print all changes, one a line (default: words).")
  String returned = "words";

  @Override
  public void run(Terminal terminal, Cluster cluster) {
    Returned what = Choices.of(Returned.class, "--return", returned);
    Lookups.checkLimit(limit);
    Diff diff =
        new Diff(
            Lookups.open(older, cluster),
            Lookups.open(newer, cluster),
            SparkRows.whereLarge(cluster::spark),
            terminal::notice);
    switch (what) {
      case WORDS -> diff.lines(limit).forEach(terminal::println);
      case CLASSES -> Lookups.print(diff.classes(), 1, terminal);
      case MOVED -> Lookups.print(diff.moved(), 0, terminal);
    }
  }
}
