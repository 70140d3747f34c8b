package fluid.reference;

import fluid.language.model.Vertices;
import fluid.language.plan.Side;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A set of triples with their sources, and the sameAs instances of its vertices. */
public final class Graph {
  private final List<Statement> statements;
  private final List<Triple> triples;
  private final List<Node> subjects;
  private final List<Node> vertices;
  private final DisjointSets<Node> instances = new DisjointSets<>();

  /** By incoming, sigma and rho. */
  private final Map<List<Boolean>, Adjacency> adjacencies = new HashMap<>();

  Graph(List<Statement> statements) {
    this(statements, statements.stream().map(Statement::triple).distinct().toList());
  }

  /** The statements give the sources, and may have more triples than the graph. */
  Graph(List<Statement> statements, List<Triple> triples) {
    this.statements = statements;
    this.triples = triples;
    this.subjects = triples.stream().map(Triple::subject).distinct().toList();
    this.vertices =
        triples.stream().flatMap(t -> Stream.of(t.subject(), t.object())).distinct().toList();
    triples.stream()
        .filter(Triple::isSameAsLink)
        .forEach(link -> instances.join(link.subject(), link.object()));
  }

  /** The number of distinct triples. */
  public long size() {
    return triples.size();
  }

  List<Statement> statements() {
    return statements;
  }

  List<Triple> triples() {
    return triples;
  }

  List<Node> vertices() {
    return vertices;
  }

  List<Node> vertices(Vertices which) {
    return switch (which) {
      case SUBJECTS -> subjects;
      case RESOURCES -> vertices.stream().filter(Node::isResource).toList();
      case ALL -> vertices;
    };
  }

  /** The vertices as the middle of a complex element sees them. */
  List<Node> verticesAndPredicates() {
    return Stream.concat(vertices.stream(), triples.stream().map(Triple::predicate))
        .distinct()
        .toList();
  }

  /** The term that stands for a vertex: itself, or under sigma the least one of its instance. */
  Node instance(Node vertex, boolean sigma) {
    return sigma ? instances.least(vertex) : vertex;
  }

  /** For each vertex, what {@code digest} makes of its edges on this side. */
  <T> Function<Node, T> edges(Side side, Function<Stream<Adjacency.Edge>, T> digest) {
    return adjacencies
        .computeIfAbsent(
            List.of(side.incoming(), side.sigma(), side.rho()), key -> new Adjacency(this, side))
        .edges(side.labels(), digest);
  }
}
