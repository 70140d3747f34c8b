package fluid.source.calls;

import fluid.error.UsageException;
import fluid.summary.TableSet;
import java.lang.ref.Cleaner;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Names for what Python refers to: summaries and profiles, which are held here, and Datasets, which
 * are temporary views. Each is held until Python forgets it, or its session is gone. That closes
 * nothing: Spark's cleaner frees cached tables once no Dataset reads them.
 */
final class Handles {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final Map<String, Held> BY_NAME = new ConcurrentHashMap<>();

  /** It does not refer to the session. */
  private record Held(TableSet tables, Cleaner.Cleanable removal) {}

  private Handles() {}

  static String hold(SparkSession spark, TableSet tables) {
    String name = newName();
    BY_NAME.put(name, new Held(tables, CLEANER.register(spark, () -> BY_NAME.remove(name))));
    return name;
  }

  static TableSet tables(String name) {
    Held held = BY_NAME.get(name);
    if (held == null) {
      throw new UsageException(
          "This result belongs to a Spark session that has ended, or to another server."
              + " Compute or load it again.");
    }
    return held.tables();
  }

  static String view(Dataset<Row> rows) {
    String name = newName();
    rows.createOrReplaceTempView(name);
    return name;
  }

  /** The Dataset in a view that Python made to hand it over. The view is dropped. */
  static Dataset<Row> take(SparkSession spark, String view) {
    try {
      return spark.table(view);
    } finally {
      forget(spark, view);
    }
  }

  static void forget(SparkSession spark, String name) {
    Held held = BY_NAME.get(name);
    if (held != null) {
      held.removal().clean();
    } else {
      // The public catalog would also uncache the Dataset, which the user may have cached.
      spark.sessionState().catalog().dropTempView(name);
    }
  }

  private static String newName() {
    return "fluid_" + UUID.randomUUID().toString().replace("-", "");
  }
}
