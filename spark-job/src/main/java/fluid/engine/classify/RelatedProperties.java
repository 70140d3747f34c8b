package fluid.engine.classify;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.Graph;
import fluid.engine.graph.Push;
import fluid.engine.graph.VertexPartition;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Shards;
import fluid.id.IdList;
import fluid.id.IdMap;
import fluid.id.Mixer;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;

/**
 * Finds the groups of rho. Two predicates are linked if one vertex has both. The connected
 * components are computed on the predicates, which are few, and each vertex then takes the
 * component of any one of its predicates. So no task holds a group, even one with nearly every
 * vertex.
 */
final class RelatedProperties {
  private RelatedProperties() {}

  /**
   * What one partition knows.
   *
   * @param links the components of the predicates that its vertices have
   * @param nodes for each of its vertices, one node of its component, or zero
   */
  private record Related(Forest links, IdList nodes) {}

  /**
   * {@link Related}, in the form that is kept.
   *
   * @param predicates those of the edge partition
   */
  private record Found(IdMap roots, IdList nodes, IdList predicates) implements Serializable {}

  /** The key of the group of each vertex, and of the vertices that have each predicate. */
  record Keys(IdList ofVertices, IdList ofPredicates) implements Serializable {
    /** With these keys for the vertices, wherever they are not zero. */
    Keys overriddenBy(IdList keys) {
      return new Keys(keys.orElse(ofVertices), ofPredicates);
    }
  }

  /** {@code relating} are the edges by whose predicates their owners are related. */
  static Shards<Keys> groups(
      Scope scope,
      Graph graph,
      Shards<SideEdges> relating,
      boolean incoming,
      Optional<Shards<IdList>> instances,
      long linksPerTask) {
    Shards<EdgePartition> edges = graph.edges();
    Shards<int[]> roots = relating.map(RelatedProperties::rootsByEnd);
    boolean ownersAreAway = incoming || graph.hasHubs();
    roots = ownersAreAway ? scope.keep(roots) : roots;
    Shards<Related> related = edges.zip(graph.vertices(), roots, RelatedProperties::atHome);
    if (ownersAreAway) {
      Shards<Inbox> pushed =
          scope.shuffle(
              edges.zip(roots, (e, r) -> Push.send(e, ids(e, r, e.predicateEnd(0)))),
              graph.partitions());
      related = related.zip(graph.vertices(), pushed, RelatedProperties::joinPushed);
    }
    if (instances.isPresent()) {
      related = related.zip(instances.get(), RelatedProperties::joinInstances);
    }
    Shards<Found> found =
        scope.keep(
            related.zip(edges, (r, e) -> new Found(r.links().roots(), r.nodes(), predicates(e))));
    Shards<IdMap> labels = Components.of(scope, found.map(Found::roots), linksPerTask);
    return found.zip(
        labels, (local, all) -> new Keys(keys(local.nodes(), all), keys(local.predicates(), all)));
  }

  /**
   * By end: for a predicate or an owner, the predicate that is the root of its component in this
   * partition. Other ends get zero, which is never a predicate.
   */
  private static int[] rootsByEnd(SideEdges relating) {
    EdgePartition edges = relating.partition();
    Forest forest = new Forest();
    int first = edges.predicateEnd(0);
    int[] roots = new int[edges.ids().size()];
    for (int end = first; end < roots.length; end++) {
      roots[end] = first + forest.node(edges.ids(), end);
    }
    relating.forEach(
        (owner, predicate, neighbour) -> {
          if (roots[owner] == 0) {
            roots[owner] = predicate;
          } else {
            forest.link(roots[owner] - first, predicate - first);
          }
        });
    Arrays.setAll(roots, end -> roots[end] == 0 ? 0 : first + forest.root(roots[end] - first));
    return roots;
  }

  private static Related atHome(EdgePartition edges, VertexPartition vertices, int[] roots) {
    Forest links = new Forest();
    for (int end = edges.predicateEnd(0); end < roots.length; end++) {
      links.link(links.node(edges.ids(), end), links.node(edges.ids(), roots[end]));
    }
    return new Related(links, ids(edges, roots, edges.homeRows()).range(0, vertices.size()));
  }

  /** The ids of the roots of this many ends. */
  private static IdList ids(EdgePartition edges, int[] roots, int count) {
    IdList ids = new IdList(count);
    for (int end = 0; end < count; end++) {
      if (roots[end] != 0) {
        ids.set(end, edges.ids(), roots[end]);
      }
    }
    return ids;
  }

  private static IdList predicates(EdgePartition edges) {
    return edges.ids().range(edges.predicateEnd(0), edges.ids().size());
  }

  private static Related joinPushed(Related related, VertexPartition vertices, Inbox pushed) {
    Push.receive(vertices, pushed, (vertex, hi, lo) -> add(related, vertex, hi, lo));
    return related;
  }

  /** Adds a node for each instance, which links the predicates of all its vertices. */
  private static Related joinInstances(Related related, IdList instances) {
    Mixer node = new Mixer();
    for (int vertex = 0; vertex < instances.size(); vertex++) {
      if (!instances.isZero(vertex)) {
        node.start(0, 0).add(instances.hi(vertex), instances.lo(vertex));
        add(related, vertex, node.hi(), node.lo());
      }
    }
    return related;
  }

  private static void add(Related related, int vertex, long hi, long lo) {
    IdList nodes = related.nodes();
    if (nodes.isZero(vertex)) {
      nodes.set(vertex, hi, lo);
      related.links().node(hi, lo);
    } else if (!nodes.holds(vertex, hi, lo)) {
      related.links().link(nodes.hi(vertex), nodes.lo(vertex), hi, lo);
    }
  }

  /**
   * The key of a group is the hash of its least predicate, whose own id may already be the key of a
   * vertex.
   */
  private static IdList keys(IdList nodes, IdMap labels) {
    IdList keys = labels.translate(nodes, new IdList(nodes.size()));
    Mixer key = new Mixer();
    for (int vertex = 0; vertex < keys.size(); vertex++) {
      if (!keys.isZero(vertex)) {
        keys.set(vertex, key.start(0, 1).add(keys.hi(vertex), keys.lo(vertex)));
      }
    }
    return keys;
  }
}
