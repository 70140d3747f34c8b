package fluid.engine.shuffle;

import static java.util.Objects.requireNonNull;

import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Distinct tuples of ids, all of one width, each with the sum of the counts it was added with. */
public final class Tuples implements Serializable {
  private static final long serialVersionUID = 1;

  private final int width;

  /** Null once no more tuples are added. */
  private @Nullable IdTable fingerprints;

  /** Tuple t has its column c at t × width + c. */
  private final IdList cells;

  private final LongArrayList counts;

  public Tuples(int width) {
    this.width = width;
    this.fingerprints = new IdTable();
    this.cells = width == 1 ? fingerprints.ids() : new IdList();
    this.counts = new LongArrayList();
  }

  /** Adds up tuples across partitions, which the first {@code keyWidth} columns choose. */
  public static Shards<Tuples> merge(Scope scope, Shards<Tuples> local, int width, int keyWidth) {
    return scope
        .shuffle(local.map(tuples -> tuples.sender(keyWidth)), local.count())
        .map(inbox -> receive(width, inbox));
  }

  /** Adds up what was sent with {@link #send}. The result is compact, and takes no more tuples. */
  public static Tuples receive(int width, Inbox inbox) {
    Tuples tuples = new Tuples(width);
    IdList tuple = new IdList(width);
    inbox.forEach(
        block -> {
          for (int column = 0; column < width; column++) {
            tuple.set(column, block.getLong(), block.getLong());
          }
          tuples.add(tuple, block.getNumber());
        });
    tuples.fingerprints = null;
    tuples.cells.trim();
    tuples.counts.trim();
    return tuples;
  }

  /**
   * Sends a tuple to the partition that its first {@code keyWidth} columns choose, and returns its
   * block.
   */
  public static Block send(Outbox out, IdList tuple, int keyWidth, long count) {
    long key = 0;
    for (int column = 0; column < keyWidth; column++) {
      key = RecentIds.pair(key, tuple.hi(column));
    }
    Block block = out.to(Outbox.partitionOf(key, out.partitions()));
    for (int column = 0; column < tuple.size(); column++) {
      block.putId(tuple, column);
    }
    return block.putNumber(count);
  }

  /** Sends all tuples, each to the partition that its first {@code keyWidth} columns choose. */
  public Sender sender(int keyWidth) {
    return Sender.once(
        out -> {
          IdList tuple = new IdList(width);
          for (int t = 0; t < size(); t++) {
            for (int column = 0; column < width; column++) {
              tuple.set(column, cells, cell(t, column));
            }
            send(out, tuple, keyWidth, count(t));
          }
        });
  }

  /** Returns the number of the tuple. */
  public int add(IdList tuple, long count) {
    long hi = 0;
    long lo = 0;
    for (int column = 0; column < width; column++) {
      hi = RecentIds.pair(hi, tuple.hi(column));
      lo = RecentIds.pair(lo, tuple.lo(column));
    }
    int t = requireNonNull(fingerprints).add(hi, lo);
    if (t < counts.size()) {
      counts.set(t, counts.getLong(t) + count);
      return t;
    }
    counts.add(count);
    for (int column = 0; width > 1 && column < width; column++) {
      cells.add(tuple.hi(column), tuple.lo(column));
    }
    return t;
  }

  public int size() {
    return counts.size();
  }

  public long count(int tuple) {
    return counts.getLong(tuple);
  }

  public IdList cells() {
    return cells;
  }

  /** The index in {@link #cells} of a column of a tuple. */
  public int cell(int tuple, int column) {
    return tuple * width + column;
  }

  /** The distinct ids, other than zero, in some columns. */
  public IdTable distinct(int... columns) {
    IdTable ids = new IdTable();
    for (int t = 0; t < size(); t++) {
      for (int column : columns) {
        if (!cells.isZero(cell(t, column))) {
          ids.add(cells, cell(t, column));
        }
      }
    }
    return ids;
  }
}
