package fluid.spark.faults;

import static fluid.spark.faults.ChecksumOutput.FRAME_BYTES;
import static fluid.spark.faults.ChecksumOutput.HEADER_BYTES;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * Reads what {@link ChecksumOutput} wrote, and nothing beyond it. A frame is verified before any of
 * its bytes is handed on, so a deserializer never sees damage.
 */
final class ChecksumInput extends InputStream {
  private final InputStream in;
  private final String what;
  private final CRC32C checksum = new CRC32C();
  private final ByteBuffer frame = ByteBuffer.allocate(HEADER_BYTES + FRAME_BYTES).limit(0);
  private boolean finished;

  /**
   * @param what names the data in a {@link DamagedDataException}
   */
  ChecksumInput(InputStream in, String what) {
    this.in = in;
    this.what = what;
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? frame.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length > 0 && !hasMore()) {
      return -1;
    }
    int count = Math.min(length, frame.remaining());
    frame.get(bytes, offset, count);
    return count;
  }

  /** Reads the end of this stream, which must come next, and leaves the one below open. */
  void finish() throws IOException {
    check(!hasMore());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private boolean hasMore() throws IOException {
    if (!frame.hasRemaining() && !finished) {
      byte[] bytes = frame.clear().array();
      check(in.readNBytes(bytes, 0, HEADER_BYTES) == HEADER_BYTES);
      int length = frame.getInt();
      check(length >= 0 && length <= FRAME_BYTES);
      check(in.readNBytes(bytes, HEADER_BYTES, length) == length);
      check(frame.getInt() == ChecksumOutput.add(checksum, bytes, length));
      frame.limit(HEADER_BYTES + length);
      finished = length == 0;
    }
    return frame.hasRemaining();
  }

  private void check(boolean sound) throws DamagedDataException {
    if (!sound) {
      throw new DamagedDataException(what);
    }
  }
}
