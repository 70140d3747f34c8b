package fluid.id;

/**
 * Hashes a short sequence of ids to one id. It is mutable so that a loop over edges allocates
 * nothing, and far cheaper than a general hash because its inputs are hashes already.
 *
 * <p>Each id is XORed into the state, which then passes through a non-linear permutation of all 128
 * bits. Sums of results therefore tell {(p, X), (q, Y)} from {(p, Y), (q, X)}.
 */
public final class Mixer {
  private long hi;
  private long lo;

  public long hi() {
    return hi;
  }

  public long lo() {
    return lo;
  }

  public Id id() {
    return new Id(hi, lo);
  }

  /** Starts anew from this state. */
  public Mixer start(long hi, long lo) {
    this.hi = hi;
    this.lo = lo;
    return this;
  }

  public Mixer start(Id state) {
    return start(state.hi(), state.lo());
  }

  public Mixer add(long hi, long lo) {
    long half = mix((this.lo ^ lo) + 0x9e3779b97f4a7c15L);
    this.hi = mix((this.hi ^ hi) + half);
    this.lo = mix(half + this.hi);
    return this;
  }

  public Mixer add(Id id) {
    return add(id.hi(), id.lo());
  }

  /** Turns the state into a class id, whose lowest bit says whether it is a rest class. */
  public Mixer toClass(boolean rest) {
    lo = (lo & ~1L) | (rest ? 1 : 0);
    return this;
  }

  /** The 64-bit finalizer of SplitMix64. */
  private static long mix(long x) {
    x = (x ^ (x >>> 30)) * 0xbf58476d1ce4e5b9L;
    x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
    return x ^ (x >>> 31);
  }
}
