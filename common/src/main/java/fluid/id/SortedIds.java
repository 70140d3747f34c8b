package fluid.id;

/**
 * Finds ids in an ascending range of a list. Ids are hashes, so their leading bits say nearly where
 * they are. Unlike an {@link IdTable}, this is built in one pass through memory, and so are
 * look-ups that ascend.
 */
public final class SortedIds {
  private final IdList ids;
  private final long least;
  private final int shift;

  /** By bucket: its first index in the list. */
  private final int[] starts;

  public SortedIds(IdList ids, int from, int to) {
    this.ids = ids;
    this.least = from == to ? 0 : key(ids.hi(from));
    long span = from == to ? 0 : key(ids.hi(to - 1)) - least;
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(to - from);
    this.shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) - bits);
    this.starts = new int[(int) (span >>> shift) + 2];
    starts[0] = from;
    for (int i = from; i < to; i++) {
      starts[(int) ((key(ids.hi(i)) - least) >>> shift) + 1]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
  }

  /** The index of an id in the list, or {@link IdTable#ABSENT}. */
  public int find(long hi, long lo) {
    long bucket = (key(hi) - least) >> shift;
    if (bucket >= 0 && bucket < starts.length - 1) {
      for (int i = starts[(int) bucket]; i < starts[(int) bucket + 1]; i++) {
        if (ids.holds(i, hi, lo)) {
          return i;
        }
      }
    }
    return IdTable.ABSENT;
  }

  /** Ascends with the id, and is not negative. */
  private static long key(long hi) {
    return hi >>> 1;
  }
}
