package fluid.io.compress;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;

/**
 * The input of a decompressor: buffered with no lock, since bzip2 asks for each byte by itself, and
 * counted, to say where damage lies.
 */
final class PackedBytes extends InputStream {
  private final InputStream in;
  private final byte[] buffer = new byte[128 << 10];
  private int next;
  private int end;
  private long filled;
  private @Nullable IOException failure;

  PackedBytes(InputStream in) {
    this.in = in;
  }

  /** The bytes that were taken so far. */
  long position() {
    return filled - (end - next);
  }

  /** What to throw when the decompressor fails: the fault of the stream below, or else damage. */
  IOException explain(Packing packing, Exception thrown) {
    if (thrown instanceof MemoryLimitException) {
      return new IOException("it needs too much memory to unpack: " + thrown.getMessage(), thrown);
    }
    return failure != null ? failure : damage(packing, position(), thrown);
  }

  static IOException damage(Packing packing, long position, @Nullable Exception cause) {
    String detail =
        cause == null || cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
    return new IOException(
        "the %s data is damaged or cut off near byte %s%s".formatted(packing, position, detail),
        cause);
  }

  @Override
  public int read() throws IOException {
    return next < end || fill() ? buffer[next++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (next == end && !fill()) {
      return -1;
    }
    // The last byte comes alone. Else zstd-jni, which notes only at a read that a frame is open,
    // would take a file that is cut off soon after the end of a frame for a whole one.
    int count = Math.min(length, Math.max(1, end - next - 1));
    System.arraycopy(buffer, next, into, offset, count);
    next += count;
    return count;
  }

  private boolean fill() throws IOException {
    try {
      end = in.readNBytes(buffer, 0, buffer.length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
    next = 0;
    filled += end;
    return end > 0;
  }
}
