package fluid.engine.graph;

import fluid.engine.load.Needs;
import fluid.engine.load.Needs.Flag;
import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.IdList;

/**
 * The graph of one plan. Edge and vertex partitions with the same index belong together.
 *
 * @param hasHubs whether the edges of some subjects are spread over several partitions
 */
public record Graph(
    Shards<EdgePartition> edges, Shards<VertexPartition> vertices, boolean hasHubs) {

  /**
   * Builds the routes, if a step will need values from other partitions. That passes over the edges
   * twice.
   */
  public static Graph of(Scope scope, Shards<EdgePartition> edges, Needs needs, boolean hasHubs) {
    if (!hasHubs && !needs.has(Flag.ROUTES)) {
      return new Graph(edges, edges.map(VertexPartition::new), false);
    }
    boolean withPredicates = needs.has(Flag.PREDICATE_ROUTES);
    try (Scope asking = scope.inner()) {
      Shards<Inbox> asked =
          asking.shuffle(edges.map(e -> VertexPartition.ask(e, withPredicates)), edges.count());
      return new Graph(edges, scope.keep(edges.zip(asked, VertexPartition::new)), hasHubs);
    }
  }

  public int partitions() {
    return edges.count();
  }

  /**
   * Copies the value of each vertex to the edge partitions that mention it, where the result is
   * indexed by local term number. Only the values are shuffled, not the ids.
   */
  public Shards<IdList> atTerms(Scope scope, Shards<IdList> values) {
    Shards<Inbox> sent = scope.shuffle(vertices.zip(values, Graph::sendValues), partitions());
    return edges.zip(values, sent, Graph::receiveValues);
  }

  /** Like {@link #atTerms}, but right only for the rows. Without hubs, that needs no shuffle. */
  public Shards<IdList> atRows(Scope scope, Shards<IdList> values) {
    return hasHubs ? atTerms(scope, values) : values;
  }

  private static Sender sendValues(VertexPartition vertices, IdList values) {
    return Sender.once(
        out -> {
          for (int route = 0; route < vertices.routes().count(); route++) {
            send(vertices.routes(), route, values, out);
          }
        });
  }

  private static void send(Routes routes, int route, IdList values, Outbox out) {
    int length = routes.length(route);
    Block block = out.to(routes.partition(route));
    block.putNumber(routes.firstTerm(route)).putNumber(length);
    for (int place = 0; place < length; place++) {
      block.putId(values, routes.vertex(route, place));
    }
  }

  private static IdList receiveValues(EdgePartition edges, IdList own, Inbox sent) {
    IdList values = new IdList(edges.ids().size());
    values.copy(0, own, 0, edges.ownRows());
    sent.forEach(
        block -> {
          int first = block.getInt();
          int end = first + block.getInt();
          for (int i = first; i < end; i++) {
            values.set(i, block.getLong(), block.getLong());
          }
        });
    return values;
  }
}
