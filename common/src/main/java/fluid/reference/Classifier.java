package fluid.reference;

import static java.util.stream.Collectors.toSet;

import fluid.id.ClassIds;
import fluid.id.Id;
import fluid.id.TermIds;
import fluid.language.model.Compared;
import fluid.language.plan.Job;
import fluid.language.plan.Plan;
import fluid.language.plan.Side;
import fluid.language.plan.Step;
import fluid.reference.Adjacency.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs the steps of a plan in order, each of which gives every vertex a class. */
public final class Classifier {
  private final Job job;
  private final Plan plan;
  private final Graph graph;
  private final List<Node> withPredicates;
  private final List<Partition> partitions = new ArrayList<>();
  private final Map<Integer, Integer> rounds = new HashMap<>();

  /** A class together with the step that it is a class of. */
  record StepClass(int step, Id id) {}

  public Classifier(Job job, Plan plan, Graph graph) {
    this.job = job;
    this.plan = plan;
    this.graph = graph;
    Set<Integer> inMiddle = stepsInMiddle(plan);
    this.withPredicates = inMiddle.isEmpty() ? List.of() : graph.verticesAndPredicates();
    for (int step = 0; step < plan.steps().size(); step++) {
      partitions.add(new Partition(vertices(inMiddle.contains(step)), classify(step)));
    }
  }

  /** The most rounds that a {@code ^*} of this model took. */
  public OptionalInt rounds(Plan.Goal goal) {
    return rounds.entrySet().stream()
        .filter(taken -> goal.relations().containsKey(taken.getKey()))
        .mapToInt(Map.Entry::getValue)
        .max();
  }

  Plan plan() {
    return plan;
  }

  Graph graph() {
    return graph;
  }

  Partition partition(int step) {
    return partitions.get(step);
  }

  List<Node> vertices(boolean andPredicates) {
    return andPredicates ? withPredicates : graph.vertices();
  }

  StepClass classOf(int step, Node vertex) {
    return new StepClass(step, partition(step).classOf(vertex));
  }

  /** The classes by which a union links this vertex to others. */
  List<StepClass> links(Step.Union union, Node vertex) {
    return Stream.of(classOf(union.left(), vertex), classOf(union.right(), vertex))
        .filter(half -> union.restLinks() || !ClassIds.isRest(half.id().lo()))
        .toList();
  }

  /** The steps that must also classify the predicates. */
  private static Set<Integer> stepsInMiddle(Plan plan) {
    Set<Integer> found = new HashSet<>();
    for (int index = plan.steps().size() - 1; index >= 0; index--) {
      if (found.contains(index)) {
        found.addAll(plan.step(index).inputs());
      } else if (plan.step(index) instanceof Step.Complex complex && complex.predicate() >= 0) {
        found.add(complex.predicate());
      }
    }
    return found;
  }

  private Function<Node, Id> classify(int index) {
    Step step = plan.step(index);
    Id seed = plan.seed(index);
    if (step instanceof Step.Identity identity) {
      return vertex -> ClassIds.of(seed, graph.instance(vertex, identity.sigma()).id());
    }
    if (step instanceof Step.Simple simple) {
      return simple(seed, simple);
    }
    if (step instanceof Step.Complex complex) {
      Partition subjects = partition(complex.subject());
      Function<Node, Id> edges =
          edgeSet(complex.side(), complex.predicate(), partition(complex.object()));
      return vertex -> ClassIds.of(seed, subjects.classOf(vertex), edges.apply(vertex));
    }
    if (step instanceof Step.And and) {
      return vertex ->
          pair(seed, partition(and.left()).classOf(vertex), partition(and.right()).classOf(vertex));
    }
    if (step instanceof Step.Union union) {
      return union(seed, union);
    }
    if (step instanceof Step.Fixpoint fixpoint) {
      return fixpoint(index, fixpoint)::classOf;
    }
    return vertex -> ClassIds.of(seed);
  }

  private Function<Node, Id> simple(Id seed, Step.Simple simple) {
    Compared compared = simple.compared();
    Set<Id> iris = simple.set().iris().stream().map(TermIds::iri).collect(toSet());
    Set<Node> neighbours =
        graph.vertices().stream()
            .filter(vertex -> iris.contains(vertex.id()))
            .map(vertex -> graph.instance(vertex, simple.side().sigma()))
            .collect(toSet());
    return graph.edges(
        simple.side(),
        edges -> {
          Set<Id> set = new HashSet<>();
          boolean outside = false;
          for (Edge edge : edges.toList()) {
            set.add(
                ClassIds.edge(
                    compared.predicates() ? edge.predicate().id() : Id.ZERO,
                    compared.neighbours() ? edge.neighbour().id() : Id.ZERO));
            outside |= compared.predicates() && !iris.contains(edge.predicate().id());
            outside |= compared.neighbours() && !neighbours.contains(edge.neighbour());
          }
          return simple.set().isRest(set.isEmpty(), outside)
              ? ClassIds.rest(seed)
              : ClassIds.of(seed, ClassIds.set(set));
        });
  }

  /** For each vertex, the hash of the set { (P(p), O(n)) } over its edges (p, n). */
  private Function<Node, Id> edgeSet(Side side, int middle, Partition objects) {
    Function<Edge, Id> pair =
        edge -> ClassIds.edge(middle(middle, edge.predicate()), objects.classOf(edge.neighbour()));
    return graph.edges(side, edges -> ClassIds.set(edges.map(pair).collect(toSet())));
  }

  private Id middle(int step, Node predicate) {
    return switch (step) {
      case Step.BY_IRI -> predicate.id();
      case Step.IGNORED -> Id.ZERO;
      default -> partition(step).classOf(predicate);
    };
  }

  private static Id pair(Id seed, Id left, Id right) {
    return ClassIds.isRest(left.lo()) || ClassIds.isRest(right.lo())
        ? ClassIds.rest(seed, left, right)
        : ClassIds.of(seed, left, right);
  }

  private Function<Node, Id> union(Id seed, Step.Union union) {
    DisjointSets<Id> components = new DisjointSets<>();
    for (Node vertex : vertices(union.withPredicates())) {
      List<StepClass> links = links(union, vertex);
      links.forEach(link -> components.join(links.get(0).id(), link.id()));
    }
    return vertex -> {
      List<StepClass> links = links(union, vertex);
      return links.isEmpty()
          ? ClassIds.rest(seed)
          : ClassIds.of(seed, components.least(links.get(0).id()));
    };
  }

  private Partition fixpoint(int index, Step.Fixpoint step) {
    List<Node> vertices = vertices(step.withPredicates());
    Partition before = new Partition(vertices, partition(step.start())::classOf);
    for (int round = 2; ; round++) {
      job.checkRound(round);
      Partition after = new Partition(vertices, refine(plan.seed(index), step, before));
      if (after.ids().size() == before.ids().size()) {
        rounds.put(index, round);
        return after;
      }
      before = after;
    }
  }

  private Function<Node, Id> refine(Id seed, Step.Fixpoint step, Partition before) {
    List<Function<Node, Id>> parts = new ArrayList<>();
    parts.add(before::classOf);
    step.sides().forEach(side -> parts.add(edgeSet(side, step.predicate(), before)));
    return vertex ->
        ClassIds.of(seed, parts.stream().map(part -> part.apply(vertex)).toArray(Id[]::new));
  }
}
