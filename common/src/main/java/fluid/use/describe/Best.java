package fluid.use.describe;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** The first few of many items, by an order in which no two of them tie. */
public final class Best<T> {
  private final TreeSet<T> kept;
  private final Comparator<? super T> order;
  private final int limit;
  private long seen;

  public Best(int limit, Comparator<? super T> order) {
    this.kept = new TreeSet<>(order);
    this.order = order;
    this.limit = limit;
  }

  public void add(T item) {
    seen++;
    if (kept.size() < limit) {
      kept.add(item);
    } else if (order.compare(item, kept.last()) < 0 && kept.add(item)) {
      kept.pollLast();
    }
  }

  public List<T> items() {
    return List.copyOf(kept);
  }

  /** How many were added, kept or not. */
  public long seen() {
    return seen;
  }

  public boolean isCut() {
    return seen > limit;
  }
}
