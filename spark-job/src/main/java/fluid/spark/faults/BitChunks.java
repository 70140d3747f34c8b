package fluid.spark.faults;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Frame-of-reference coding: each chunk of numbers is written as its least, and the distances from
 * that in as few bits as the greatest needs. Local numbers and offsets shrink to about half, and
 * are read several times as fast as LZ4 gives them back.
 *
 * <p>The halves of longs are chunks of their own, since many longs are pairs of numbers. Hashes are
 * copied as they are, so that LZ4 still finds those that repeat.
 */
@SuppressWarnings("ByteBufferBackingArray") // It is allocated here.
final class BitChunks {
  private static final int CHUNK = 2048;

  private final ByteBuffer bytes =
      ByteBuffer.allocate(CHUNK * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private final int[] high = new int[CHUNK];
  private final int[] low = new int[CHUNK];

  void write(int[] values, int size, DataOutput out) throws IOException {
    for (int from = 0, count; from < size; from += count) {
      count = Math.min(CHUNK, size - from);
      pack(values, from, count, out);
    }
  }

  int[] readInts(int size, DataInput in) throws IOException {
    int[] values = new int[size];
    for (int from = 0, count; from < size; from += count) {
      count = Math.min(CHUNK, size - from);
      unpack(values, from, count, in);
    }
    return values;
  }

  void write(long[] values, int size, DataOutput out) throws IOException {
    for (int from = 0, count; from < size; from += count) {
      count = Math.min(CHUNK, size - from);
      boolean hashes = areHashes(values, from, count);
      out.writeBoolean(hashes);
      if (hashes) {
        bytes.asLongBuffer().put(values, from, count);
        out.write(bytes.array(), 0, count * Long.BYTES);
        continue;
      }
      for (int i = 0; i < count; i++) {
        high[i] = (int) (values[from + i] >>> 32);
        low[i] = (int) values[from + i];
      }
      pack(high, 0, count, out);
      pack(low, 0, count, out);
    }
  }

  long[] readLongs(int size, DataInput in) throws IOException {
    long[] values = new long[size];
    for (int from = 0, count; from < size; from += count) {
      count = Math.min(CHUNK, size - from);
      if (in.readBoolean()) {
        in.readFully(bytes.array(), 0, count * Long.BYTES);
        bytes.asLongBuffer().get(values, from, count);
        continue;
      }
      unpack(high, 0, count, in);
      unpack(low, 0, count, in);
      for (int i = 0; i < count; i++) {
        values[from + i] = (long) high[i] << 32 | Integer.toUnsignedLong(low[i]);
      }
    }
    return values;
  }

  /** A guess, on which only the size depends: numbers start with a byte of zeros or of ones. */
  private static boolean areHashes(long[] values, int from, int count) {
    for (int i = from; i < from + count; i++) {
      if (values[i] >> 56 != values[i] >> 63) {
        return true;
      }
    }
    return false;
  }

  private void pack(int[] values, int from, int count, DataOutput out) throws IOException {
    int least = values[from];
    int greatest = least;
    for (int i = from; i < from + count; i++) {
      least = Math.min(least, values[i]);
      greatest = Math.max(greatest, values[i]);
    }
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(greatest - least);
    long waiting = 0;
    for (int i = from, bits = 0, place = 0; i < from + count; i++) {
      waiting |= Integer.toUnsignedLong(values[i] - least) << bits;
      bits += width;
      bytes.putLong(place, waiting);
      place += bits >>> 3;
      waiting >>>= bits & ~7;
      bits &= 7;
    }
    out.writeInt(least);
    out.writeByte(width);
    out.write(bytes.array(), 0, (count * width + 7) / Byte.SIZE);
  }

  private void unpack(int[] values, int from, int count, DataInput in) throws IOException {
    int least = in.readInt();
    int width = in.readByte();
    in.readFully(bytes.array(), 0, (count * width + 7) / Byte.SIZE);
    long mask = (1L << width) - 1;
    for (int i = 0, bit = 0; i < count; i++, bit += width) {
      values[from + i] = least + (int) ((bytes.getLong(bit >>> 3) >>> (bit & 7)) & mask);
    }
  }
}
