package fluid.input;

import fluid.error.FluidException;
import fluid.io.InputFile;
import fluid.io.InputLocation;
import fluid.io.LineSlice;
import fluid.io.PlainRange;
import fluid.io.compress.Bzip2Range;
import fluid.io.compress.Packing;
import fluid.io.compress.Unpacker;
import fluid.option.BlankNodeScope;
import fluid.rdf.RdfText;
import fluid.rdf.Syntax;
import fluid.rdf.reader.Document;
import fluid.rdf.reader.DocumentReader;
import fluid.rdf.reader.Origin;
import fluid.rdf.reader.RejectedLine;
import fluid.rdf.reader.StatementSink;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Reads one piece: the texts of a whole file, or some lines of a split one. Each piece looks at the
 * start of its file to learn what the file is, so that the driver need not.
 */
final class SplitReader implements ReadTask.Reader {
  private static final String MISSING =
      "it is gone, or not on this machine; a cluster needs input that all its machines see";

  /** The bytes of a packed file from which on a spare core is asked to unpack it. */
  private static final long WORTH_A_THREAD = 256 << 10;

  private final Split piece;
  private final InputFile file;
  private final ReadOptions options;
  private final Configuration hadoop;
  private final boolean ahead;

  private @Nullable Unpacker unpacker;
  private @Nullable InputStream slice;
  private @Nullable Open open;
  private int entries;
  private boolean foundRdf;
  private boolean done;
  private ReadReport report = ReadReport.EMPTY;

  /** The text that is being read. */
  private record Open(RdfText text, String name, DocumentReader reader) {}

  SplitReader(Split piece, ReadOptions options, Configuration hadoop, boolean spareCore) {
    this.ahead = spareCore && piece.isWhole() && piece.file().size() >= WORTH_A_THREAD;
    this.piece = piece;
    this.file = piece.file();
    this.options = options;
    this.hadoop = hadoop;
  }

  /** The text of an entry, with its syntax. */
  static RdfText text(InputFile file, Unpacker.Entry entry, ReadOptions options)
      throws IOException {
    String name = file.name() + entry.path();
    // A format that is given for a folder or an archive is not meant for the README in it.
    boolean guess = !isNamed(file, entry) && FileNames.isCompanion(name);
    Optional<Syntax> given = guess ? Optional.empty() : options.syntax();
    return new RdfText(entry.content(), options.charset(), FileNames.syntax(name), given);
  }

  private static boolean isNamed(InputFile file, Unpacker.Entry entry) {
    return file.named() && entry.path().isEmpty();
  }

  @Override
  public boolean readInto(StatementSink sink) {
    try {
      while (!done) {
        Open current = open;
        if (current == null) {
          openNext();
        } else if (current.reader().readInto(sink)) {
          failEarly(current);
          return true;
        } else {
          finish(current);
        }
      }
      return false;
    } catch (IOException e) {
      String reason = e instanceof NoSuchFileException ? MISSING : e.getMessage();
      throw new FluidException("Cannot read " + file.name() + ": " + reason + ".", e);
    }
  }

  private void openNext() throws IOException {
    if (unpacker == null) {
      unpacker = new Unpacker(InputLocation.open(file, 0, hadoop), ahead);
    }
    Optional<Unpacker.Entry> next = unpacker.next();
    if (next.isEmpty()) {
      done = true;
      if (file.named() && !foundRdf) {
        throw new FluidException("Cannot read " + file.name() + ": the archive holds no RDF.");
      }
      return;
    }
    Unpacker.Entry entry = next.get();
    boolean plain = unpacker.isOnly();
    RdfText text = text(file, entry, options);
    Document document = document(entry);
    if (!piece.isWhole() && text.isSplittable() && (plain || unpacker.isOnly(Packing.BZIP2))) {
      unpacker.close();
      open = new Open(text, document.name(), sliceReader(text, document, plain));
    } else if (piece.start() > 0) {
      done = true;
    } else if (text.syntax().isPresent()) {
      foundRdf = true;
      open = new Open(text, document.name(), text.reader(document));
    } else {
      passOver(entry, text, document.name());
    }
  }

  private Document document(Unpacker.Entry entry) {
    String key = "f" + piece.number() + (entry.path().isEmpty() ? "" : "e" + ++entries);
    return new Document(
        file.name() + entry.path(),
        file.uri() + entry.encodedPath(),
        key,
        options.blankNodes() == BlankNodeScope.GLOBAL,
        options.strict());
  }

  private DocumentReader sliceReader(RdfText text, Document document, boolean plain)
      throws IOException {
    slice = InputLocation.open(file, piece.start(), hadoop);
    LineSlice.Range range =
        plain
            ? new PlainRange(slice, piece.end() - piece.start())
            : new Bzip2Range(slice, piece.start(), piece.end());
    LineSlice lines = new LineSlice(range, piece.start() == 0);
    Origin origin = new Origin(piece.start() + (plain ? lines.skipped() : 0), plain);
    return text.sliceReader(lines, document, origin);
  }

  /** What is not RDF is an error where the user, or its own name, says that it is. */
  private void passOver(Unpacker.Entry entry, RdfText text, String name) {
    if (isNamed(file, entry) || FileNames.syntax(name).isPresent()) {
      String cause = text.likelyCause();
      String advice = cause.isEmpty() ? " If it is, name its syntax with --input-format." : cause;
      throw new FluidException("Cannot read " + name + ": it is not RDF." + advice);
    }
    note(FileNotes.skipped(List.of(name)));
    done = entry.path().isEmpty();
  }

  private void failEarly(Open current) {
    DocumentReader.Counts counts = current.reader().counts();
    if (piece.start() == 0 && SplitCounts.isHopeless(counts.goodLines(), counts.rejected())) {
      throw tally(current, counts).refusal();
    }
  }

  private void finish(Open current) {
    DocumentReader.Counts counts = current.reader().counts();
    SplitCounts tally = tally(current, counts);
    if (slice != null) {
      done = true;
      note(FileNotes.of(tally));
    } else if (tally.isMostlyBad()) {
      throw tally.refusal();
    }
    report =
        report.plus(
            new ReadReport(
                counts.statements(),
                counts.irregular(),
                counts.rejected(),
                counts.blankNodes(),
                counts.examples()));
    current.reader().close();
    open = null;
  }

  private SplitCounts tally(Open current, DocumentReader.Counts counts) {
    String cause = "";
    if (!counts.examples().isEmpty()) {
      RejectedLine first = counts.examples().get(0);
      cause =
          "%s The first is at %s: %s."
              .formatted(current.text().likelyCause(), first.position(), first.reason());
    }
    long covered = piece.end() - piece.start();
    return new SplitCounts(
        file, current.name(), covered, counts.goodLines(), counts.rejected(), cause);
  }

  private void note(FileNotes notes) {
    report = report.plus(new ReadReport(0, 0, 0, false, List.of(), notes));
  }

  @Override
  public ReadReport report() {
    return report;
  }

  @Override
  public void close() throws IOException {
    if (open != null) {
      open.reader().close();
    }
    try (InputStream ignoredSlice = slice;
        Unpacker ignoredFile = unpacker) {
      done = true;
    }
  }
}
