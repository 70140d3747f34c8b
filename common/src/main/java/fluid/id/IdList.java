package fluid.id;

import java.io.Serializable;
import java.util.Arrays;

/** A list of ids in one primitive array. Where a list has gaps, {@link Id#ZERO} marks them. */
public final class IdList implements Serializable {
  private static final long serialVersionUID = 1;

  /** The high half of id i is at 2i, the low half at 2i + 1. */
  private long[] halves;

  private int size;

  public IdList() {
    halves = new long[16];
  }

  /** A list of this many zeros. */
  public IdList(int size) {
    this.halves = new long[Math.multiplyExact(2, size)];
    this.size = size;
  }

  /** A list that has one id this many times. */
  public static IdList repeat(Id id, int size) {
    IdList list = new IdList(size);
    for (int i = 0; i < size; i++) {
      list.set(i, id.hi(), id.lo());
    }
    return list;
  }

  public int size() {
    return size;
  }

  public long hi(int index) {
    return halves[2 * index];
  }

  public long lo(int index) {
    return halves[2 * index + 1];
  }

  public Id get(int index) {
    return new Id(hi(index), lo(index));
  }

  public boolean isZero(int index) {
    return (hi(index) | lo(index)) == 0;
  }

  public boolean holds(int index, long hi, long lo) {
    return lo(index) == lo && hi(index) == hi;
  }

  public void set(int index, long hi, long lo) {
    halves[2 * index] = hi;
    halves[2 * index + 1] = lo;
  }

  public void set(int index, IdList from, int at) {
    set(index, from.hi(at), from.lo(at));
  }

  public void set(int index, Mixer mixer) {
    set(index, mixer.hi(), mixer.lo());
  }

  /** Adds to each half of an id, as the hash of a set does. */
  public void increase(int index, long hi, long lo) {
    halves[2 * index] += hi;
    halves[2 * index + 1] += lo;
  }

  public void add(long hi, long lo) {
    if (2 * size == halves.length) {
      halves = Arrays.copyOf(halves, Math.max(16, Math.multiplyExact(4, size)));
    }
    set(size++, hi, lo);
  }

  /** Makes room for this many ids in all. */
  public void reserve(int count) {
    if (count > halves.length / 2) {
      halves = Arrays.copyOf(halves, Math.multiplyExact(2, count));
    }
  }

  /** Drops all but this many ids. */
  public void truncate(int count) {
    size = count;
  }

  /** Frees the unused capacity. */
  public void trim() {
    halves = Arrays.copyOf(halves, 2 * size);
  }

  /** Sets this many ids at the start to zero. */
  public void setZero(int count) {
    Arrays.fill(halves, 0, 2 * count, 0);
  }

  /** A copy, as far as both lists go, with the ids of {@code other} in place of zeros. */
  public IdList orElse(IdList other) {
    IdList filled = new IdList(Math.min(size, other.size));
    for (int i = 0; i < filled.size; i++) {
      filled.set(i, isZero(i) ? other : this, i);
    }
    return filled;
  }

  /** The distinct ids in this list, other than zero. */
  public IdTable distinct() {
    IdTable distinct = new IdTable();
    for (int i = 0; i < size; i++) {
      if (!isZero(i)) {
        distinct.add(this, i);
      }
    }
    return distinct;
  }

  /** Overwrites this list from an index on with {@code count} ids of another. */
  public void copy(int index, IdList from, int at, int count) {
    System.arraycopy(from.halves, 2 * at, halves, 2 * index, 2 * count);
  }

  /** A copy of the ids from one index up to another. Past the end of this list, they are zero. */
  public IdList range(int from, int to) {
    IdList range = new IdList(to - from);
    range.copy(0, this, from, Math.min(to, size) - from);
    return range;
  }

  public int compare(int a, int b) {
    return Id.compare(hi(a), lo(a), hi(b), lo(b));
  }

  /**
   * In a list that ascends, the index of an id, or {@link IdTable#ABSENT}. This needs no index, and
   * so suits a few look-ups. For many, there is {@link SortedIds}.
   */
  public int search(long hi, long lo) {
    for (int from = 0, to = size; from < to; ) {
      int middle = (from + to) >>> 1;
      int order = Id.compare(hi(middle), lo(middle), hi, lo);
      if (order == 0) {
        return middle;
      }
      from = order < 0 ? middle + 1 : from;
      to = order < 0 ? to : middle;
    }
    return IdTable.ABSENT;
  }
}
