package fluid.summary.scan;

import fluid.spark.SparkRows;
import fluid.summary.Manifest;
import fluid.summary.StoredSummary;
import fluid.summary.SummaryData;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Chooses the back end for a task by the size of the tables that it reads.
 *
 * @param spark asked only for a task that is too large for the driver
 * @param driverRows the most rows that the driver works through by itself
 */
public record Backends(Supplier<JavaSparkContext> spark, long driverRows) {
  /** The system property that replaces the default of {@link #driverRows}. */
  public static final String DRIVER_ROWS = "fluid.driverRows";

  private static final long MOST_DRIVER_ROWS = 50_000_000;

  /** Enough for a task that has to hold every row that it reads. */
  private static final long HEAP_BYTES_PER_ROW = 256;

  public static Backends of(Supplier<JavaSparkContext> spark) {
    long fitting = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ROW;
    return new Backends(spark, Long.getLong(DRIVER_ROWS, Math.min(MOST_DRIVER_ROWS, fitting)));
  }

  /** For results that stay in Spark. */
  public static Backends sparkOnly(JavaSparkContext spark) {
    return new Backends(() -> spark, -1);
  }

  public Backend forTables(SummaryData summary, String... tables) {
    return forTables(List.of(summary), tables);
  }

  /** The back end that reads these tables of each summary, where it has them. */
  public Backend forTables(List<SummaryData> summaries, String... tables) {
    long rows = summaries.stream().mapToLong(summary -> rows(summary, tables)).sum();
    return rows <= driverRows && summaries.stream().allMatch(StoredSummary.class::isInstance)
        ? DriverRows::scan
        : SparkRows.backend(spark.get());
  }

  /** The number of rows in those of the tables that the summary has. */
  public static long rows(SummaryData summary, String... tables) {
    return Stream.of(tables)
        .map(summary.manifest().tables()::get)
        .filter(Objects::nonNull)
        .mapToLong(Manifest.TableEntry::rows)
        .sum();
  }
}
