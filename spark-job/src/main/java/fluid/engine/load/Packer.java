package fluid.engine.load;

import fluid.engine.load.Channels.Channel;
import fluid.engine.load.Needs.Flag;
import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Outbox;
import fluid.id.Id;
import fluid.id.IdTable;
import fluid.id.Iris;
import fluid.id.RecentIds;
import fluid.id.TermIds;
import fluid.id.TermKind;
import fluid.rdfs.Axiom;
import fluid.read.ReadReport;
import fluid.read.blank.RecentMentions;
import fluid.read.reader.Mention;
import fluid.read.reader.RejectedLine;
import fluid.read.reader.StatementSink;
import fluid.read.term.Term;
import fluid.spark.faults.Checksummed;
import java.io.Serializable;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the statements that one task reads. It hashes the terms that are needed to their ids, and
 * writes statements, texts and RDFS triples to their {@link Channels}.
 */
final class Packer implements StatementSink, ReadExtension.Entries {
  /**
   * @param vocabularyOnly whether this is a vocabulary file, whose other triples are ignored
   * @param checksScope whether to send the evidence on blank nodes
   * @param sampleEvery one in this many statements has its subject and source sampled
   */
  record Settings(
      Needs needs,
      @Nullable ReadExtension extension,
      Channels channels,
      boolean vocabularyOnly,
      boolean checksScope,
      long sampleEvery)
      implements Serializable {}

  /** What the id in a record of the sample is. */
  static final int SUBJECT = 0;

  static final int SOURCE = 1;

  private final Settings settings;
  private final Outbox out;

  /** The names, and then those of the extension. */
  private final Channel[] tables;

  private final StatementWriter writer;

  private final LabelFilter resourceIds;
  private final LabelFilter literalIds;
  private final LabelFilter resourceNames;
  private final LabelFilter literalNames;
  private final boolean subjectNames;
  private final boolean predicateNames;
  private final boolean sources;
  private final boolean vocabulary;
  private final ReadExtension.@Nullable Task extension;

  private final StatementIds statement = new StatementIds();
  private final RecentIds named = new RecentIds(16);

  /** Most subjects come once. In {@link #named}, each would miss the processor's cache. */
  private final RecentIds namedSubjects = new RecentIds(12);

  private final RecentMentions mentions;
  private final SplittableRandom random;
  private long packed;
  private long nextSample;
  private long axioms;

  Packer(Settings settings, Outbox out) {
    Needs needs = settings.needs();
    this.settings = settings;
    this.out = out;
    this.tables =
        Stream.concat(
                Stream.of(settings.channels().names()), settings.channels().extraTables().stream())
            .toArray(Channel[]::new);
    this.writer = new StatementWriter(settings.channels().partitions(), new IdTable());
    this.resourceIds = LabelFilter.of(needs.ids().resources());
    this.literalIds = LabelFilter.of(needs.ids().literals());
    this.resourceNames = LabelFilter.of(needs.names().resources());
    this.literalNames = LabelFilter.of(needs.names().literals());
    this.subjectNames = needs.has(Flag.SUBJECT_NAMES);
    this.predicateNames = needs.has(Flag.PREDICATE_NAMES);
    this.sources = needs.has(Flag.SOURCES);
    this.vocabulary = needs.has(Flag.VOCABULARY);
    this.mentions =
        new RecentMentions(ShuffledEvidence.sendingTo(settings.channels().mentions(), out));
    this.random = new SplittableRandom(out.sender());
    this.nextSample = random.nextLong(settings.sampleEvery());
    this.extension = settings.extension() == null ? null : settings.extension().start(this);
    if (vocabulary) {
      // Inference may bring in this predicate where the input never names it.
      entry(NAMES, TermIds.TYPE).putText(Iris.TYPE);
    }
  }

