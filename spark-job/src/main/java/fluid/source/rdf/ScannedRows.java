package fluid.source.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import fluid.error.FluidException;
import fluid.input.ReadReport;
import fluid.input.ReadTask;
import fluid.rdf.reader.Document;
import fluid.rdf.reader.RejectedLine;
import fluid.rdf.reader.SkippableError;
import fluid.rdf.reader.StatementSink;
import fluid.rdf.term.Term;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The rows of one task. A term that no column asks for is never looked at, so the reader does not
 * make its text. As elsewhere in Spark, a row is valid only until the next is asked for.
 */
final class ScannedRows implements Iterator<InternalRow>, StatementSink {
  private static final Logger LOG = LoggerFactory.getLogger(RdfSource.class);

  private final ReadTask.Reader reader;
  private final TripleColumn[] columns;
  private final Predicate<Term> wanted;
  private final ParseMode mode;

  private final CellBuffer cells = new CellBuffer();
  private final @Nullable Object[] values;
  private final InternalRow row;
  private int waitingRows;
  private boolean ended;
  private String fileName = "";
  private byte[] fileUri = {};

  ScannedRows(
      ReadTask.Reader reader, List<TripleColumn> columns, Predicate<Term> wanted, ParseMode mode) {
    this.reader = reader;
    this.columns = columns.toArray(TripleColumn[]::new);
    this.wanted = wanted;
    this.mode = mode;
    values = new Object[columns.size()];
    row = new GenericInternalRow(values);
  }

  @Override
  public boolean hasNext() {
    while (waitingRows == 0 && !ended) {
      readBatch();
    }
    return waitingRows > 0;
  }

  @Override
  public InternalRow next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    waitingRows--;
    for (int i = 0; i < values.length; i++) {
      values[i] = cells.take();
    }
    return row;
  }

  @Override
  public void document(Document document) {
    fileName = document.name();
    fileUri = document.uri().getBytes(UTF_8);
  }

  @Override
  public void statement(Term subject, Term predicate, Term object, Term source) {
    if (!wanted.test(predicate)) {
      return;
    }
    waitingRows++;
    for (TripleColumn column : columns) {
      switch (column) {
        case SUBJECT -> cells.add(subject);
        case PREDICATE -> cells.add(predicate);
        case OBJECT -> cells.add(object);
        case GRAPH -> addGraph(source);
        case OBJECT_KIND -> ObjectCells.addKind(object, cells);
        case VALUE -> ObjectCells.addValue(object, cells);
        case DATATYPE -> ObjectCells.addDatatype(object, cells);
        case LANGUAGE -> ObjectCells.addLanguage(object, cells);
        case FILE -> cells.add(fileUri);
        case SOURCE -> cells.add(source);
        case CORRUPT_RECORD, CORRUPT_REASON -> cells.addNull();
      }
    }
  }

  @Override
  public void rejected(RejectedLine line) {
    if (mode == ParseMode.FAILFAST) {
      throw failure(line.position(), line.reason());
    } else if (mode == ParseMode.PERMISSIVE) {
      waitingRows++;
      for (TripleColumn column : columns) {
        switch (column) {
          case FILE -> cells.add(fileUri);
          case CORRUPT_RECORD -> cells.add(line.text());
          case CORRUPT_REASON -> cells.add(line.position() + ": " + line.reason());
          default -> cells.addNull();
        }
      }
    }
  }

  private void addGraph(Term source) {
    if (source.isDefaultGraph()) {
      cells.addNull();
    } else {
      cells.add(source);
    }
  }

  private void readBatch() {
    TaskContext.get().killTaskIfInterrupted();
    cells.clear();
    try {
      ended = !reader.readInto(this);
    } catch (SkippableError error) {
      throw mode == ParseMode.FAILFAST ? failure(error.position(), error.reason()) : error;
    } catch (IOException e) {
      throw new FluidException("Cannot read " + fileName + ": " + e.getMessage(), e);
    }
    if (ended) {
      warn(reader.report());
    }
  }

  private FluidException failure(String position, String reason) {
    return new FluidException(
        "Cannot read %s, %s: %s. In the mode PERMISSIVE, such text is a corrupt record."
            .formatted(fileName, position, reason.replaceFirst("\\.$", "")));
  }

  /** A query may drop corrupt records unseen, by its mode or by any filter. */
  private static void warn(ReadReport report) {
    report.notices().forEach(LOG::warn);
    if (report.rejected() > 0) {
      RejectedLine first = report.examples().get(0);
      LOG.warn(
          "Corrupt records in this task: {}. The first is in {}, {}: {}.",
          report.rejected(),
          first.file(),
          first.position(),
          first.reason());
    }
  }
}
