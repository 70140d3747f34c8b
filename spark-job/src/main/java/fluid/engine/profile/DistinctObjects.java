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
import java.util.Arrays;

/**
 * Counts the distinct objects of each predicate. Each pair of a predicate and an object goes to a
 * partition that both choose, so neither a frequent predicate nor a frequent object burdens one.
 */
final class DistinctObjects {
  // What precedes an id in a block: the pairs that follow have this predicate, or this is a pair.
  private static final int PREDICATE = 0;
  private static final int PAIR = 1;

  private final IdTable pairs = new IdTable();
  private final IdTable predicates = new IdTable();
  private final IntArrayList counts = new IntArrayList();
  private int predicate;

  private DistinctObjects() {}

  /** Senders of partial counts to {@link TermCounts}. */
  static Shards<Sender> count(Scope scope, Shards<EdgePartition> edges) {
    return scope
        .shuffle(edges.map(part -> Sender.once(out -> sendPairs(part, out))), edges.count())
        .map(DistinctObjects::receive);
  }

  private static void sendPairs(EdgePartition edges, Outbox out) {
    int[] ends = new int[edges.predicateCount() + 1];
    int[] objects = objectsByPredicate(edges, ends);
    int[] lastOfPartition = new int[out.partitions()];
    Arrays.fill(lastOfPartition, -1);
    int[] lastOfObject = new int[edges.predicateEnd(0)];
    Arrays.fill(lastOfObject, -1);
    IdList ids = edges.ids();
    for (int p = 0, from = 0; p < edges.predicateCount(); from = ends[p++]) {
      int end = edges.predicateEnd(p);
      for (int i = from; i < ends[p]; i++) {
        if (lastOfObject[objects[i]] != p) {
          lastOfObject[objects[i]] = p;
          long hi = RecentIds.pair(ids.hi(end), ids.hi(objects[i]));
          int partition = Outbox.home(hi, out.partitions());
          Block block = out.to(partition);
          if (lastOfPartition[partition] != p) {
            lastOfPartition[partition] = p;
            block.putNumber(PREDICATE).putId(ids, end);
          }
          block.putNumber(PAIR).putId(hi, RecentIds.pair(ids.lo(end), ids.lo(objects[i])));
        }
      }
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

  private static Sender receive(Inbox records) {
    DistinctObjects found = new DistinctObjects();
    records.forEach(found::read);
    IdList predicates = found.predicates.ids();
    IntArrayList counts = found.counts;
    return Sender.once(
        out -> {
          for (int p = 0; p < predicates.size(); p++) {
            TermCounts.send(out, predicates.get(p), 0, 0, 0, counts.getInt(p));
          }
        });
  }

  private void read(Block record) {
    if (record.getInt() == PREDICATE) {
      predicate = predicates.add(record.getLong(), record.getLong());
      counts.size(predicates.size());
    } else if (pairs.addNew(record.getLong(), record.getLong())) {
      counts.elements()[predicate]++;
    }
  }
}
