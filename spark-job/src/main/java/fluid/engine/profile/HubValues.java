package fluid.engine.profile;

import fluid.engine.graph.EdgePartition;
import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The triples of the hubs, which the graph spreads by their object, gathered by hub and predicate.
 * Those with the same value id become one edge. Every partition has a row for every hub.
 */
final class HubValues implements SubjectValues, Serializable {
  private static final long serialVersionUID = 1;

  private final IdTable hubs = new IdTable();
  private final IdTable predicates = new IdTable();
  private final IdTable values = new IdTable();
  private final IntArrayList types = new IntArrayList();

  // By entry, of which there is one for each hub, predicate and value, in the order of arrival.
  private final LongArrayList rowsAndPredicates = new LongArrayList();
  private final IntArrayList entryValues = new IntArrayList();
  private final LongArrayList counts = new LongArrayList();
  private final IdList objects = new IdList();

  /** By edge: its entry. */
  private final int[] entries;

  /** By row: its first edge. */
  private final int[] starts;

  private final int partitions;
  private int partition;

  /** {@code all} has each hub with its value id. */
  private HubValues(Inbox received, Inbox all, int partitions) {
    this.partitions = partitions;
    Map<Id, Id> sorted = new TreeMap<>();
    all.forEach(
        hub ->
            sorted.put(new Id(hub.getLong(), hub.getLong()), new Id(hub.getLong(), hub.getLong())));
    sorted.forEach(
        (hub, value) -> {
          hubs.add(hub);
          types.add(values.add(value));
        });
    IdTable known = new IdTable();
    received.forEach(record -> receive(record, known));
    entries = IntStream.range(0, counts.size()).toArray();
    LongArrays.radixSortIndirect(entries, rowsAndPredicates.elements(), 0, entries.length, false);
    starts = new int[hubs.size() + 1];
    rowsAndPredicates.forEach((long key) -> starts[(int) (key >>> 32) + 1]++);
    for (int row = 0; row < hubs.size(); row++) {
      starts[row + 1] += starts[row];
    }
  }

  static Shards<HubValues> keep(Scope scope, Shards<OwnRowValues> parts, Shards<OwnedHubs> owned) {
    int count = parts.count();
    try (Scope work = scope.inner()) {
      return scope.keep(
          work.shuffle(parts.map(part -> Sender.once(out -> send(part, out))), count)
              .zip(
                  work.shuffle(owned.map(own -> Sender.once(out -> announce(own, out))), count),
                  (received, all) -> new HubValues(received, all, count)));
    }
  }

  private static void announce(OwnedHubs owned, Outbox out) {
    owned
        .types()
        .forEach(
            (hub, own) -> {
              Id value = own.size() > 0 ? ValueIds.ofTypes(own.ids()) : ValueIds.UNTYPED;
              for (int partition = 0; partition < out.partitions(); partition++) {
                out.to(partition).putId(hub.hi(), hub.lo()).putId(value.hi(), value.lo());
              }
            });
  }

  private static int partitionOf(Id hub, Id predicate, int partitions) {
    return Outbox.partitionOf(RecentIds.pair(hub.hi(), predicate.hi()), partitions);
  }

  /** A record with a count of zero tells a partition its own index. */
  private static void send(OwnRowValues part, Outbox out) {
    out.to(out.sender()).putNumber(0).putNumber(out.sender());
    EdgePartition edges = part.edges();
    for (int row = edges.ownRows(); row < edges.rows(); row++) {
      for (int first = edges.firstEdge(row), end; first < edges.endEdge(row); first = end) {
        end = part.endOfPredicate(first, edges.endEdge(row));
        Id hub = part.subject(row);
        Id predicate = edges.ids().get(edges.predicateTerm(edges.predicate(first)));
        Block block = out.to(partitionOf(hub, predicate, out.partitions()));
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap(1);
        Int2IntOpenHashMap least = new Int2IntOpenHashMap(1);
        for (int edge = first; edge < end; edge++) {
          counts.addTo(part.value(edge), 1);
          // The objects of a partition are numbered by ascending id.
          least.mergeInt(part.value(edge), edges.object(edge), Math::min);
        }
        for (Int2IntMap.Entry count : counts.int2IntEntrySet()) {
          block
              .putNumber(count.getIntValue())
              .putId(hub.hi(), hub.lo())
              .putId(predicate.hi(), predicate.lo())
              .putId(part.values(), count.getIntKey())
              .putId(edges.ids(), least.get(count.getIntKey()));
        }
      }
    }
  }

  private void receive(Block record, IdTable known) {
    long count = record.getNumber();
    if (count == 0) {
      partition = record.getInt();
      return;
    }
    long row = hubs.find(record.getLong(), record.getLong());
    long key = row << 32 | predicates.add(record.getLong(), record.getLong());
    int value = values.add(record.getLong(), record.getLong());
    Id object = new Id(record.getLong(), record.getLong());
    int entry = known.add(key, RecentIds.pair(RecentIds.pair(key, value), 0));
    if (entry == counts.size()) {
      rowsAndPredicates.add(key);
      entryValues.add(value);
      counts.add(count);
      objects.add(object.hi(), object.lo());
    } else {
      counts.set(entry, counts.getLong(entry) + count);
      if (object.compareTo(objects.get(entry)) < 0) {
        objects.set(entry, object.hi(), object.lo());
      }
    }
  }

  @Override
  public IdList predicates() {
    return predicates.ids();
  }

  @Override
  public IdList values() {
    return values.ids();
  }

  @Override
  public int rows() {
    return hubs.size();
  }

  @Override
  public Id subject(int row) {
    return hubs.ids().get(row);
  }

  @Override
  public int types(int row) {
    return types.getInt(row);
  }

  @Override
  public boolean isInChargeOf(int row, Id predicate) {
    return partitionOf(subject(row), predicate, partitions) == partition;
  }

  @Override
  public int firstEdge(int row) {
    return starts[row];
  }

  @Override
  public int endEdge(int row) {
    return starts[row + 1];
  }

  @Override
  public int predicate(int edge) {
    return (int) rowsAndPredicates.getLong(entries[edge]);
  }

  @Override
  public int value(int edge) {
    return entryValues.getInt(entries[edge]);
  }

  @Override
  public long triples(int edge) {
    return counts.getLong(entries[edge]);
  }

  @Override
  public Id object(int edge) {
    return objects.get(entries[edge]);
  }
}
