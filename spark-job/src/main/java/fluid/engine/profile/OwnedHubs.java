package fluid.engine.profile;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.Subgraphs;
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

/** The hubs that one partition owns, with what all partitions have of their types and triples. */
final class OwnedHubs implements Serializable {
  private static final long serialVersionUID = 1;

  private final TreeMap<Id, IdTable> types = new TreeMap<>();
  private final TreeMap<Id, Long> triples = new TreeMap<>();

  private OwnedHubs() {}

  static Shards<OwnedHubs> of(Scope scope, Shards<EdgePartition> edges, boolean hasHubs) {
    if (!hasHubs) {
      return scope.broadcast(new OwnedHubs(), edges.count());
    }
    Shards<Sender> shares = edges.map(part -> Sender.once(out -> send(part, out)));
    return scope.keepOnUse(scope.shuffle(shares, edges.count()).map(OwnedHubs::receive));
  }

  /** By ascending id of the hub. Callers do not change it. */
  Map<Id, IdTable> types() {
    return types;
  }

  Map<Id, Long> triples() {
    return triples;
  }

  private static void send(EdgePartition edges, Outbox out) {
    int type = Subgraphs.typePredicate(edges);
    for (int row = edges.ownRows(); row < edges.rows(); row++) {
      IdList types = Subgraphs.types(edges, row, type, new IdList());
      Block block =
          out.toPartitionOf(edges.ids().hi(row), edges.ids().lo(row))
              .putNumber(edges.endEdge(row) - edges.firstEdge(row))
              .putNumber(types.size());
      for (int i = 0; i < types.size(); i++) {
        block.putId(types, i);
      }
    }
  }

  private static OwnedHubs receive(Inbox shares) {
    OwnedHubs hubs = new OwnedHubs();
    shares.forEach(
        share -> {
          Id hub = new Id(share.getLong(), share.getLong());
          hubs.triples.merge(hub, share.getNumber(), Long::sum);
          IdTable types = hubs.types.computeIfAbsent(hub, unused -> new IdTable());
          for (int left = share.getInt(); left > 0; left--) {
            types.add(share.getLong(), share.getLong());
          }
        });
    return hubs;
  }
}