  @Override
  public void statement(Term subject, Term predicate, Term object, Term source) {
    long hi = predicate.idHi();
    long lo = predicate.idLo();
    statement.setPredicate(hi, lo);
    if (vocabulary) {
      Axiom axiom = Axiom.of(hi, lo);
      if (axiom != null && object.kind().isResource()) {
        packAxiom(subject, axiom, object);
      }
    }
    if (extension != null) {
      extension.statement(subject, predicate, object, source, !settings.vocabularyOnly());
    }
    if (settings.vocabularyOnly()) {
      return;
    }
    if (predicateNames) {
      name(hi, lo, predicate);
    }
    setSubject(subject);
    if (sources) {
      setSource(source);
    }
    setObject(object);
    if (writer.write(statement, out) && packed++ == nextSample) {
      Channel samples = settings.channels().samples();
      samples.toPartitionOf(out, statement.subjectHi, statement.subjectLo).putNumber(SUBJECT);
      if (sources) {
        samples.toPartitionOf(out, statement.sourceHi, statement.sourceLo).putNumber(SOURCE);
      }
      nextSample += 1 + random.nextLong(2 * settings.sampleEvery() - 1);
    }
  }

  @Override
  public void mention(Mention mention) {
    if (settings.checksScope()) {
      mentions.add(mention);
    }
  }

  @Override
  public void rejected(RejectedLine line) {
    Channel channel = settings.channels().rejected();
    channel
        .to(out, out.sender() % channel.count())
        .putText(line.file())
        .putText(line.position())
        .putText(line.reason())
        .putText(line.text());
  }

  @Override
  public Block entry(int table, Id key) {
    return TermEntries.start(tables[table - NAMES], out, key.hi(), key.lo());
  }

  @Override
  public void text(int table, long hi, long lo, Term term) {
    TermEntries.put(tables[table - NAMES], out, hi, lo, term);
  }

  void finish(ReadReport read) {
    long rows = mentions.finish();
    TaskReport report =
        settings.vocabularyOnly()
            ? new TaskReport(out.sender(), ReadReport.EMPTY, read, packed, axioms, rows)
            : new TaskReport(out.sender(), read, ReadReport.EMPTY, packed, axioms, rows);
    byte[] bytes = Checksummed.toBytes(report);
    Channel channel = settings.channels().reports();
    channel.to(out, out.sender() % channel.count()).putBytes(bytes, 0, bytes.length);
  }

  private void setSubject(Term subject) {
    long hi = subject.idHi();
    long lo = subject.idLo();
    if (subjectNames && !statement.hasSubject(hi, lo) && namedSubjects.isNew(hi, lo)) {
      text(NAMES, hi, lo, subject);
    }
    statement.setSubject(hi, lo);
  }

  private void setSource(Term source) {
    long hi = source.idHi();
    long lo = source.idLo();
    if (!statement.hasSource(hi, lo)) {
      name(hi, lo, source);
      statement.setSource(hi, lo);
    }
  }

  private void setObject(Term object) {
    long hi = statement.predicateHi;
    long lo = statement.predicateLo;
    boolean literal = object.kind() == TermKind.LITERAL;
    if (!resourceIds.admits(hi, lo)) {
      statement.setObject(0, 0);
    } else if (literal && !literalIds.admits(hi, lo)) {
      statement.setObject(StatementIds.ANY_LITERAL.hi(), StatementIds.ANY_LITERAL.lo());
    } else {
      if (literal && extension != null) {
        Id id = extension.literalId(object);
        statement.setObject(id.hi(), id.lo());
      } else {
        statement.setObject(object.idHi(), object.idLo());
      }
      if ((literal ? literalNames : resourceNames).admits(hi, lo)) {
        name(statement.objectHi, statement.objectLo, object);
      }
    }
  }

  private void packAxiom(Term subject, Axiom axiom, Term object) {
    Id from = subject.id();
    Id to = object.id();
    name(from.hi(), from.lo(), subject);
    name(to.hi(), to.lo(), object);
    AxiomEntries.put(
        settings.channels().axioms().toPartitionOf(out, from.hi(), from.lo()), axiom, to);
    axioms++;
  }

  private void name(long hi, long lo, Term term) {
    if (named.isNew(hi, lo)) {
      text(NAMES, hi, lo, term);
    }
  }
}
