package fluid.rdf.jena;

import fluid.rdf.reader.Fault;
import fluid.rdf.reader.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/**
 * The characters that Jena gets to see. Left to itself, it would replace bytes that are not UTF-8,
 * and gather a literal that is never closed until the heap is full.
 */
final class CheckedText extends Reader {
  private static final int BUFFER = 32 << 10;

  private final InputStream utf8;
  private final Charset original;
  private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private boolean drained;
  private long line = 1;
  private char previous;
  private long sinceStatement;
  private long statementLine = 1;
  private String unit = "the statement";
  private int limit = Limits.LINE;

  CheckedText(InputStream utf8, Charset original) {
    this.utf8 = utf8;
    this.original = original;
  }

  /** The line up to which the text was decoded, which is a little ahead of the parser. */
  long line() {
    return line;
  }

  /** Starts the count towards the limit anew. */
  void statementEnded(long line) {
    sinceStatement = 0;
    statementLine = line;
  }

  /** Sets the limit for a syntax that gives no statement before all is read. */
  void limitWhole(String unit, int limit) {
    this.unit = unit;
    this.limit = limit;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    while (!chars.hasRemaining()) {
      if (drained && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void decode() {
    CoderResult result = decoder.decode(bytes, chars.clear(), drained);
    chars.flip();
    for (int i = 0; i < chars.limit(); i++) {
      char c = chars.get(i);
      line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
      previous = c;
    }
    if (result.isError()) {
      throw new SyntaxError(Fault.ENCODING.reason(original), line, 0);
    } else if (!chars.hasRemaining() && !drained) {
      fill();
    }
  }

  private void fill() {
    if (sinceStatement > limit) {
      throw new SyntaxError(Limits.tooLong(unit, limit), statementLine, 0);
    }
    try {
      int read = utf8.read(bytes.compact().array(), bytes.position(), bytes.remaining());
      drained = read < 0;
      sinceStatement += Math.max(read, 0);
      bytes.position(bytes.position() + Math.max(read, 0)).flip();
    } catch (IOException e) {
      throw new SyntaxError(String.valueOf(e.getMessage()), line, 0);
    }
  }

  @Override
  public void close() {}
}
