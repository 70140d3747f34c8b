package fluid.engine.classify;

import fluid.engine.graph.Graph;
import fluid.engine.graph.VertexPartition;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Shards;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.language.model.Labels;
import fluid.language.plan.Side;
import fluid.language.plan.Step;
import java.util.Optional;
import java.util.function.IntFunction;

/** Brings to the edges what a step compares in them. The shuffles belong to the given scope. */
public final class Sides {
  private final Graph graph;
  private final Groups groups;
  private final IntFunction<Shards<IdList>> classes;

  Sides(Graph graph, Groups groups, IntFunction<Shards<IdList>> classes) {
    this.graph = graph;
    this.groups = groups;
    this.classes = classes;
  }

  /** The edges of a simple element, which compares terms. */
  public Shards<SideEdges> ofTerms(Scope scope, Step.Simple step) {
    Side side = step.side();
    Shards<SideEdges> edges = plain(scope, side);
    if (step.compared().predicates()) {
      edges = edges.map(e -> e.comparePredicates(e.partition().ids()));
    }
    if (!step.compared().neighbours()) {
      return edges;
    }
    if (!side.sigma()) {
      return edges.map(e -> e.compareNeighbours(e.partition().ids()));
    }
    return edges.zip(
        atNeighbours(scope, side, groups.instances()),
        (e, instances) -> e.compareNeighbours(instances.orElse(e.partition().ids())));
  }

  /**
   * The edges of a complex element, which compares the classes of the neighbours.
   *
   * @param predicate as in {@link Step.Complex}
   */
  public Shards<SideEdges> ofClasses(
      Scope scope, Side side, int predicate, Shards<IdList> neighbours) {
    return withPredicates(
        scope,
        predicate,
        plain(scope, side)
            .zip(atNeighbours(scope, side, neighbours), SideEdges::compareNeighbours));
  }

  /** Like {@link #ofClasses}, where all neighbours are in one class, which need not travel. */
  Shards<SideEdges> ofOneClass(Scope scope, Side side, int predicate, Id only) {
    return withPredicates(
        scope,
        predicate,
        plain(scope, side)
            .map(e -> e.compareNeighbours(IdList.repeat(only, e.partition().ids().size()))));
  }

  private Shards<SideEdges> withPredicates(Scope scope, int predicate, Shards<SideEdges> edges) {
    return switch (predicate) {
      case Step.IGNORED -> edges;
      case Step.BY_IRI -> edges.map(e -> e.comparePredicates(e.partition().ids()));
      default ->
          edges.zip(graph.atEnds(scope, classes.apply(predicate)), SideEdges::comparePredicates);
    };
  }

  /** For each vertex, the key under which its edges go: its group's, or else its own id. */
  public Shards<IdList> keys(Side side) {
    Shards<IdList> own = graph.vertices().map(VertexPartition::ids);
    return groups.of(side).map(grouped -> grouped.zip(own, IdList::orElse)).orElse(own);
  }

  /** For each vertex, the term that stands for it. */
  public Shards<IdList> terms(Step.Identity step) {
    return keys(new Side(false, Labels.ALL, step.sigma(), false));
  }

  private Shards<SideEdges> plain(Scope scope, Side side) {
    Shards<SideEdges> edges = graph.edges().map(partition -> new SideEdges(partition, side));
    Optional<Shards<IdList>> grouped = groups.of(side);
    if (grouped.isEmpty()) {
      return edges;
    }
    return edges.zip(
        side.incoming() ? graph.atEnds(scope, grouped.get()) : graph.atRows(scope, grouped.get()),
        SideEdges::groupBy);
  }

  private Shards<IdList> atNeighbours(Scope scope, Side side, Shards<IdList> values) {
    return side.incoming() ? graph.atRows(scope, values) : graph.atEnds(scope, values);
  }
}
