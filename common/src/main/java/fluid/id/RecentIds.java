package fluid.id;

/**
 * Remembers the ids seen last, in fixed memory, to drop most repeats before a shuffle. It never
 * mistakes a new id for a repeat. It may miss a repeat, which the receiving partition then drops.
 */
public final class RecentIds {
  private final IdList seen;

  /** Remembers at most two to the power of {@code bits} ids. */
  public RecentIds(int bits) {
    seen = new IdList(1 << bits);
  }

  /** False only if this id, which is not zero, was passed before. */
  public boolean isNew(long hi, long lo) {
    int slot = (int) (lo >>> 32) & (seen.size() - 1);
    if (seen.holds(slot, hi, lo)) {
      return false;
    }
    seen.set(slot, hi, lo);
    return true;
  }

  public boolean isNew(long aHi, long aLo, long bHi, long bLo) {
    return isNew(pair(aHi, bHi), pair(aLo, bLo));
  }

  /**
   * Extends the fingerprint of a sequence of ids by one more id. It is called once for the high
   * halves and once for the low ones. It is linear, which is safe for comparing sequences but not
   * for summing them.
   */
  public static long pair(long start, long last) {
    return start * 0x9e3779b97f4a7c13L + last;
  }
}
