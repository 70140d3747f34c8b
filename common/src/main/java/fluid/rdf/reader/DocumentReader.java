package fluid.rdf.reader;

import java.util.List;

/** Reads one document, or a slice of one, a batch at a time. It does not close its stream. */
public interface DocumentReader extends AutoCloseable {
  /** The most statements and rejected lines in a batch. */
  int BATCH = 4096;

  /**
   * Hands over the next batch, on the calling thread.
   *
   * @return false once all is read
   * @throws fluid.error.FluidException for bad input, naming the file, the place and the cause
   */
  boolean readInto(StatementSink sink);

  /** What was read so far. */
  Counts counts();

  @Override
  default void close() {}

  /**
   * What a reader found.
   *
   * @param goodLines the lines that hold statements; 0 for a syntax that is not read by lines
   * @param examples the first few rejected lines
   */
  record Counts(
      long statements,
      long irregular,
      long goodLines,
      long rejected,
      boolean blankNodes,
      List<RejectedLine> examples) {}
}
