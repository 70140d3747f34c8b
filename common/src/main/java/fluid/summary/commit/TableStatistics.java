package fluid.summary.commit;

import fluid.summary.table.SummaryTables;
import fluid.summary.table.Table;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What is learnt of a table while its rows pass by. Its size is bounded. */
public final class TableStatistics implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int LARGEST = 5;
  private static final Comparator<LargeClass> LARGEST_FIRST =
      Comparator.comparingLong(LargeClass::count).reversed().thenComparing(LargeClass::id);

  private final Table table;
  private final boolean classes;
  private final ArrayList<LargeClass> largest = new ArrayList<>();
  private long rows;
  private long vertices;

  public TableStatistics(Table table) {
    this.table = table;
    this.classes = SummaryTables.isClasses(table);
  }

  public void add(Object[] row) {
    rows++;
    if (classes) {
      long count = (Long) row[1];
      vertices += count;
      if (largest.size() < LARGEST || beatsLast((String) row[0], count)) {
        keep(LargeClass.of(table, row));
      }
    }
  }

  public void add(TableStatistics other) {
    rows += other.rows;
    vertices += other.vertices;
    other.largest.forEach(this::keep);
  }

  Table table() {
    return table;
  }

  public long rows() {
    return rows;
  }

  /** Of {@code classes}: the sum of the counts. */
  public long vertices() {
    return vertices;
  }

  /** Of {@code classes}: the few largest, in falling order. */
  public List<LargeClass> largest() {
    return List.copyOf(largest);
  }

  private boolean beatsLast(String id, long count) {
    LargeClass last = largest.get(LARGEST - 1);
    return count == last.count() ? id.compareTo(last.id()) < 0 : count > last.count();
  }

  private void keep(LargeClass candidate) {
    largest.add(candidate);
    largest.sort(LARGEST_FIRST);
    if (largest.size() > LARGEST) {
      largest.remove(LARGEST);
    }
  }
}
