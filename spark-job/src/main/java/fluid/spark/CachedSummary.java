package fluid.spark;

import static java.util.Objects.requireNonNull;

import fluid.error.UsageException;
import fluid.summary.Manifest;
import fluid.summary.SummaryData;
import fluid.summary.table.SummaryTables;
import fluid.summary.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;

/** A summary that has no folder: its tables are in Spark's cache until it is closed. */
final class CachedSummary implements SummaryData {
  private final Manifest manifest;
  private final Map<String, CachedTable> tables;
  private final AtomicBoolean closed = new AtomicBoolean();

  CachedSummary(Manifest manifest, Map<String, CachedTable> tables) {
    this.manifest = manifest;
    this.tables = tables;
  }

  @Override
  public Manifest manifest() {
    return manifest;
  }

  @Override
  public void forEachRow(String table, List<String> columns, Consumer<Object[]> action) {
    rows(table, columns.toArray(String[]::new)).toLocalIterator().forEachRemaining(action);
  }

  JavaRDD<Object[]> rows(String name, String... columns) {
    if (closed.get()) {
      throw new UsageException(
          "The summary '%s' was closed, and its tables are gone.".formatted(manifest.model()));
    }
    Table table = table(name);
    int[] wanted =
        SummaryTables.select(table, columns).stream().mapToInt(table.columns()::indexOf).toArray();
    return requireNonNull(tables.get(name))
        .rows()
        .map(row -> Arrays.stream(wanted).mapToObj(index -> row[index]).toArray());
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      tables.values().forEach(CachedTable::release);
    }
  }
}
