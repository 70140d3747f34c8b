package fluid.spark.faults;

import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import fluid.id.IdList;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A Kryo serializer for a class that holds large primitive arrays. It copies them in bulk and at
 * their full width, where Kryo would write each hash as a varint that is longer than the hash.
 */
@SuppressWarnings("ByteBufferBackingArray") // Each chunk is allocated here.
public abstract class ArraySerializer<T> extends Serializer<T> {
  private static final int CHUNK_BYTES = 8 << 10;
  private static final int INTS_PER_CHUNK = CHUNK_BYTES / Integer.BYTES;
  private static final int LONGS_PER_CHUNK = CHUNK_BYTES / Long.BYTES;

  protected ArraySerializer() {}

  protected static void writeInts(Output out, int[] values) {
    out.writeInt(values.length);
    ByteBuffer chunk = newChunk();
    for (int at = 0, count; at < values.length; at += count) {
      count = Math.min(INTS_PER_CHUNK, values.length - at);
      chunk.asIntBuffer().put(values, at, count);
      out.writeBytes(chunk.array(), 0, count * Integer.BYTES);
    }
  }

  protected static int[] readInts(Input in) {
    int[] values = new int[in.readInt()];
    ByteBuffer chunk = newChunk();
    for (int at = 0, count; at < values.length; at += count) {
      count = Math.min(INTS_PER_CHUNK, values.length - at);
      in.readBytes(chunk.array(), 0, count * Integer.BYTES);
      chunk.asIntBuffer().get(values, at, count);
    }
    return values;
  }

  protected static void writeLongs(Output out, long[] values) {
    writeLongs(out, values, values.length);
  }

  /** Writes the first {@code length} values. */
  protected static void writeLongs(Output out, long[] values, int length) {
    out.writeInt(length);
    ByteBuffer chunk = newChunk();
    for (int at = 0, count; at < length; at += count) {
      count = Math.min(LONGS_PER_CHUNK, length - at);
      chunk.asLongBuffer().put(values, at, count);
      out.writeBytes(chunk.array(), 0, count * Long.BYTES);
    }
  }

  protected static long[] readLongs(Input in) {
    long[] values = new long[in.readInt()];
    ByteBuffer chunk = newChunk();
    for (int at = 0, count; at < values.length; at += count) {
      count = Math.min(LONGS_PER_CHUNK, values.length - at);
      in.readBytes(chunk.array(), 0, count * Long.BYTES);
      chunk.asLongBuffer().get(values, at, count);
    }
    return values;
  }

  protected static void writeIds(Output out, IdList ids) {
    writeLongs(out, ids.halves(), 2 * ids.size());
  }

  protected static IdList readIds(Input in) {
    return IdList.ofHalves(readLongs(in));
  }

  private static ByteBuffer newChunk() {
    return ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }
}
