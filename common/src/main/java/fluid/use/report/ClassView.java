package fluid.use.report;

import fluid.language.plan.ClassList;
import fluid.summary.table.TopK;
import fluid.use.describe.ClassRow;
import fluid.use.describe.Overview;
import fluid.use.describe.Shape;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class as the page's scripts get it. Terms are numbers in the {@link Glossary}.
 *
 * @param edges those that tell more than {@code properties} and {@code incoming} do
 * @param cut whether the shape has more than was read, so that the totals of it are lower bounds
 * @param joined whether it is a union, whose members need not each have all of its shape
 */
record ClassView(
    String id,
    String label,
    long count,
    Some<Integer> types,
    Some<Integer> properties,
    Some<Integer> incoming,
    Some<Edge> edges,
    boolean cut,
    boolean joined,
    Some<Integer> members,
    Some<Integer> sources,
    Some<Usage> usages,
    Some<Link> links) {
  private static final int TERMS = 40;
  private static final int EDGES = 24;

  /** The first items of a list, and how many it has. */
  record Some<T>(List<T> items, long total) {
    static <S, T> Some<T> of(List<S> all, int most, Function<S, T> convert) {
      return new Some<>(all.stream().limit(most).map(convert).toList(), all.size());
    }

    static <S, T> Some<T> of(TopK<S> best, Function<S, T> convert) {
      return new Some<>(best.items().stream().map(convert).toList(), best.seen());
    }
  }

  /** An edge to a {@code term}, or to the class with the caption {@code target}. */
  record Edge(
      boolean incoming,
      @Nullable Integer predicate,
      @Nullable Integer term,
      @Nullable String target) {}

  record Usage(int predicate, long members, long triples) {}

  record Link(int predicate, @Nullable String target, long triples) {}

  static ClassView of(ClassRow row, Overview overview, Payloads payloads, Glossary terms) {
    Shape shape = overview.shape(row.id());
    List<Shape.Edge> telling =
        shape.edges().stream()
            .filter(
                e ->
                    e.term() != null
                        || (e.target() != null && !overview.shape(e.target()).isBlank()))
            .toList();
    return new ClassView(
        row.id(),
        overview.words().caption(row.id()),
        row.count(),
        Some.of(shape.types(), TERMS, terms::ofVocabulary),
        Some.of(predicates(row, shape, false), TERMS, terms::ofVocabulary),
        Some.of(predicates(row, shape, true), TERMS, terms::ofVocabulary),
        Some.of(telling, EDGES, edge -> edge(edge, overview, terms)),
        shape.cut(),
        shape.edges().stream().anyMatch(Shape.Edge::joined),
        new Some<>(Some.of(payloads.members(), terms::number).items(), row.count()),
        Some.of(payloads.sources(), terms::number),
        Some.of(
            payloads.usages(),
            use -> new Usage(terms.ofVocabulary(use.predicate()), use.members(), use.triples())),
        Some.of(
            payloads.links(),
            link -> new Link(terms.ofVocabulary(link.predicate()), link.target(), link.triples())));
  }

  /** The stored list is whole, but lacks {@code rdf:type}, which some relations compare. */
  private static List<String> predicates(ClassRow row, Shape shape, boolean incoming) {
    ClassList list = incoming ? ClassList.INCOMING_PROPERTIES : ClassList.PROPERTIES;
    return Stream.concat(row.list(list).stream(), shape.predicates(incoming).stream())
        .distinct()
        .toList();
  }

  private static Edge edge(Shape.Edge edge, Overview overview, Glossary terms) {
    return new Edge(
        edge.incoming(),
        edge.predicate() == null ? null : terms.ofVocabulary(edge.predicate()),
        edge.term() == null ? null : terms.number(edge.term()),
        edge.target() == null ? null : overview.words().caption(edge.target()));
  }
}
