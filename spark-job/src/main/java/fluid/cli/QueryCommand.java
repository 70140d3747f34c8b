package fluid.cli;

import fluid.action.Cluster;
import fluid.option.Choices;
import fluid.spark.SparkRows;
import fluid.summary.scan.Backends;
import fluid.use.query.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fluid query}. */
@Command(
    name = "query",
    description = "Answer a SPARQL query from a summary, exactly or not at all.",
    customSynopsis = "fluid query DIR/MODEL SPARQL [--return count|members|sources] [OPTION...]",
    sortOptions = false)
final class QueryCommand implements Subcommand {
  private enum Returned {
    COUNT,
    MEMBERS,
    SOURCES
  }

  @Parameters(index = "0", paramLabel = "DIR/MODEL", description = "The summary.")
  String summary = "";

  @Parameters(
      index = "1",
      paramLabel = "SPARQL",
      description = "A tree of triple patterns, such as 'SELECT ?x { ?x a foaf:Person }'.")
  String sparql = "";

  @Option(
      names = "--return",
      paramLabel = "count|members|sources",
      description = "What to print of the vertices that match (default: count).")
  String returned = "count";

  @Option(
      names = "--allow-partial",
      description = "Where the answer cannot be complete, give what can be proved.")
  boolean allowPartial;

  @Override
  public void run(Terminal terminal, Cluster cluster) {
    Returned what = Choices.of(Returned.class, "--return", returned);
    Backends backends = SparkRows.whereLarge(cluster::spark);
    Query query =
        Query.of(Lookups.open(summary, cluster), sparql, allowPartial, backends, terminal::notice);
    switch (what) {
      case COUNT -> terminal.println(Long.toString(query.count(backends)));
      case MEMBERS -> Lookups.print(query.members(backends), 0, terminal);
      case SOURCES -> Lookups.print(query.sources(backends), 0, terminal);
    }
  }
}
