package fluid.benchmark;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.riot.tokens.Tokenizer;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Counts triples by predicate, as a process: {@code PredicateCounts rdf|jena|jena-start FILE}. It
 * prints the seconds of the query, in a session that has only run a trivial one, and the counts.
 */
public final class PredicateCounts {
  private PredicateCounts() {}

  public static void main(String[] args) {
    SparkSession spark = DataFrameBaseline.spark();
    spark.range(2).selectExpr("string(id) AS id").groupBy("id").count().collectAsList();
    long start = System.nanoTime();
    List<Row> rows = predicates(spark, args[0], args[1]).groupBy("p").count().collectAsList();
    double seconds = (System.nanoTime() - start) / 1e9;
    Map<String, Long> counts = new TreeMap<>();
    rows.forEach(row -> counts.put(row.getString(0), row.getLong(1)));
    System.out.println(seconds + " " + counts);
    System.exit(0);
  }

  private static Dataset<Row> predicates(SparkSession spark, String reader, String file) {
    if (reader.equals("rdf")) {
      return spark
          .read()
          .format("rdf")
          .load(file)
          .selectExpr("predicate AS p")
          .where("p IS NOT NULL");
    }
    boolean wholeLine = reader.equals("jena");
    return spark
        .read()
        .textFile(file)
        .flatMap(
            (FlatMapFunction<String, String>) line -> predicate(line, wholeLine), Encoders.STRING())
        .toDF("p");
  }

  /** Only the whole line shows whether it is a triple. */
  private static Iterator<String> predicate(String line, boolean wholeLine) {
    try {
      Tokenizer tokens = DataFrameBaseline.tokens(line);
      tokens.next();
      String predicate = tokens.next().getImage();
      while (wholeLine && tokens.hasNext()) {
        tokens.next();
      }
      return List.of(predicate).iterator();
    } catch (RuntimeException invalidLine) {
      return Collections.emptyIterator();
    }
  }
}
