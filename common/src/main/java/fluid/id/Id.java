package fluid.id;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;

/** A 128-bit term id or class id. Ids sort as their hex digits do. */
public record Id(long hi, long lo) implements Comparable<Id>, Serializable {
  public static final Id ZERO = new Id(0, 0);

  private static final byte[] DIGITS = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);

  public static int compare(long aHi, long aLo, long bHi, long bLo) {
    return aHi != bHi ? Long.compareUnsigned(aHi, bHi) : Long.compareUnsigned(aLo, bLo);
  }

  /** The 32 lower-case hex digits that the tables show. */
  public static String hex(long hi, long lo) {
    byte[] text = new byte[32];
    for (int i = 0; i < 16; i++) {
      int shift = 60 - 4 * i;
      text[i] = DIGITS[(int) (hi >>> shift) & 15];
      text[16 + i] = DIGITS[(int) (lo >>> shift) & 15];
    }
    return new String(text, StandardCharsets.ISO_8859_1);
  }

  @Override
  public int compareTo(Id other) {
    return compare(hi, lo, other.hi, other.lo);
  }

  @Override
  public String toString() {
    return hex(hi, lo);
  }
}
