package fluid.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/**
 * Works out with DuckDB which rows the {@link CrawlCopies} must give, from the result for the crawl
 * itself, and compares them with those that they gave. What concerns the vocabulary counts once,
 * and all else once for each copy.
 *
 * @param original the crawl's summary or profile: the folder that holds the tables
 * @param result the same of the copies
 */
record CopiesCheck(Path original, Path result, int copies) {
  /** Only the vocabulary's statements have these predicates, and they have no others. */
  private static final String RDFS = "'http://www.w3.org/2000/01/rdf-schema#'";

  private static final String OF_VOCABULARY = "starts_with(predicate, " + RDFS + ')';
  private static final String ON_VOCABULARY_HOST = "starts_with(host, 'vocab')";

  void schemex() throws IOException {
    String ofVocabulary = "coalesce(starts_with(properties[1], " + RDFS + "), false)";
    expectScaled("classes", ofVocabulary, "count");
    expect("structure", "FROM " + before("structure"));
    expect(
        "sources",
        """
        SELECT class_id, replace(source, '%1$s', mark) AS source
        FROM %2$s, (SELECT printf('%1$s%%02d', range) AS mark, range AS copy FROM range(%3$d))
        WHERE copy = 0 OR contains(source, '%1$s')"""
            .formatted(CrawlCopies.DOCUMENT, before("sources"), copies));
  }

  /** All tables but the findings, whose rules and order depend on the counts. */
  void profile() throws IOException {
    String untypedVocabulary =
        "(SELECT sum(subjects) FROM %s WHERE %s)".formatted(before("hosts"), ON_VOCABULARY_HOST);
    expectReplaced(
        "types",
        "(instances * %d - if(type IS NULL, %d * %s, 0))::BIGINT AS instances"
            .formatted(copies, copies - 1, untypedVocabulary));
    expectReplaced(
        "predicates",
        scaled(OF_VOCABULARY, "triples", "subjects")
            + ", "
            + scaled(OF_VOCABULARY + " OR predicate = '" + Baseline.TYPE + "'", "objects"));
    expectScaled("properties", OF_VOCABULARY, "subjects", "triples", "repeated");
    expectScaled("patterns", OF_VOCABULARY, "subjects", "triples", "ill_formed", "unusual");
    expectScaled("literals", OF_VOCABULARY, "subjects", "triples", "ill_formed", "unusual");
    expectScaled("hosts", ON_VOCABULARY_HOST, "subjects", "graphs");
    expect("subclasses", "FROM " + before("subclasses"));
  }

  private void expectScaled(String table, String isShared, String... counts) throws IOException {
    expectReplaced(table, scaled(isShared, counts));
  }

  private void expectReplaced(String table, String columns) throws IOException {
    expect(table, "SELECT * REPLACE (%s) FROM %s".formatted(columns, before(table)));
  }

  private String scaled(String isShared, String... counts) {
    String[] columns = new String[counts.length];
    for (int i = 0; i < counts.length; i++) {
      columns[i] = "%1$s * if(%2$s, 1, %3$d) AS %1$s".formatted(counts[i], isShared, copies);
    }
    return String.join(", ", columns);
  }

  private void expect(String table, String query) throws IOException {
    Digest expected = digest(query);
    Digest found = digest("FROM " + files(result, table));
    if (expected.rows == 0 || !found.equals(expected)) {
      throw new IOException(
          "The %,d rows of %s are not the %,d that follow from %s."
              .formatted(found.rows, result.resolve(table), expected.rows, original));
    }
  }

  /** Stands for rows in any order, without holding them. */
  private record Digest(long rows, String sumOfHashes) {}

  private static Digest digest(String query) throws IOException {
    try (Connection db = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = db.createStatement();
        ResultSet sums =
            sql.executeQuery("SELECT count(*), sum(hash(hash(t))) FROM (" + query + ") t")) {
      sums.next();
      return new Digest(sums.getLong(1), String.valueOf(sums.getString(2)));
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private String before(String table) {
    return files(original, table);
  }

  private static String files(Path folder, String table) {
    return "read_parquet('" + folder.resolve(table).toString().replace("'", "''") + "/*.parquet')";
  }
}
