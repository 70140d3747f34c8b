package fluid.reference;

import static java.util.stream.Collectors.toSet;

import fluid.id.ClassIds;
import fluid.id.Id;
import fluid.language.plan.Plan;
import fluid.language.plan.Side;
import fluid.language.plan.Step;
import fluid.language.syntax.RelationPrinter;
import fluid.reference.Adjacency.Edge;
import fluid.reference.Classifier.StepClass;
import fluid.summary.table.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The summary graph: why each class is one, read off any one of its members. */
final class Structure {
  private final Classifier classes;
  private final Graph graph;

  /** A row, less the class that it describes. */
  private record Fact(
      Role role,
      @Nullable String direction,
      @Nullable Node predicate,
      @Nullable StepClass predicateClass,
      @Nullable Node term,
      @Nullable StepClass target) {
    static Fact of(Role role, @Nullable StepClass target) {
      return new Fact(role, null, null, null, null, target);
    }

    Stream<StepClass> references() {
      return Stream.concat(Stream.ofNullable(predicateClass), Stream.ofNullable(target));
    }

    Object[] row(Id id, String relation) {
      return role.row(
          id.toString(),
          relation,
          direction,
          predicate == null ? null : predicate.text(),
          predicateClass == null ? null : predicateClass.id().toString(),
          term == null ? null : term.text(),
          target == null ? null : target.id().toString());
    }
  }

  Structure(Classifier classes) {
    this.classes = classes;
    this.graph = classes.graph();
  }

  /** The rows for the reported classes of a model, and for all that they refer to. */
  List<Object[]> rows(Plan.Goal goal, Set<Id> reported) {
    List<Object[]> rows = new ArrayList<>();
    Map<Integer, Set<Id>> wanted = new HashMap<>(Map.of(goal.step(), new HashSet<>(reported)));
    // A class refers only to earlier steps, or within a ^*, which is described whole.
    for (var step : goal.relations().descendingMap().entrySet()) {
      int index = step.getKey();
      Set<Id> ids = wanted.getOrDefault(index, Set.of());
      if (ids.isEmpty()) {
        continue;
      }
      Partition partition = classes.partition(index);
      String relation = RelationPrinter.print(step.getValue());
      Function<Node, Collection<Fact>> facts = facts(index);
      for (Id id : classes.plan().step(index) instanceof Step.Fixpoint ? partition.ids() : ids) {
        for (Fact fact : facts.apply(partition.example(id))) {
          rows.add(fact.row(id, relation));
          fact.references()
              .forEach(to -> wanted.computeIfAbsent(to.step(), s -> new HashSet<>()).add(to.id()));
        }
      }
    }
    return rows;
  }

  /** For each vertex, the facts about its class. */
  private Function<Node, Collection<Fact>> facts(int index) {
    Step step = classes.plan().step(index);
    if (step instanceof Step.Identity identity) {
      return vertex ->
          List.of(
              new Fact(
                  Role.TERM, null, null, null, graph.instance(vertex, identity.sigma()), null));
    }
    if (step instanceof Step.Simple simple) {
      return unlessRest(index, simple(simple));
    }
    if (step instanceof Step.Complex complex) {
      var edges = edges(complex.side(), complex.predicate(), complex.object());
      return withEdges(Role.SUBJECT, complex.subject(), List.of(edges));
    }
    if (step instanceof Step.And and) {
      return vertex ->
          List.of(
              Fact.of(Role.LEFT, classes.classOf(and.left(), vertex)),
              Fact.of(Role.RIGHT, classes.classOf(and.right(), vertex)));
    }
    if (step instanceof Step.Union union) {
      return unlessRest(index, joined(classes.partition(index), union));
    }
    if (step instanceof Step.Fixpoint fixpoint) {
      var edges = fixpoint.sides().stream().map(side -> edges(side, fixpoint.predicate(), index));
      return withEdges(Role.START, fixpoint.start(), edges.toList());
    }
    return vertex -> List.of(Fact.of(Role.TOP, null));
  }

  private Function<Node, Collection<Fact>> unlessRest(int step, Function<Node, Set<Fact>> facts) {
    return vertex ->
        ClassIds.isRest(classes.partition(step).classOf(vertex).lo())
            ? List.of(Fact.of(Role.REST, null))
            : facts.apply(vertex);
  }

  private Function<Node, Set<Fact>> simple(Step.Simple simple) {
    Function<Edge, Fact> fact =
        edge ->
            new Fact(
                Role.EDGE,
                direction(simple.side()),
                simple.compared().predicates() ? edge.predicate() : null,
                null,
                simple.compared().neighbours() ? edge.neighbour() : null,
                null);
    return graph
        .edges(simple.side(), edges -> edges.map(fact).collect(toSet()))
        .andThen(facts -> facts.isEmpty() ? Set.of(Fact.of(Role.EMPTY, null)) : facts);
  }

  private Function<Node, Set<Fact>> edges(Side side, int middle, int object) {
    Function<Edge, Fact> fact =
        edge ->
            new Fact(
                Role.EDGE,
                direction(side),
                middle == Step.BY_IRI ? edge.predicate() : null,
                middle >= 0 ? classes.classOf(middle, edge.predicate()) : null,
                null,
                classes.classOf(object, edge.neighbour()));
    return graph.edges(side, edges -> edges.map(fact).collect(toSet()));
  }

  private Function<Node, Collection<Fact>> withEdges(
      Role role, int step, List<Function<Node, Set<Fact>>> sides) {
    return vertex -> {
      List<Fact> facts = new ArrayList<>(List.of(Fact.of(role, classes.classOf(step, vertex))));
      sides.forEach(side -> facts.addAll(side.apply(vertex)));
      return facts;
    };
  }

  private Function<Node, Set<Fact>> joined(Partition components, Step.Union union) {
    Map<Id, Set<Fact>> joined = new HashMap<>();
    for (Node vertex : classes.vertices(union.withPredicates())) {
      Set<Fact> facts = joined.computeIfAbsent(components.classOf(vertex), id -> new HashSet<>());
      classes.links(union, vertex).forEach(link -> facts.add(Fact.of(Role.JOINED, link)));
    }
    return vertex -> joined.getOrDefault(components.classOf(vertex), Set.of());
  }

  private static String direction(Side side) {
    return side.incoming() ? Role.IN : Role.OUT;
  }
}
