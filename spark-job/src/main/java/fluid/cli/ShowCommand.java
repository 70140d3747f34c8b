package fluid.cli;

import fluid.action.Cluster;
import fluid.option.Choices;
import fluid.spark.SparkRows;
import fluid.use.lookup.Show;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fluid show}. */
@Command(
    name = "show",
    description = "Describe a class, or the class of a vertex, and list the related vertices.",
    customSynopsis = "fluid show DIR/MODEL CLASS|VERTEX [OPTION...]",
    sortOptions = false)
final class ShowCommand implements Subcommand {
  private enum Returned {
    WORDS,
    RELATED
  }

  @Parameters(index = "0", paramLabel = "DIR/MODEL", description = "The summary.")
  String summary = "";

  @Parameters(
      index = "1",
      paramLabel = "CLASS|VERTEX",
      description = "A class id or its first digits; an IRI, prefix:name, blank node or literal.")
  String name = "";

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "The most vertices and sources to list (default: ${DEFAULT-VALUE}).")
  int limit = Show.LISTED;

  @Option(
      names = "--return",
      paramLabel = "words|related",
      description = "related prints all related vertices, one a line (default: words).")
  String returned = "words";

  @Override
  public void run(Terminal terminal, Cluster cluster) {
    Returned what = Choices.of(Returned.class, "--return", returned);
    Lookups.checkLimit(limit);
    Show show =
        new Show(Lookups.open(summary, cluster), name, SparkRows.whereLarge(cluster::spark));
    switch (what) {
      case WORDS -> show.lines(limit).forEach(terminal::println);
      case RELATED -> Lookups.print(show.related(), 0, terminal);
    }
  }
}
