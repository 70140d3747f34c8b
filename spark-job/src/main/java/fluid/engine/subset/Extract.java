package fluid.engine.subset;

import fluid.engine.analysis.SparkRun;
import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.Id;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import fluid.id.TermKind;
import fluid.read.ReadTask;
import fluid.read.term.Term;
import fluid.store.format.QuadRows;
import fluid.subset.select.BestLabels;
import fluid.subset.select.StatementRow;
import fluid.value.TermLabel;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The texts of the statements of some subjects, from a second read. The first took ids, so the
 * texts of all other statements are never shuffled.
 *
 * <p>A reader drops most other subjects by a Bloom filter of bounded size, with one hash. The
 * partition that owns a subject drops the rest, and the repeats. A hub's statements are spread by
 * their hashes.
 */
final class Extract {
  /** With so many bits for each subject, 3% of the others pass the filter. */
  private static final int BITS_PER_SUBJECT = 32;

  /** The filter takes at most 16 MB. */
  private static final int MOST_INDEX_BITS = 27;

  /**
   * What the second read takes.
   *
   * @param withGraphs whether statements keep their graph names
   * @param language that of the labels to gather; null for none
   * @param ofBlankNodes whether their labels are gathered too
   */
  record Wanted(boolean withGraphs, @Nullable String language, boolean ofBlankNodes)
      implements Serializable {}

  private record Filter(BitSet bits, int indexBits, IdTable hubs) implements Serializable {}

  private final Shards<IdTable> included;
  private final IdTable hubs;
  private final Shards<Inbox> sent;
  private final int partitions;

  /** Frees the first read, so {@code nodes} must be kept, at least on their first use. */
  Extract(
      SparkRun run, Scope scope, SubjectsOnSpark subjects, Shards<IdTable> nodes, Wanted wanted) {
    partitions = subjects.partitions();
    included = subjects.withHubs(nodes);
    hubs = subjects.hubs();
    int indexBits =
        Math.min(
            MOST_INDEX_BITS,
            Long.SIZE - Long.numberOfLeadingZeros((1 + subjects.size(nodes)) * BITS_PER_SUBJECT));
    BitSet bits = new BitSet();
    for (long[] range : nodes.map(own -> rangeOf(own, indexBits)).collect()) {
      BitSet.valueOf(LongBuffer.wrap(range, 1, range.length - 1)).stream()
          .forEach(bit -> bits.set((int) range[0] + bit));
    }
    run.freeRead();
    Filter filter = new Filter(bits, indexBits, hubs);
    List<Shards<Sender>> readers = new ArrayList<>();
    Shards<ReadTask.Reader> data = run.readAgain(false);
    readers.add(
        data.zip(
            scope.broadcast(filter, data.count()),
            (reader, known) -> new Copier(reader, wanted, known)));
    if (wanted.language() != null && run.hasVocabulary()) {
      readers.add(run.readAgain(true).map(reader -> new Copier(reader, wanted, null)));
    }
    sent =
        scope.shuffle(
            Shards.concat(readers), wanted.language() == null ? partitions : 2 * partitions);
  }

  /** Each distinct statement once. */
  Shards<Iterator<SubjectRuns.Run>> runs() {
    Shards<Inbox> statements = sent.slice(0, partitions);
    IdTable spread = hubs;
    return statements.zip(
        included,
        statements.zip(included, SubjectRuns::count),
        (inbox, own, counts) -> new SubjectRuns(inbox, own, counts, spread));
  }

  Shards<Iterator<StatementRow>> statements() {
    return runs().map(own -> Streaming.expand(own, SubjectRuns.Run::rows));
  }

  /** The labels of the terms that each partition owns. */
  Shards<BestLabels> labels() {
    return sent.slice(partitions, 2 * partitions)
        .map(
            inbox -> {
              BestLabels labels = new BestLabels();
              RepeatedTexts.Reader texts = new RepeatedTexts.Reader();
              inbox.forEach(
                  record ->
                      labels.offer(
                          new Id(record.getLong(), record.getLong()),
                          record.getInt(),
                          row(record, texts)));
              return labels;
            });
  }

  /** A partition owns a range of ids, and so of bits: the first of them, then their words. */
  private static long[] rangeOf(IdTable own, int indexBits) {
    int[] bits =
        IntStream.range(0, own.size()).map(node -> bit(own.ids().hi(node), indexBits)).toArray();
    int first = IntStream.of(bits).min().orElse(0);
    BitSet range = new BitSet();
    IntStream.of(bits).forEach(bit -> range.set(bit - first));
    return ArrayUtils.addFirst(range.toLongArray(), first);
  }

