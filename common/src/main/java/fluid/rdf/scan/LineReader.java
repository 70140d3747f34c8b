package fluid.rdf.scan;

import fluid.id.TermKind;
import fluid.rdf.reader.Document;
import fluid.rdf.reader.DocumentReader;
import fluid.rdf.reader.Fault;
import fluid.rdf.reader.Origin;
import fluid.rdf.reader.RejectedLine;
import fluid.rdf.reader.StatementSink;
import fluid.rdf.term.Grammar;
import fluid.rdf.term.Irregularity;
import fluid.rdf.term.Term;
import fluid.rdf.term.TextTerm;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads N-Triples and N-Quads, and decides what becomes of each bad or irregular line. */
public final class LineReader implements DocumentReader {
  private static final int EXAMPLES = 3;
  private static final int EXAMPLE_BYTES = 200;
  private static final int REJECTED_BYTES = 1 << 20;

  private final Document document;
  private final Charset charset;
  private final Origin origin;
  private final Predicate<String> isTurtle;
  private final LineBuffer buffer;
  private final StatementScanner scanner;
  private final Term file;
  private final List<RejectedLine> examples = new ArrayList<>();

  private byte[] text = {};
  private int next;
  private int lineStart;

  /** Whether {@link #next} is within a line of several statements, all of which parse. */
  private boolean inSharedLine;

  /** The offset in the text after the last CR, where an LF ends no line of its own. */
  private long afterCarriageReturn = -1;

  private long line = 1;
  private long statements;
  private long irregular;
  private long goodLines;
  private long rejected;

  /**
   * A reader of text in UTF-8.
   *
   * @param charset the character set that the text was converted from, for messages
   * @param isTurtle tells a bad line which shows that the text should not be read by lines at all
   */
  public LineReader(
      InputStream utf8,
      Document document,
      Charset charset,
      Origin origin,
      Predicate<String> isTurtle) {
    this.document = document;
    this.charset = charset;
    this.origin = origin;
    this.isTurtle = isTurtle;
    buffer = new LineBuffer(utf8);
    scanner = new StatementScanner(document.labelPrefix());
    file = new TextTerm(TermKind.IRI, document.uri());
  }

  @Override
  public boolean readInto(StatementSink sink) {
    if (next == buffer.linesEnd() && !refill()) {
      return false;
    }
    int end = buffer.linesEnd();
    for (int i = 0; i < BATCH && next < end; i++) {
      try {
        step(sink);
      } catch (BadLine bad) {
        reject(bad, sink);
      }
    }
    return true;
  }

  @Override
  public Counts counts() {
    return new Counts(
        statements, irregular, goodLines, rejected, scanner.sawBlankNode(), List.copyOf(examples));
  }

  private boolean refill() {
    next = 0;
    lineStart = 0;
    try {
      boolean more = buffer.refill();
      text = buffer.bytes();
      scanner.use(text);
      return more;
    } catch (IOException e) {
      throw document.refusal(position(), String.valueOf(e.getMessage()), e);
    }
  }

  /** Reads one statement, or a line that has none. */
  private void step(StatementSink sink) throws BadLine {
    int start = text[next] == '<' ? next : skipIgnored(next);
    if (Grammar.isLineEnd(text[start])) {
      endLine(start);
      return;
    }
    int dot = scanner.statement(start);
    int after = text[dot] == '\n' ? dot : skipIgnored(dot);
    boolean last = Grammar.isLineEnd(text[after]);
    if (!last && !inSharedLine) {
      checkRestOfLine(after);
      scanner.statement(start);
      inSharedLine = true;
    }
    Irregularity irregularity = inSharedLine ? Irregularity.SHARED_LINE : scanner.irregularity();
    if (irregularity != null) {
      if (document.strict()) {
        throw document.refusal(position(), irregularity.refusal(), null);
      }
      irregular++;
    }
    statements++;
    Term source = scanner.hasGraph() ? scanner.graph : file;
    sink.statement(scanner.subject, scanner.predicate, scanner.object, source);
    if (last) {
      goodLines++;
      endLine(after);
    } else {
      next = after;
    }
  }

  private void checkRestOfLine(int from) throws BadLine {
    int i = from;
    while (!Grammar.isLineEnd(text[i])) {
      i = skipIgnored(scanner.statement(i));
    }
  }

  /** Skips spaces, byte order marks and a comment. */
  private int skipIgnored(int from) throws BadLine {
    int i = Grammar.skipSpace(text, from);
    while (Utf8.isByteOrderMark(text, i)) {
      i = Grammar.skipSpace(text, i + 3);
    }
    if (text[i] != '#') {
      return i;
    }
    int end = ByteSearch.lineEnd(text, i);
    // Nothing is lost with the bytes of a comment, so only a strict reader looks at them.
    while (document.strict() && i < end) {
      i = text[i] < 0 ? Utf8.skip(text, i) : i + 1;
    }
    return end;
  }

  private void endLine(int at) {
    next = at + 1;
    lineStart = next;
    inSharedLine = false;
    long offset = buffer.offset() + at;
    if (text[at] == '\r') {
      afterCarriageReturn = offset + 1;
      line++;
    } else if (offset != afterCarriageReturn) {
      line++;
    }
  }

  private void reject(BadLine bad, StatementSink sink) {
    int end = ByteSearch.lineEnd(text, lineStart);
    String reason = bad.fault.reason(charset) + " (column " + column(bad.at) + ")";
    String shown = show(end, REJECTED_BYTES);
    if (bad.fault != Fault.TOO_DEEP && isTurtle.test(shown)) {
      reason = "the file starts as N-Triples but goes on as Turtle; use --input-format turtle";
      throw document.refusal(position(), reason, null);
    }
    if (document.strict() || bad.fault == Fault.TOO_DEEP) {
      throw document.refusal(position(), reason, null);
    }
    if (examples.size() < EXAMPLES) {
      examples.add(new RejectedLine(document.name(), position(), reason, show(end, EXAMPLE_BYTES)));
    }
    rejected++;
    sink.rejected(new RejectedLine(document.name(), position(), reason, shown));
    endLine(end);
  }

  private String show(int lineEnd, int limit) {
    return lineEnd - lineStart <= limit
        ? Utf8.show(text, lineStart, lineEnd)
        : Utf8.show(text, lineStart, lineStart + limit) + "...";
  }

  private int column(int at) {
    int column = 1;
    for (int i = lineStart; i < at; i++) {
      column += Utf8.continues(text[i]) ? 0 : 1;
    }
    return column;
  }

  private String position() {
    return origin.position(line, buffer.offset() + lineStart);
  }
}
