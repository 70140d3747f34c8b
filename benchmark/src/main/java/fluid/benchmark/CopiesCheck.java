package fluid.benchmark;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks with DuckDB that each of the {@link CrawlCopies} after the first adds the same to a table:
 * the same rows, but for its number, and the same amount to each figure of the rows that they
 * share. So the results for two small numbers of copies tell what a large number must give.
 *
 * @param key SQL for the cells that tell rows apart, where {@code plain} drops a copy's number, and
 *     {@code first_copy} is the same table for that copy alone
 */
record CopiesCheck(String table, String key, String figures) {
  /** For the rows and then each figure, its sum over the rows, weighted by a hash of the key. */
  List<BigInteger> digest(Path result, Path ofFirstCopy) throws IOException {
    String sums =
        Stream.concat(Stream.of("1"), Stream.of(figures.split(" ")).filter(f -> !f.isEmpty()))
            .map(figure -> "coalesce(sum(weight::HUGEINT * " + figure + "), 0)")
            .collect(Collectors.joining(", "));
    String files = filesIn(result);
    try (Connection db = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = db.createStatement()) {
      sql.execute(
          "CREATE MACRO plain(t) AS regexp_replace(t, '%s', '\\1\\2', 'g')"
              .formatted(CrawlCopies.NUMBER));
      sql.execute("CREATE VIEW first_copy AS FROM '" + filesIn(ofFirstCopy) + "'");
      return DuckDbExtract.rows(
              sql,
              "SELECT %s FROM (SELECT *, hash(%s) AS weight FROM '%s')".formatted(sums, key, files))
          .get(0)
          .stream()
          .map(BigInteger::new)
          .toList();
    } catch (SQLException e) {
      throw new IOException("The rows of " + files + " cannot be added up: " + e.getMessage(), e);
    }
  }

  private String filesIn(Path result) {
    return result.resolve(table).toString().replace("'", "''") + "/*.parquet";
  }

  /** The digest of {@code copies}, from those of one and of a {@code few}. */
  static List<BigInteger> expected(
      List<BigInteger> ofOne, int few, List<BigInteger> ofFew, int copies) {
    List<BigInteger> digest = new ArrayList<>();
    for (int i = 0; i < ofOne.size(); i++) {
      BigInteger step = ofFew.get(i).subtract(ofOne.get(i)).divide(BigInteger.valueOf(few - 1L));
      digest.add(ofOne.get(i).add(step.multiply(BigInteger.valueOf(copies - 1L))));
    }
    return digest;
  }
}
