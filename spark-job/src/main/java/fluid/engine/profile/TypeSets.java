package fluid.engine.profile;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.Subgraphs;
import fluid.engine.graph.VertexPartition;
import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;

/**
 * The sets of types that subjects have. Many subjects share one, so only its {@linkplain ValueIds
 * value id} travels along the edges, and each partition looks up the types of a set once.
 *
 * @param table a lookup table from the value id of a set to the ids of its types
 */
record TypeSets(Shards<OwnedHubs> hubs, Shards<Inbox> table) {
  static TypeSets of(Scope scope, Shards<EdgePartition> edges, boolean hasHubs) {
    Shards<OwnedHubs> hubs = OwnedHubs.of(scope, edges, hasHubs);
    Shards<Sender> entries =
        edges.zip(hubs, (part, owned) -> Sender.once(out -> sendEntries(part, owned, out)));
    return new TypeSets(hubs, scope.shuffle(entries, edges.count()));
  }

  /** For each vertex, the value id of its set; zero if it has no type. */
  Shards<IdList> ofVertices(Shards<EdgePartition> edges, Shards<VertexPartition> vertices) {
    return edges.zip(vertices, hubs, TypeSets::ofVertices);
  }

  private static IdList ofVertices(EdgePartition edges, VertexPartition vertices, OwnedHubs hubs) {
    IdList sets = new IdList(vertices.size());
    IdList types = new IdList();
    int type = Subgraphs.typePredicate(edges);
    for (int row = 0; row < edges.ownRows(); row++) {
      set(sets, row, Subgraphs.types(edges, row, type, types));
    }
    if (!hubs.types().isEmpty()) {
      IdList others = vertices.ids().range(edges.ownRows(), vertices.size());
      hubs.types()
          .forEach(
              (hub, own) -> {
                int other = others.search(hub.hi(), hub.lo());
                if (other != IdTable.ABSENT) {
                  set(sets, edges.ownRows() + other, own.ids());
                }
              });
    }
    return sets;
  }

  private static void set(IdList sets, int vertex, IdList types) {
    if (types.size() > 0) {
      Id set = ValueIds.ofTypes(types);
      sets.set(vertex, set.hi(), set.lo());
    }
  }

  private static void sendEntries(EdgePartition edges, OwnedHubs hubs, Outbox out) {
    IdTable sent = new IdTable();
    IdList types = new IdList();
    int type = Subgraphs.typePredicate(edges);
    for (int row = 0; row < edges.ownRows(); row++) {
      sendEntry(Subgraphs.types(edges, row, type, types), sent, out);
    }
    hubs.types().values().forEach(own -> sendEntry(own.ids(), sent, out));
  }

  /** Sends a set to the {@link #table}, unless it is empty or among those {@code sent}. */
  static void sendEntry(IdList types, IdTable sent, Outbox out) {
    Id set = ValueIds.ofTypes(types);
    if (types.size() > 0 && sent.addNew(set.hi(), set.lo())) {
      Block entry =
          out.toPartitionOf(set.hi(), set.lo()).putNumber((long) Block.ID_BYTES * types.size());
      for (int i = 0; i < types.size(); i++) {
        entry.putId(types, i);
      }
    }
  }
}
