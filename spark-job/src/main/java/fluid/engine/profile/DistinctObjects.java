package fluid.engine.profile;

import fluid.engine.graph.EdgePartition;
import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Counts the distinct objects of each predicate. Each pair of a predicate and an object goes to a
 * partition that both choose, so neither a frequent predicate nor a frequent object burdens one.
 */
final class DistinctObjects {
  // What precedes an id in a block: the pairs that follow have this predicate, or this is a pair.
  private static final int PREDICATE = 0;
  private static final int PAIR = 1;

  /**
   * A receiver sorts its pairs into this many buckets by their hash. The table that drops the
   * repeats in one bucket then fits the processor's cache.
   */
  private static final int BUCKETS = 128;

  /** A sender fetches this many ids in one loop, so that their cache misses overlap. */
  private static final int BATCH = 512;

  private final IdTable predicates = new IdTable();
  private int predicate;

  // By bucket: a hash of each pair, and the number of its predicate.
  private final IdList[] pairs = new IdList[BUCKETS];
  private final IntArrayList[] pairPredicates = new IntArrayList[BUCKETS];

  private DistinctObjects() {
    Arrays.setAll(pairs, bucket -> new IdList());
    Arrays.setAll(pairPredicates, bucket -> new IntArrayList());
  }

  /** Some of the distinct objects of each of these predicates. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Partial(IdList predicates, int[] counts) implements Serializable {
    void send(Outbox out) {
      for (int p = 0; p < counts.length; p++) {
        TermCounts.send(out, predicates.get(p), 0, 0, 0, counts[p]);
      }
    }
  }

  /** Senders of partial counts to {@link TermCounts}. The large shuffle is over on return. */
  static Shards<Sender> count(Scope scope, Shards<EdgePartition> edges) {
    try (Scope work = scope.inner()) {
      Shards<Inbox> pairs =
          work.shuffle(edges.map(part -> Sender.once(out -> sendPairs(part, out))), edges.count());
      return scope.keep(pairs.map(DistinctObjects::receive)).map(part -> Sender.once(part::send));
    }
  }

  private static void sendPairs(EdgePartition edges, Outbox out) {
    int[] ends = new int[edges.predicateCount() + 1];
    int[] objects = objectsByPredicate(edges, ends);
    int[] lastOfPartition = new int[out.partitions()];
    int[] lastOfObject = new int[edges.predicateTerm(0)];
    IdList batch = new IdList(BATCH);
    for (int p = 0, from = 0; p < edges.predicateCount(); from = ends[p++]) {
      int term = edges.predicateTerm(p);
      int to = dropRepeats(objects, from, ends[p], lastOfObject, term);
      for (int first = from; first < to; first += BATCH) {
        int size = Math.min(BATCH, to - first);
        fetch(edges.ids(), objects, first, size, batch);
        send(edges.ids(), term, batch, size, lastOfPartition, out);
      }
    }
  }

  /** Moves the distinct objects of a range to its start, and returns where they end. */
  private static int dropRepeats(int[] objects, int from, int to, int[] lastOfObject, int mark) {
    int kept = from;
    for (int i = from; i < to; i++) {
      int object = objects[i];
      objects[kept] = object;
      kept += Integer.signum(mark - lastOfObject[object]);
      lastOfObject[object] = mark;
    }
    return kept;
  }

  private static void fetch(IdList ids, int[] objects, int first, int size, IdList batch) {
    for (int i = 0; i < size; i++) {
      batch.set(i, ids, objects[first + i]);
    }
  }

  private static void send(
      IdList ids, int predicateTerm, IdList objects, int size, int[] lastOfPartition, Outbox out) {
    for (int i = 0; i < size; i++) {
      long hi = RecentIds.pair(ids.hi(predicateTerm), objects.hi(i));
      int partition = Outbox.partitionOf(hi, out.partitions());
      Block block = out.to(partition);
      if (lastOfPartition[partition] != predicateTerm) {
        lastOfPartition[partition] = predicateTerm;
        block.putNumber(PREDICATE).putId(ids, predicateTerm);
      }
      block.putNumber(PAIR).putId(hi, RecentIds.pair(ids.lo(predicateTerm), objects.lo(i)));
    }
  }

  /** A counting sort, which fills in where the objects of each predicate end. */
  private static int[] objectsByPredicate(EdgePartition edges, int[] ends) {
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      ends[edges.predicate(edge) + 1]++;
    }
    for (int p = 1; p < ends.length; p++) {
      ends[p] += ends[p - 1];
    }
    int[] objects = new int[edges.edgeCount()];
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      objects[ends[edges.predicate(edge)]++] = edges.object(edge);
    }
    return objects;
  }

  private static Partial receive(Inbox records) {
    DistinctObjects found = new DistinctObjects();
    records.forEach(found::read);
    IdList predicates = found.predicates.ids();
    int[] counts = new int[predicates.size()];
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      countDistinct(found.pairs[bucket], found.pairPredicates[bucket], counts);
    }
    return new Partial(predicates, counts);
  }

  private void read(Block record) {
    boolean isPair = record.getInt() == PAIR;
    long hi = record.getLong();
    long lo = record.getLong();
    if (isPair) {
      int bucket = (int) hi & (BUCKETS - 1);
      pairs[bucket].add(hi, lo);
      pairPredicates[bucket].add(predicate);
    } else {
      predicate = predicates.add(hi, lo);
    }
  }

  private static void countDistinct(IdList pairs, IntArrayList predicates, int[] counts) {
    IdTable seen = new IdTable(pairs.size());
    for (int i = 0; i < pairs.size(); i++) {
      if (seen.addNew(pairs.hi(i), pairs.lo(i))) {
        counts[predicates.getInt(i)]++;
      }
    }
  }
}
