package fluid.engine.classify;

import fluid.engine.classify.RelatedProperties.Keys;
import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.Graph;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Shards;
import fluid.id.IdList;
import fluid.id.IdMap;
import fluid.language.model.Iris;
import fluid.language.model.Labels;
import fluid.language.plan.Side;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which vertices pool their edges under sigma and rho. A grouping gives each vertex the key of its
 * group, or zero if it is on its own. Each is computed when it is first needed, and then kept.
 */
final class Groups {
  private static final Side SAME_AS =
      new Side(false, Labels.only(List.of(Iris.SAME_AS)), false, false);

  private final Scope scope;
  private final Graph graph;
  private final long linksPerTask;
  private final Map<Side, Shards<Keys>> related = new HashMap<>();
  private Optional<Shards<IdList>> instances = Optional.empty();

  Groups(Scope scope, Graph graph, long linksPerTask) {
    this.scope = scope;
    this.graph = graph;
    this.linksPerTask = linksPerTask;
  }

  Optional<Shards<IdList>> of(Side side) {
    if (side.rho()) {
      return Optional.of(related(side).map(Keys::ofVertices));
    }
    return side.sigma() ? Optional.of(instances()) : Optional.empty();
  }

  /** The grouping of a side with rho. */
  Shards<Keys> related(Side side) {
    Side relating = new Side(side.incoming(), Labels.REL, side.sigma(), false);
    return related.computeIfAbsent(relating, this::findRelated);
  }

  /** The grouping by sameAs links. The key of an instance is its least term. */
  Shards<IdList> instances() {
    if (instances.isEmpty()) {
      instances = Optional.of(findInstances());
    }
    return instances.get();
  }

  private Shards<IdList> findInstances() {
    try (Scope work = scope.inner()) {
      Shards<IdMap> local = work.keep(graph.edges().map(Groups::links));
      Shards<IdMap> least = Components.of(work, local, linksPerTask);
      Shards<Inbox> atHome = work.shuffle(least.map(Lookup::sendEntries), graph.partitions());
      return scope.keep(
          graph
              .vertices()
              .zip(
                  atHome,
                  (v, sent) -> Lookup.toMap(sent).translate(v.ids(), new IdList(v.size()))));
    }
  }

  private Shards<Keys> findRelated(Side relating) {
    Optional<Shards<IdList>> merged = of(relating);
    try (Scope work = scope.inner()) {
      return scope.keep(RelatedProperties.groups(work, graph, relating, merged, linksPerTask));
    }
  }

  private static IdMap links(EdgePartition edges) {
    Forest forest = new Forest();
    IdList ends = edges.ids();
    new SideEdges(edges, SAME_AS)
        .forEach(
            (subject, predicate, object) -> {
              if (SideEdges.isLink(ends, subject, object)) {
                forest.link(forest.node(ends, subject), forest.node(ends, object));
              }
            });
    return forest.roots();
  }
}
