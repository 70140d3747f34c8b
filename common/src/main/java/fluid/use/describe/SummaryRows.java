package fluid.use.describe;

import fluid.summary.Manifest;
import fluid.summary.StoredSummary;
import fluid.summary.SummaryData;
import fluid.summary.format.TablePart;
import fluid.summary.table.Cells;
import fluid.summary.table.SummaryTables;
import fluid.summary.table.Table;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Streams the tables of a summary on the calling thread. A stored one needs no Spark. */
public record SummaryRows(SummaryData data) {
  public Manifest manifest() {
    return data.manifest();
  }

  public boolean has(Table table) {
    return data.has(table.name());
  }

  /** The number of rows of a table, or 0 if the summary lacks it. */
  public long size(Table table) {
    Manifest.TableEntry entry = manifest().tables().get(table.name());
    return entry == null ? 0 : entry.rows();
  }

  /** The table {@code classes}, with the lists that this summary has. */
  public Table classes() {
    return data.table(SummaryTables.CLASSES);
  }

  public void forEachClass(Consumer<ClassRow> action) {
    Table classes = classes();
    forEach(classes, row -> action.accept(ClassRow.of(classes, row)));
  }

  /** Hands over each row, in the table's column order. A table that is absent has none. */
  public void forEach(Table table, Consumer<Object[]> action) {
    if (has(table)) {
      data.forEachRow(table.name(), List.of(), action);
    }
  }

  /** Hands over the rows of some classes, and decodes no others. */
  public void forEachOf(Set<String> ids, Table table, Consumer<Object[]> action) {
    forEachOf(ids, table, () -> false, action);
  }

  /** The same, but it may leave out the files that follow once it is {@code done}. */
  public void forEachOf(
      Set<String> ids, Table table, BooleanSupplier done, Consumer<Object[]> action) {
    int width = table.columns().size();
    Consumer<Cells> chosen =
        cells -> {
          if (ids.contains(cells.text(0))) {
            action.accept(IntStream.range(0, width).mapToObj(cells::get).toArray());
          }
        };
    if (has(table) && data instanceof StoredSummary stored) {
      for (TablePart part : stored.parts(table.name())) {
        if (!done.getAsBoolean()) {
          part.scan(chosen);
        }
      }
    } else {
      forEach(table, row -> chosen.accept(Cells.of(row)));
    }
  }
}
