package fluid.engine.analysis;

import static java.util.Objects.requireNonNull;

import fluid.engine.graph.TermTexts;
import fluid.engine.load.Loaded;
import fluid.engine.load.Loader;
import fluid.engine.load.Needs;
import fluid.engine.load.ReadExtension;
import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuning;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.progress.Progress;
import fluid.rdfs.GrowthLimit;
import fluid.rdfs.Vocabulary;
import fluid.read.ReadReport;
import fluid.read.ReadTask;
import fluid.read.Statements;
import fluid.read.reader.RejectedLine;
import fluid.spark.RddSink;
import fluid.spark.StatementSource;
import fluid.store.table.Table;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.jspecify.annotations.Nullable;

/** A run on Spark. Closing it frees all that it has in the session, even after a failure. */
public final class SparkRun implements AutoCloseable {
  private static final int ROWS_PER_FILE = 1_000_000;

  private final Scope scope;
  private final Scope ofRead;
  private final Tuning tuning;
  private final Statements data;
  private final Optional<Statements> vocabulary;
  private final Predicate<ReadReport> assumption;
  private final RddSink sink;
  private final Progress progress;
  private Loader.@Nullable Read read;
  private Needs alsoNeeded = Needs.NOTHING;
  private @Nullable ReadExtension alsoExtended;

  /**
   * The statements of the {@code vocabulary} are not counted, and are no data.
   *
   * @param assumption tells {@link #assumedSubclasses}
   */
  public SparkRun(
      JavaSparkContext spark,
      Tuning tuning,
      Statements data,
      Optional<Statements> vocabulary,
      Predicate<ReadReport> assumption,
      RddSink sink,
      Progress progress) {
    this.scope = new Scope(spark, tuning);
    this.ofRead = scope.inner();
    this.tuning = tuning;
    this.data = data;
    this.vocabulary = vocabulary;
    this.assumption = assumption;
    this.sink = sink;
    this.progress = progress;
  }

  public Scope scope() {
    return scope;
  }

  public Tuning tuning() {
    return tuning;
  }

  public RddSink sink() {
    return sink;
  }

  public Progress progress() {
    return progress;
  }

  /** Adds to the coming {@link #read}, where other code starts that, and gives it no extension. */
  public void alsoRead(Needs needs, @Nullable ReadExtension extension) {
    alsoNeeded = needs;
    alsoExtended = extension;
  }

  /** Reads what the analysis needs of the input. It calls this once, before all else. */
  public Loader.Read read(Needs needs, @Nullable ReadExtension extension) {
    progress.phase("Reading");
    read =
        Loader.read(
            ofRead,
            tuning,
            needs.and(alsoNeeded),
            extension == null ? alsoExtended : extension,
            data,
            vocabulary);
    return read;
  }

  /** Whether the run is so large that {@link #freeRead} is worth some copying. */
  public boolean isLarge() {
    return tuning.isLarge(requireNonNull(read).loaded().partitions());
  }

  /**
   * Frees the shuffles of the read, once all that is still needed of them has been kept. Whatever
   * uses them later, such as the repair of a loss, reads the input again.
   */
  public void freeRead() {
    Loader.Read whole = requireNonNull(read);
    if (report().rejected() > 0) {
      Shards<Sender> copies = whole.rejected().map(lines -> lines.forward(SparkRun::copyRejected));
      Shards<Inbox> kept = scope.sent(scope.shuffle(copies, copies.count()));
      read = new Loader.Read(whole.loaded(), whole.report(), kept, whole.extraTables());
    }
    ofRead.close();
  }

  /** A lookup table of the read's extension. */
  public Shards<Inbox> extraTable(int index) {
    return requireNonNull(read).extraTables().get(index);
  }

  public boolean hasVocabulary() {
    return vocabulary.isPresent();
  }

  /**
   * Readers of the data, or of the vocabulary, that give the same terms as the {@link #read} did.
   */
  public Shards<ReadTask.Reader> readAgain(boolean ofVocabulary) {
    Statements input = (ofVocabulary ? vocabulary.orElseThrow() : data).assuming(report().scope());
    return Shards.of(
        StatementSource.of(input).read(scope.spark(), reader -> List.of(reader).iterator()));
  }

  public ReadReport report() {
    return requireNonNull(read).report();
  }

  /** Whether the read took a predicate for {@code rdfs:subClassOf} that the user did not name. */
  public boolean assumedSubclasses() {
    return assumption.test(report());
  }

  /** Makes graphs of what was read, in this run's scope or an inner one. */
  public GraphBuilder graphs(Scope owner, GrowthLimit limit, boolean listsEdges) {
    long statements = report().statements();
    return new GraphBuilder(
        owner, tuning, progress, growth -> limit.check(growth, statements), listsEdges);
  }

  /** Hands over a table, and releases what its rows needed. */
  public <R extends Serializable> void put(
      @Nullable String owner, Table<R> table, Function<Scope, JavaRDD<R>> rows) {
    try (Scope work = scope.inner()) {
      sink.put(owner, table, rows.apply(work));
    }
  }

  /** Hands over a table whose rows are made of the triples of the vocabulary graph. */
  public <R extends Serializable> void putVocabulary(
      Loaded loaded, Table<R> table, FlatMapFunction<Table.VocabularyTriple, R> toRows) {
    Shards<Vocabulary> parts = loaded.vocabulary();
    Shards<IdTable> terms = parts.map(part -> part.ids().distinct());
    put(
        null,
        table,
        work ->
            parts
                .zip(TermTexts.lookUp(work, terms, loaded.names()), SparkRun::triples)
                .flatMap(rows -> rows)
                .flatMap(toRows)
                .coalesce((int) Math.min(parts.count(), 1 + loaded.axiomCount() / ROWS_PER_FILE)));
  }

  /** Hands over the table {@code rejected}, if lines were rejected. */
  public void putRejected() {
    if (report().rejected() > 0) {
      progress.phase("Writing the rejected lines");
      sink.put(
          null,
          Table.REJECTED,
          requireNonNull(read)
              .rejected()
              .flatMap(
                  lines ->
                      lines.rows(
                          b ->
                              new RejectedLine(
                                  b.getText(), b.getText(), b.getText(), b.getText()))));
    }
  }

  @Override
  public void close() {
    scope.close();
  }

  private static void copyRejected(Block line, Outbox out) {
    Block copy = out.to(out.sender());
    Table.REJECTED.rowType().names().forEach(cell -> copy.putText(line.getText()));
  }

  private static Iterator<Table.VocabularyTriple> triples(Vocabulary part, TermTexts names) {
    List<Table.VocabularyTriple> rows = new ArrayList<>();
    IdList ids = part.ids();
    part.forEachLink(
        (s, kind, o) ->
            rows.add(new Table.VocabularyTriple(names.of(ids, s), kind.iri(), names.of(ids, o))));
    return rows.iterator();
  }
}
