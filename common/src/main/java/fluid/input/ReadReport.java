package fluid.input;

import fluid.rdf.reader.RejectedLine;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The counts of a read, of bounded size. Tasks return theirs as results, so that a retry counts
 * nothing twice.
 *
 * @param examples the first few rejected lines
 * @param files what only {@link #check} and {@link #notices} need
 */
public record ReadReport(
    long statements,
    long irregular,
    long rejected,
    boolean blankNodes,
    List<RejectedLine> examples,
    FileNotes files)
    implements Serializable {
  public static final ReadReport EMPTY = of(0);

  private static final int EXAMPLES = 3;

  /** The counts of a source that has no files. */
  public ReadReport(
      long statements,
      long irregular,
      long rejected,
      boolean blankNodes,
      List<RejectedLine> examples) {
    this(statements, irregular, rejected, blankNodes, examples, FileNotes.NONE);
  }

  /** The counts of a source that needs no parsing. */
  public static ReadReport of(long statements) {
    return new ReadReport(statements, 0, 0, false, List.of());
  }

  /** This read followed by another. */
  public ReadReport plus(ReadReport later) {
    return new ReadReport(
        statements + later.statements,
        irregular + later.irregular,
        rejected + later.rejected,
        blankNodes || later.blankNodes,
        Stream.concat(examples.stream(), later.examples.stream()).limit(EXAMPLES).toList(),
        files.plus(later.files));
  }

  /** What counts of the read of a vocabulary: all but its statements. */
  public ReadReport withoutStatements() {
    return new ReadReport(0, 0, rejected, false, examples, files);
  }

  /** On the report of all tasks: refuses a file of which most lines do not parse. */
  public void check() {
    files.check();
  }

  /** Sentences on the files that only the read showed not to be RDF, such as those in a zip. */
  public List<String> notices() {
    return files.notices();
  }
}
