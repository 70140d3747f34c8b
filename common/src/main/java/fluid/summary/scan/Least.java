package fluid.summary.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps the rows with the least keys among all that any thread adds. */
public final class Least {
  private final int count;
  private final PriorityQueue<Object[]> rows = new PriorityQueue<>(Rows.BY_KEY.reversed());

  public Least(int count) {
    this.count = count;
  }

  public synchronized void add(Object[] row) {
    if (rows.size() < count) {
      rows.add(row);
    } else if (count > 0 && Rows.BY_KEY.compare(row, rows.element()) < 0) {
      rows.remove();
      rows.add(row);
    }
  }

  public synchronized List<Object[]> sorted() {
    List<Object[]> sorted = new ArrayList<>(rows);
    sorted.sort(Rows.BY_KEY);
    return sorted;
  }
}
