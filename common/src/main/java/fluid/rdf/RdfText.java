package fluid.rdf;

import fluid.io.Content;
import fluid.io.Transcoder;
import fluid.rdf.jena.JenaReader;
import fluid.rdf.reader.Document;
import fluid.rdf.reader.DocumentReader;
import fluid.rdf.reader.Origin;
import fluid.rdf.scan.LineReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Predicate;

/** Unpacked bytes, with the character set and the syntax that their start shows. */
public final class RdfText {
  private final Content content;
  private final Charset charset;
  private final int markLength;
  private final Optional<Syntax> syntax;
  private final boolean turtleReadByLines;
  private final Sniffer sniffer;

  /**
   * Looks at the start of the content.
   *
   * @param encoding the character set, unless the content marks or declares its own
   * @param byName the syntax that the file's name suggests
   * @param given the syntax that the user named, which is not questioned
   */
  public RdfText(Content content, Charset encoding, Optional<Syntax> byName, Optional<Syntax> given)
      throws IOException {
    this.content = content;
    Optional<Charset> marked = marked(content);
    markLength = marked.map(c -> "\uFEFF".getBytes(c).length).orElse(0);
    byte[] head = content.head();
    charset = marked.or(() -> Sniffer.declaredInXml(head)).orElse(encoding);
    InputStream bytes = new ByteArrayInputStream(head, markLength, head.length - markLength);
    byte[] utf8 = Transcoder.toUtf8(bytes, charset).readAllBytes();
    sniffer = new Sniffer(utf8, content.isShort());
    syntax = given.or(() -> sniffer.syntax(byName));

    turtleReadByLines = given.isEmpty() && byName.filter(Sniffer::isTurtle).isPresent();
  }

  /** Empty if the text is not RDF. */
  public Optional<Syntax> syntax() {
    return syntax;
  }

  /** Whether the text has comments and nothing else, as a note in Markdown may. */
  public boolean isOnlyComments() {
    return sniffer.isOnlyComments();
  }

  /** A sentence on what the text looks like, for the error when it does not parse; or nothing. */
  public String likelyCause() {
    return sniffer.likelyCause();
  }

  /** Whether the text can be read from the byte after any CR or LF on. */
  public boolean isSplittable() {
    boolean asciiLineEnds =
        charset.equals(StandardCharsets.UTF_8)
            || (charset.canEncode()
                && charset.newEncoder().maxBytesPerChar() == 1
                && "\n".getBytes(charset)[0] == '\n');
    return asciiLineEnds && syntax.map(Syntax::isReadByLines).orElse(false);
  }

  /** The whole text in UTF-8. Only one of this and {@link #reader} may be called, once. */
  public InputStream utf8() {
    return Transcoder.toUtf8(content.from(markLength), charset);
  }

  /** A reader of the whole text, which must have a syntax. */
  public DocumentReader reader(Document document) {
    Syntax known = syntax.orElseThrow();
    return known.isReadByLines()
        ? lineReader(utf8(), document, Origin.START)
        : new JenaReader(utf8(), known, document, charset);
  }

  /** A reader of some whole lines of a splittable text. */
  public DocumentReader sliceReader(InputStream lines, Document document, Origin origin) {
    InputStream utf8 = Transcoder.toUtf8(lines, charset);
    boolean exact = origin.exact() && charset.equals(StandardCharsets.UTF_8);
    return lineReader(utf8, document, new Origin(origin.offset(), exact));
  }

  private DocumentReader lineReader(InputStream utf8, Document document, Origin origin) {
    Predicate<String> isTurtle = line -> turtleReadByLines && Sniffer.isTurtleLine(line);
    return new LineReader(utf8, document, charset, origin, isTurtle);
  }

  private static Optional<Charset> marked(Content content) {
    if (content.has(0, 0xef, 0xbb, 0xbf)) {
      return Optional.of(StandardCharsets.UTF_8);
    } else if (content.has(0, 0xff, 0xfe, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    } else if (content.has(0, 0, 0, 0xfe, 0xff)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    } else if (content.has(0, 0xff, 0xfe)) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return content.has(0, 0xfe, 0xff) ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
  }
}
