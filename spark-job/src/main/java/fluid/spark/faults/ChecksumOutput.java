package fluid.spark.faults;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * Cuts a stream into frames that {@link ChecksumInput} verifies. A frame is a length, the CRC32C of
 * the stream up to the frame's end, and the bytes. An empty frame ends the stream.
 */
final class ChecksumOutput extends OutputStream {
  static final int HEADER_BYTES = 8;
  static final int FRAME_BYTES = 32 << 10;

  private final OutputStream out;
  private final CRC32C checksum = new CRC32C();
  private final ByteBuffer frame = ByteBuffer.allocate(HEADER_BYTES + FRAME_BYTES);
  private boolean finished;

  ChecksumOutput(OutputStream out) {
    this.out = out;
    frame.position(HEADER_BYTES);
  }

  /** Adds a frame to a checksum, with its length, so that a run of zeros is no valid frame. */
  static int add(CRC32C checksum, byte[] frame, int length) {
    checksum.update(frame, 0, Integer.BYTES);
    checksum.update(frame, HEADER_BYTES, length);
    return (int) checksum.getValue();
  }

  @Override
  public void write(int value) throws IOException {
    if (!frame.hasRemaining()) {
      writeFrame();
    }
    frame.put((byte) value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      if (!frame.hasRemaining()) {
        writeFrame();
      }
      int count = Math.min(length - done, frame.remaining());
      frame.put(bytes, offset + done, count);
      done += count;
    }
  }

  /** Ends this stream, and leaves the one below open. */
  void finish() throws IOException {
    if (!finished) {
      finished = true;
      if (frame.position() > HEADER_BYTES) {
        writeFrame();
      }
      writeFrame();
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      finish();
    }
  }

  private void writeFrame() throws IOException {
    int length = frame.position() - HEADER_BYTES;
    frame.putInt(0, length);
    frame.putInt(Integer.BYTES, add(checksum, frame.array(), length));
    out.write(frame.array(), 0, frame.position());
    frame.position(HEADER_BYTES);
  }
}
