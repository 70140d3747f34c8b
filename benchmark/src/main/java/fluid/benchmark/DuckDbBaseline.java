package fluid.benchmark;

import static fluid.benchmark.Baseline.ROUNDS;
import static fluid.benchmark.Baseline.TYPE;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Three models in DuckDB's SQL. It cuts lines at spaces, and neither checks nor unescapes them. */
final class DuckDbBaseline {
  private DuckDbBaseline() {}

  /**
   * @param termHash the function that gives a term its 64 bits
   */
  static long summarize(String model, String file, String output, String termHash)
      throws SQLException {
    try (Connection db = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = db.createStatement()) {
      sql.execute("SET preserve_insertion_order = false");
      // Only links matter as objects in these models, so the first word of a literal will do.
      sql.execute(
          "CREATE "
              + (model.equals("attribute-collection") ? "VIEW" : "TABLE")
              + " t AS SELECT %1$s(s) s, %1$s(p) p, %1$s(o) o, p = '<".formatted(termHash)
              + TYPE
              + ">' is_type"
              + " FROM (SELECT split_part(l, ' ', 1) s, split_part(l, ' ', 2) p, split_part(l, ' ', 3) o FROM read_csv('"
              + file
              + "', columns = {'l': 'VARCHAR'}, delim = '\u0001', quote = '', escape = '', header = false, auto_detect = false))");
      String vertices =
          switch (model) {
            case "attribute-collection" ->
                "SELECT s, bit_xor(DISTINCT CASE WHEN is_type THEN NULL ELSE p END) c FROM t GROUP BY s";
            case "schemex", "lodex" ->
                "SELECT t.s, bit_xor(DISTINCT CASE WHEN is_type THEN o ELSE hash(hash(hash(p), hash(y.c))) END) c FROM t"
                    + " LEFT JOIN (SELECT s, bit_xor(DISTINCT o) c FROM t WHERE is_type GROUP BY s) y ON t.o = y.s GROUP BY t.s";
            default -> {
              sql.execute("CREATE TABLE c AS SELECT s, bit_xor(DISTINCT p) c FROM t GROUP BY s");
              for (int round = 1; round < ROUNDS; round++) {
                sql.execute(
                    "CREATE OR REPLACE TABLE c AS SELECT t.s, bit_xor(DISTINCT hash(hash(hash(p), hash(c.c)))) c FROM t LEFT JOIN c ON t.o = c.s GROUP BY t.s");
              }
              yield "FROM c";
            }
          };
      sql.execute(
          "COPY (SELECT c, count(*) FROM (" + vertices + ") GROUP BY c) TO '" + output + "'");
      ResultSet classes = sql.executeQuery("SELECT count(*) FROM '" + output + "'");
      classes.next();
      return classes.getLong(1);
    }
  }
}
