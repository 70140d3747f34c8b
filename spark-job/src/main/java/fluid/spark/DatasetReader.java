package fluid.spark;

import fluid.error.FluidException;
import fluid.id.TermKind;
import fluid.input.ReadReport;
import fluid.input.ReadTask;
import fluid.rdf.reader.DocumentReader;
import fluid.rdf.reader.StatementSink;
import fluid.rdf.scan.TermParser;
import fluid.rdf.term.Term;
import fluid.rdf.term.TextTerm;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;

/** Reads rows of subject, predicate, object and perhaps source. A bad row ends the run. */
final class DatasetReader implements ReadTask.Reader {
  /** The source of a row that names none. */
  private static final Term DATASET = new TextTerm(TermKind.IRI, "urn:fluid:dataset");

  private static final List<String> COLUMNS = List.of("subject", "predicate", "object", "source");
  private static final int SHOWN = 300;

  private final Iterator<Row> rows;
  private final List<TermParser> parsers = COLUMNS.stream().map(c -> new TermParser()).toList();
  private long statements;
  private long irregular;
  private boolean rowIsIrregular;

  DatasetReader(Iterator<Row> rows) {
    this.rows = rows;
  }

  @Override
  public boolean readInto(StatementSink sink) {
    if (!rows.hasNext()) {
      return false;
    }
    for (int i = 0; i < DocumentReader.BATCH && rows.hasNext(); i++) {
      read(rows.next(), sink);
    }
    return true;
  }

  private void read(Row row, StatementSink sink) {
    rowIsIrregular = false;
    Term subject = term(row, 0);
    Term predicate = term(row, 1);
    Term object = term(row, 2);
    boolean hasSource = row.length() > 3 && !isEmpty(row, 3);
    Term source = hasSource ? term(row, 3) : DATASET;
    if (subject.kind() == TermKind.LITERAL) {
      throw refusal(row, 0, "expected an IRI or a blank node");
    } else if (predicate.kind() != TermKind.IRI) {
      throw refusal(row, 1, "expected an IRI");
    } else if (!source.kind().isResource()) {
      throw refusal(row, 3, "expected an IRI or a blank node");
    }
    statements++;
    irregular += rowIsIrregular || subject.kind() == TermKind.TRIPLE ? 1 : 0;
    sink.statement(subject, predicate, object, source);
  }

  private Term term(Row row, int column) {
    if (isEmpty(row, column)) {
      throw refusal(row, column, "it is null or empty");
    }
    TermParser parser = parsers.get(column);
    try {
      Term term = parser.parse(row.getString(column));
      rowIsIrregular |= parser.wasIrregular();
      return term;
    } catch (IllegalArgumentException e) {
      throw refusal(row, column, String.valueOf(e.getMessage()));
    }
  }

  private static boolean isEmpty(Row row, int column) {
    return row.isNullAt(column) || row.getString(column).isEmpty();
  }

  private static FluidException refusal(Row row, int column, String reason) {
    String shown = StringUtils.abbreviate(row.mkString(", "), SHOWN).replaceAll("\\R", " ");
    return new FluidException(
        "Cannot read the %s of the row (%s) in the Dataset of triples: %s."
            .formatted(COLUMNS.get(column), shown, reason));
  }

  @Override
  public ReadReport report() {
    boolean blankNodes = parsers.stream().anyMatch(TermParser::sawBlankNode);
    return new ReadReport(statements, irregular, 0, blankNodes, List.of());
  }

  @Override
  public void close() {}
}
