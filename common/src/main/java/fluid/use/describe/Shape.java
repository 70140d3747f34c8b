package fluid.use.describe;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;

import fluid.language.model.Iris;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the table {@code structure} says of a class, with the classes that it is made of folded in.
 *
 * @param term the one vertex of a class of {@code id}
 * @param typesFixed whether the relation gives each member exactly these types
 * @param rest whether it is the rest class of a set parameter or of {@code or}
 * @param cut whether there is more than was read
 */
public record Shape(
    List<String> types,
    List<Edge> edges,
    @Nullable String term,
    boolean typesFixed,
    boolean rest,
    boolean cut) {
  static final Shape UNKNOWN = new Shape(List.of(), List.of(), null, false, false, false);

  /**
   * An edge that the relation compares, with those parts that it compares.
   *
   * @param term the neighbour
   * @param target the id of the neighbour's class
   * @param joined whether it comes from a class that a union joined, so only some members have it
   */
  public record Edge(
      boolean incoming,
      @Nullable String predicate,
      @Nullable String term,
      @Nullable String target,
      boolean joined) {
    static final Comparator<Edge> ORDER =
        comparing(Edge::incoming)
            .thenComparing(Edge::predicate, nullsFirst(naturalOrder()))
            .thenComparing(Edge::term, nullsFirst(naturalOrder()))
            .thenComparing(Edge::target, nullsFirst(naturalOrder()));

    boolean givesType() {
      return !incoming && term != null && Iris.TYPE.equals(predicate);
    }

    Edge viaUnion() {
      return new Edge(incoming, predicate, term, target, true);
    }
  }

  /** The distinct predicates of the edges in one direction. */
  public List<String> predicates(boolean incoming) {
    return edges.stream()
        .filter(edge -> edge.incoming() == incoming)
        .map(Edge::predicate)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Whether it says nothing of its members, as for {@code top} or for vertices without a type. */
  public boolean isBlank() {
    return types.isEmpty() && edges.isEmpty() && term == null;
  }
}
