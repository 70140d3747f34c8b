package fluid;

import fluid.action.Failures;
import fluid.spark.Datasets;
import fluid.spark.SparkRows;
import fluid.summary.scan.Backends;
import fluid.summary.scan.Rows;
import java.util.Arrays;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Runs queries and look-ups for the caller's session. */
record Results(SparkSession spark) {
  /** For a result that is small. */
  Backends bySize() {
    return SparkRows.whereLarge(() -> Datasets.context(spark));
  }

  /**
   * A result that stays in Spark, in the order of its keys.
   *
   * @param schema in DDL, of the last cells of each row
   */
  Dataset<Row> dataset(Function<Backends, Rows> task, String schema) {
    StructType columns = StructType.fromDDL(schema);
    int width = columns.size();
    return Failures.explained(
        () ->
            spark.createDataFrame(
                SparkRows.sorted(task.apply(SparkRows.always(Datasets.context(spark))))
                    .map(r -> RowFactory.create(Arrays.copyOfRange(r, r.length - width, r.length))),
                columns));
  }
}
