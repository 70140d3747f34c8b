package fluid.reference;

import fluid.language.model.Labels;
import fluid.language.plan.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The edges of each vertex in one direction. Vertices that sigma or rho pools share one list, which
 * is kept under the least of them.
 */
final class Adjacency {
  /** Under sigma, the neighbour is the term that stands for its instance. */
  record Edge(Node predicate, Node neighbour) {}

  private final Graph graph;
  private final Side side;
  private final DisjointSets<Node> related = new DisjointSets<>();
  private final Map<Node, List<Edge>> byPool = new HashMap<>();

  /** The labels of the side play no part until {@link #edges}. */
  Adjacency(Graph graph, Side side) {
    this.graph = graph;
    this.side = side;
    List<Triple> edges =
        graph.triples().stream().filter(t -> !(side.sigma() && t.isSameAsLink())).toList();
    if (side.rho()) {
      Map<Node, Node> firstWith = new HashMap<>();
      for (Triple edge : edges) {
        if (!edge.isType()) {
          related.join(near(edge), firstWith.computeIfAbsent(edge.predicate(), p -> near(edge)));
        }
      }
    }
    for (Triple edge : edges) {
      byPool
          .computeIfAbsent(related.least(near(edge)), unused -> new ArrayList<>(2))
          .add(new Edge(edge.predicate(), far(edge)));
    }
  }

  /** For each vertex, what {@code digest} makes of its edges, which may hold repeats. */
  <T> Function<Node, T> edges(Labels labels, Function<Stream<Edge>, T> digest) {
    Function<Node, T> ofPool =
        pool ->
            digest.apply(
                byPool.getOrDefault(pool, List.of()).stream()
                    .filter(edge -> labels.admits(edge.predicate().text())));
    Map<Node, T> digests = new HashMap<>();
    return side.sigma() || side.rho()
        ? vertex ->
            digests.computeIfAbsent(related.least(graph.instance(vertex, side.sigma())), ofPool)
        : ofPool;
  }

  private Node near(Triple edge) {
    return graph.instance(side.incoming() ? edge.object() : edge.subject(), side.sigma());
  }

  private Node far(Triple edge) {
    return graph.instance(side.incoming() ? edge.subject() : edge.object(), side.sigma());
  }
}
