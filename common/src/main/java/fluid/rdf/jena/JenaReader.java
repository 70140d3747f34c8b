package fluid.rdf.jena;

import fluid.error.FluidException;
import fluid.rdf.Syntax;
import fluid.rdf.reader.Document;
import fluid.rdf.reader.DocumentReader;
import fluid.rdf.reader.Limits;
import fluid.rdf.reader.StatementSink;
import fluid.rdf.term.Term;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;

/**
 * Reads a syntax that is not read by lines. Jena's parsers cannot pause, so they run on a thread of
 * their own, which waits while the caller has not taken its batches.
 */
public final class JenaReader implements DocumentReader {
  /** Room for the parsers' recursion up to {@link Limits#NESTING}. */
  private static final long STACK = 64 << 20;

  static {
    JenaSystem.init();
  }

  private final Document document;
  private final Syntax syntax;
  private final CheckedText text;
  private final BlockingQueue<Batch> batches = new ArrayBlockingQueue<>(2);
  private final Thread parser = new Thread(null, this::parse, "fluid-parser", STACK);
  private volatile @Nullable FluidException failure;
  private Batch latest = new Batch(List.of(), new Counts(0, 0, 0, 0, false, List.of()), false);

  /**
   * What the parser's thread hands over.
   *
   * @param terms four for each statement
   * @param counts of the document up to the end of this batch
   */
  record Batch(List<Term> terms, Counts counts, boolean last) {}

  public JenaReader(InputStream utf8, Syntax syntax, Document document, Charset charset) {
    this.document = document;
    this.syntax = syntax;
    text = new CheckedText(utf8, charset);
    parser.setDaemon(true);
  }

  @Override
  public boolean readInto(StatementSink sink) {
    if (latest.last()) {
      return false;
    }
    if (parser.getState() == Thread.State.NEW) {
      parser.start();
    }
    try {
      latest = batches.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FluidException("Reading " + document.name() + " was interrupted.", e);
    }
    FluidException failed = failure;
    if (failed != null) {
      throw failed;
    }
    List<Term> terms = latest.terms();
    for (int i = 0; i < terms.size(); i += 4) {
      sink.statement(terms.get(i), terms.get(i + 1), terms.get(i + 2), terms.get(i + 3));
    }
    return true;
  }

  @Override
  public Counts counts() {
    return latest.counts();
  }

  @Override
  public void close() {
    parser.interrupt();
  }

  private void parse() {
    try {
      JenaProfile profile = new JenaProfile(document, syntax);
      JenaBatcher out = new JenaBatcher(document, profile, text, this::handOver);
      switch (syntax) {
        case RDFXML -> RdfXmlParser.parse(text, profile, out);
        case JSONLD -> JsonLdParser.parse(text, profile, out);
        default -> TurtleParser.parse(text, profile, out);
      }
      out.end();
    } catch (IOException | RuntimeException | Error e) {
      failure = refusal(e);
      batches.clear();
      batches.add(new Batch(List.of(), latest.counts(), true));
    }
  }

  private void handOver(Batch batch) {
    try {
      batches.put(batch);
    } catch (InterruptedException closed) {
      throw new CancellationException();
    }
  }

  private FluidException refusal(Throwable thrown) {
    String as = "as " + (syntax == Syntax.TRIG ? "Turtle or TriG" : syntax.title());
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof SyntaxError error) {
        return document.refusal(error.line > 0 ? "line " + error.line : as, error.reason, thrown);
      }
    }
    String reason =
        thrown instanceof OutOfMemoryError
            ? "it does not fit into the heap; give more memory, or convert it to N-Quads"
            : new SyntaxError(String.valueOf(thrown.getMessage()), 0, 0).reason;
    return document.refusal(as + " up to line " + text.line(), reason, thrown);
  }
}
