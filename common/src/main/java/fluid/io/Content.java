package fluid.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;

/** A stream whose first bytes can be looked at before it is read. */
public final class Content {
  private static final int HEAD = 64 << 10;

  private final byte[] head;
  private final InputStream rest;

  public Content(InputStream in) throws IOException {
    head = in.readNBytes(HEAD);
    rest = in;
  }

  /** Whether these bytes stand at this offset. */
  public boolean has(int offset, int... bytes) {
    for (int i = 0; i < bytes.length; i++) {
      if (offset + i >= head.length || (head[offset + i] & 0xff) != bytes[i]) {
        return false;
      }
    }
    return true;
  }

  public byte[] head() {
    return Arrays.copyOf(head, head.length);
  }

  /** Whether the head is all that there is. */
  public boolean isShort() {
    return head.length < HEAD;
  }

  /** All bytes from this offset in the head on. To be called once. */
  public InputStream from(int offset) {
    InputStream start = new ByteArrayInputStream(head, offset, head.length - offset);
    return isShort() ? start : new SequenceInputStream(start, rest);
  }
}
