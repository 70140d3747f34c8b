package fluid.benchmark;

import static fluid.benchmark.Markdown.header;
import static fluid.benchmark.Markdown.ratio;
import static fluid.benchmark.Markdown.row;
import static fluid.benchmark.Workloads.iri;

import fluid.benchmark.Lines.Form;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;

/**
 * Subsets and tables beside DuckDB, which must write the same. They take long, so each figure is
 * one run, and FLUID has a small heap in all of them.
 */
record ExtractSuite(Runner runner, Workloads workloads) {
  private static final String SMALL_HEAP = "1500m";
  private static final int LIST_MEMBERS = 100_000;
  private static final String RDF = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#";

  /** With its 622 subclasses, it is the type of one subject in eight. */
  static final String OF_CRAWL = "http://vocab4.example.org/ontology/Class4";

  private static final String OF_SHOP =
      "http://www.marketplace.example.org/catalogue/release-01/vocabulary/Product";
  private static final String OWNER = "http://example.org/Owner";

  ExtractSuite {
    runner = runner.withHeap(SMALL_HEAP);
  }

  void run() throws IOException {
    header(
        "Input",
        "Command",
        "Statements or rows",
        "`schemex` counts, s",
        "FLUID in " + SMALL_HEAP + ", s",
        "DuckDB, s",
        "÷ `schemex`",
        "DuckDB ÷ FLUID");
    besideOthers("crawl", workloads.crawl(), OF_CRAWL);
    besideOthers("shop", workloads.shop(), OF_SHOP);
    System.out.println();
    header("Input", "`subset` in " + SMALL_HEAP + ", s", "`tables` in " + SMALL_HEAP + ", s");
    alone("one subject with %,d statements".formatted(workloads.hubDegree()), hub());
    alone("a list of %,d blank nodes".formatted(LIST_MEMBERS), list());
  }

  private void besideOthers(String name, String input, String type) throws IOException {
    ExtractCheck check =
        new ExtractCheck(runner.output(), runner.scratch().resolve("baseline.parquet"));
    Workloads.bringIntoPageCache(input);
    double schemex = runner.summarize("schemex", SpeedSuites.COUNTS, input);
    double subset = extract("subset", "--type", type, input);
    double subsetInDuckDb = runner.baseline("duckdb-subset", type, input).seconds();
    compared(name, "`subset`", check.subset(), schemex, subset, subsetInDuckDb);
    double tables = extract("tables", input);
    double tablesInDuckDb = runner.baseline("duckdb-tables", "", input).seconds();
    compared(name, "`tables`", check.tables(), schemex, tables, tablesInDuckDb);
  }

  private static void compared(
      String name, String command, long size, double schemex, double own, double duckDb) {
    row(name, command, size, schemex, own, duckDb, ratio(own, schemex), ratio(duckDb, own));
  }

  private void alone(String name, String input) throws IOException {
    row(name, extract("subset", "--type", OWNER, input), extract("tables", input));
  }

  private double extract(String... arguments) throws IOException {
    FileUtils.deleteQuietly(runner.output().toFile());
    List<String> command = new ArrayList<>(List.of(arguments));
    command.addAll(List.of("--output", runner.output().toString()));
    return runner.fluid(command).seconds();
  }

  private String hub() throws IOException {
    return workloads.generate(
        "typed-hub-" + workloads.hubDegree(),
        Form.N_TRIPLES,
        out -> {
          out.add(iri("hub") + ' ' + RDF + "type> <" + OWNER + "> .");
          for (long i = 1; i < workloads.hubDegree(); i++) {
            String item = i % 2 == 0 ? "_:item" + i : "\"item " + i + '"';
            out.add(iri("hub") + ' ' + iri("has" + i % 100) + ' ' + item + " .");
          }
        });
  }

  private String list() throws IOException {
    return workloads.generate(
        "blank-list-" + LIST_MEMBERS,
        Form.N_TRIPLES,
        out -> {
          out.add(iri("owner") + ' ' + RDF + "type> <" + OWNER + "> .");
          out.add(iri("owner") + ' ' + iri("items") + " _:cell1 .");
          for (int i = 1; i <= LIST_MEMBERS; i++) {
            String next = i < LIST_MEMBERS ? "_:cell" + (i + 1) : RDF + "nil>";
            out.add("_:cell" + i + ' ' + RDF + "first> \"" + i + "\" .");
            out.add("_:cell" + i + ' ' + RDF + "rest> " + next + " .");
          }
        });
  }
}
