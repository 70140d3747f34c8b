package fluid.engine.graph;

import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;

/**
 * A set of terms for each hub, such as its types, gathered from all partitions that have some of
 * its edges. Hubs are few by their definition, so every task can have all of these sets.
 */
public final class HubSets implements Serializable {
  private static final long serialVersionUID = 1;

  private final TreeMap<Id, IdTable> byHub = new TreeMap<>();

  /** For a graph without hubs. */
  public HubSets() {}

  /** Runs a job that unites what the senders {@link #send}. */
  public static HubSets gather(Scope scope, Shards<Sender> senders) {
    HubSets all = new HubSets();
    try (Scope work = scope.inner()) {
      work.shuffle(senders, senders.count())
          .map(HubSets::receive)
          .collect()
          .forEach(part -> all.byHub.putAll(part.byHub));
    }
    return all;
  }

  /** Adds these terms, which may be none, to the set of the hub in a row. */
  public static void send(Outbox out, EdgePartition edges, int row, IdList terms) {
    Block block =
        out.toPartitionOf(edges.ids().hi(row), edges.ids().lo(row)).putNumber(terms.size());
    for (int i = 0; i < terms.size(); i++) {
      block.putId(terms, i);
    }
  }

  /** The hubs for which something was sent, by ascending id. Callers do not change it. */
  public Map<Id, IdTable> byHub() {
    return byHub;
  }

  private static HubSets receive(Inbox records) {
    HubSets sets = new HubSets();
    records.forEach(
        record -> {
          Id hub = new Id(record.getLong(), record.getLong());
          IdTable terms = sets.byHub.computeIfAbsent(hub, unused -> new IdTable());
          for (int left = record.getInt(); left > 0; left--) {
            terms.add(record.getLong(), record.getLong());
          }
        });
    return sets;
  }
}