  private static int bit(long hi, int indexBits) {
    return (int) (hi >>> (Long.SIZE - indexBits));
  }

  static void skipRow(Block record) {
    RepeatedTexts.skip(record);
    RepeatedTexts.skip(record);
    record.skip(record.getInt());
    RepeatedTexts.skip(record);
  }

  /** The empty text is the default graph. */
  static StatementRow row(Block record, RepeatedTexts.Reader texts) {
    return new StatementRow(
        texts.get(record),
        texts.get(record),
        record.getText(),
        StringUtils.defaultIfEmpty(texts.get(record), null));
  }

  /**
   * Sends what one task reads: statements to the first partitions, and labels to those after them.
   */
  private static final class Copier implements Sender {
    private final ReadTask.Reader reader;
    private final Wanted wanted;
    private final RepeatedTexts.Writer texts = new RepeatedTexts.Writer();

    /** Null for a vocabulary, of which only labels are taken. */
    private final @Nullable Filter filter;

    Copier(ReadTask.Reader reader, Wanted wanted, @Nullable Filter filter) {
      this.reader = reader;
      this.wanted = wanted;
      this.filter = filter;
    }

    @Override
    public boolean sendSome(Outbox out) {
      try {
        return reader.readInto(
            Streaming.sink(
                (subject, predicate, object, source) ->
                    send(subject, predicate, object, source, out)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private void send(Term subject, Term predicate, Term object, Term source, Outbox out) {
      String language = wanted.language();
      int partitions = language == null ? out.partitions() : out.partitions() / 2;
      Term graph =
          wanted.withGraphs() && filter != null && !source.isDefaultGraph() ? source : null;
      long subjectHi = subject.idHi();
      if (filter != null && filter.bits().get(bit(subjectHi, filter.indexBits()))) {
        long subjectLo = subject.idLo();
        long hi =
            hash(subjectHi, predicate.idHi(), object.idHi(), graph == null ? 0 : graph.idHi());
        long lo =
            hash(subjectLo, predicate.idLo(), object.idLo(), graph == null ? 0 : graph.idLo());
        long key = filter.hubs().contains(subjectHi, subjectLo) ? hi : subjectHi;
        put(
            texts
                .to(out, Outbox.partitionOf(key, partitions))
                .putId(subjectHi, subjectLo)
                .putId(hi, lo),
            subject,
            predicate,
            object,
            graph);
      }
      if (language != null
          && object.kind() == TermKind.LITERAL
          && (wanted.ofBlankNodes() || subject.kind() == TermKind.IRI)) {
        int rank = TermLabel.rank(predicate.id(), object, language);
        if (rank != TermLabel.NONE) {
          put(
              texts
                  .to(out, partitions + Outbox.partitionOf(subjectHi, partitions))
                  .putId(subjectHi, subject.idLo())
                  .putNumber(rank),
              subject,
              predicate,
              object,
              graph);
        }
      }
    }

    private static long hash(long subject, long predicate, long object, long graph) {
      return RecentIds.pair(RecentIds.pair(RecentIds.pair(subject, predicate), object), graph);
    }

    private void put(
        Block record, Term subject, Term predicate, Term object, @Nullable Term graph) {
      putRepeated(record, RepeatedTexts.SUBJECT, subject);
      putRepeated(record, RepeatedTexts.slotOf((int) predicate.idHi()), predicate);
      put(record, object);
      if (graph == null) {
        texts.put(record, RepeatedTexts.GRAPH, "");
      } else {
        putRepeated(record, RepeatedTexts.GRAPH, graph);
      }
    }

    private void putRepeated(Block record, int slot, Term term) {
      if (texts.isNew(record, slot, term.id())) {
        put(record, term);
      }
    }

    /** A cell that starts with a letter is the term's own text. */
    private static void put(Block record, Term term) {
      if (term.kind() != TermKind.IRI
          || (term.length() > 0 && Character.isLetter(term.bytes()[term.offset()]))) {
        record.putBytes(term.bytes(), term.offset(), term.length());
      } else {
        record.putText(QuadRows.cell(term.kind(), term.text()));
      }
    }
  }
}
