package fluid.engine.shuffle;

import fluid.id.IdList;
import fluid.id.TermHasher;
import fluid.id.TermKind;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The records that a shuffle sends to one partition, as bytes. It is written and read in order. */
public final class Block {
  public static final int ID_BYTES = 2 * Long.BYTES;

  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private byte[] bytes;
  private int size;
  private int position;

  Block(byte[] bytes, int size) {
    this.bytes = bytes;
    this.size = size;
  }

  byte[] bytes() {
    return bytes;
  }

  int size() {
    return size;
  }

  public Block putLong(long value) {
    reserve(8);
    LONG.set(bytes, size, value);
    size += 8;
    return this;
  }

  public Block putId(long hi, long lo) {
    reserve(16);
    LONG.set(bytes, size, hi);
    LONG.set(bytes, size + 8, lo);
    size += 16;
    return this;
  }

  public Block putId(IdList ids, int index) {
    return putId(ids.hi(index), ids.lo(index));
  }

  /** Writes a number that is not negative, as a varint. */
  public Block putNumber(long value) {
    reserve(9);
    long rest = value;
    for (; rest > 127; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 128);
    }
    bytes[size++] = (byte) rest;
    return this;
  }

  /** Writes a length and then the bytes. */
  public Block putBytes(byte[] from, int offset, int length) {
    putNumber(length).reserve(length);
    System.arraycopy(from, offset, bytes, size, length);
    size += length;
    return this;
  }

  /** Writes a length and then the next bytes of another block, which stay unread there. */
  public Block putBytes(Block from, int length) {
    return putBytes(from.bytes, from.position, length);
  }

  /** Moves the next bytes of another block here, without their length. */
  void take(Block from, int length) {
    reserve(length);
    System.arraycopy(from.bytes, from.position, bytes, size, length);
    size += length;
    from.skip(length);
  }

  public Block putText(String text) {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    return putBytes(utf8, 0, utf8.length);
  }

  /** Hashes the next bytes, which stay unread, as the text of a term. */
  public void hash(int length, TermKind kind, TermHasher hasher) {
    hasher.hash(kind, bytes, position, length);
  }

  /** Makes it empty, to be written again. */
  Block clear() {
    size = 0;
    position = 0;
    return this;
  }

  /** A second reader of the same bytes, which starts where this one is. */
  Block lookAhead() {
    Block ahead = new Block(bytes, size);
    ahead.position = position;
    return ahead;
  }

  public boolean hasMore() {
    return position < size;
  }

  public long getLong() {
    long value = (long) LONG.get(bytes, position);
    position += 8;
    return value;
  }

  public long getNumber() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 127L) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** Reads a number that was an {@code int}. */
  public int getInt() {
    return (int) getNumber();
  }

  public byte[] getBytes() {
    int length = getInt();
    skip(length);
    return Arrays.copyOfRange(bytes, position - length, position);
  }

  public String getText() {
    int length = getInt();
    skip(length);
    return new String(bytes, position - length, length, StandardCharsets.UTF_8);
  }

  public void skip(int length) {
    position += length;
  }

  private void reserve(int length) {
    if (length > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, length), 2 * bytes.length));
    }
  }
}
