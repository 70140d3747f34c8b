package fluid.engine;

import static java.util.stream.Collectors.toSet;

import fluid.language.model.Iris;
import fluid.language.model.Labels;
import fluid.testing.Quad;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The edges of a vertex, straight from the definitions and with no code of an engine. */
final class NaiveGraph {
  private final List<Quad> quads;
  private final Map<String, Set<String>> instances = new HashMap<>();
  private final Map<List<Object>, Set<Edge>> pooledEdges = new HashMap<>();

  record Edge(boolean incoming, String predicate, String neighbour) {}

  NaiveGraph(List<Quad> quads) {
    this.quads = quads;
    for (Quad link : quads) {
      if (isLink(link)) {
        Set<String> joined = new HashSet<>(instance(link.subject(), true));
        joined.addAll(instance(link.object(), true));
        joined.forEach(vertex -> instances.put(vertex, joined));
      }
    }
  }

  Set<String> instance(String vertex, boolean sigma) {
    return sigma ? instances.getOrDefault(vertex, Set.of(vertex)) : Set.of(vertex);
  }

  List<Edge> edges(String vertex, boolean incoming, Labels labels, boolean sigma, boolean rho) {
    return pooledEdges
        .computeIfAbsent(
            List.of(vertex, incoming, sigma, rho), key -> pooled(vertex, incoming, sigma, rho))
        .stream()
        .filter(edge -> labels.admits(edge.predicate()))
        .toList();
  }

  private Set<Edge> pooled(String vertex, boolean incoming, boolean sigma, boolean rho) {
    Set<Edge> edges = own(vertex, incoming, sigma);
    boolean grown = rho;
    while (grown) {
      grown = false;
      for (Quad quad : quads) {
        Set<Edge> others = own(incoming ? quad.object() : quad.subject(), incoming, sigma);
        grown |= !Collections.disjoint(relating(edges), relating(others)) && edges.addAll(others);
      }
    }
    return edges;
  }

  private Set<Edge> own(String vertex, boolean incoming, boolean sigma) {
    Set<Edge> edges = new HashSet<>();
    for (Quad quad : quads) {
      if (instance(vertex, sigma).contains(incoming ? quad.object() : quad.subject())
          && !(sigma && isLink(quad))) {
        edges.add(new Edge(incoming, quad.predicate(), incoming ? quad.subject() : quad.object()));
      }
    }
    return edges;
  }

  private static Set<String> relating(Set<Edge> edges) {
    return edges.stream().map(Edge::predicate).filter(p -> !p.equals(Iris.TYPE)).collect(toSet());
  }

  private static boolean isLink(Quad quad) {
    return quad.predicate().equals(Iris.SAME_AS)
        && Stream.of(quad.subject(), quad.object()).allMatch(end -> Quad.kind(end).isResource());
  }
}
