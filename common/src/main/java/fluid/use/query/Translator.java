package fluid.use.query;

import static fluid.use.query.Translation.UNKNOWN;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import fluid.language.model.Compared;
import fluid.language.model.Inference;
import fluid.language.model.Iris;
import fluid.language.model.Labels;
import fluid.language.model.Model;
import fluid.language.model.Relation;
import fluid.language.model.SetParameter;
import fluid.language.plan.Plan;
import fluid.language.plan.Side;
import fluid.language.plan.Step;
import fluid.language.syntax.RelationPrinter;
import fluid.summary.table.Role;
import fluid.use.query.Demand.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Works out from the steps of a plan what the class of a vertex tells about a pattern.
 *
 * <p>A pattern is matched either on the graph as it is, or on the graph of sameAs instances. Only
 * the steps that look at that same graph count. Edges pooled by rho are not the vertex's own, and
 * prove nothing.
 */
final class Translator {
  private final Plan plan;
  private final Plan.Goal goal;
  private final boolean sigma;

  /** The predicates that some step treats differently from the rest. */
  private final Set<String> named = new HashSet<>(Set.of(Iris.SAME_AS));

  private final Map<Integer, String> relations = new HashMap<>();

  Translator(Relation relation, boolean sigma) {
    this.plan = Plan.of(List.of(new Model("", relation, Inference.NONE, Set.of()))).get(0);
    this.goal = plan.goals().get(0);
    this.sigma = sigma;
    for (Step step : plan.steps()) {
      if (step instanceof Step.Simple simple) {
        named.addAll(simple.side().labels().iris());
      } else if (step instanceof Step.Complex complex) {
        named.addAll(complex.side().labels().iris());
      }
    }
  }

  Translation translate(Formula<Demand> pattern) {
    return translate(goal.step(), pattern.replace(this::split));
  }

  /** Edges whose predicates every step either sees all or not at all. */
  private Formula<Demand> split(Demand demand) {
    if (!(demand instanceof Edge edge)) {
      return Formula.of(demand);
    }
    Formula<Demand> far = edge.far().replace(this::split);
    return Formula.any(
        edge.predicates().stream()
            .collect(groupingBy(p -> named.contains(p) ? p : "", TreeMap::new, toSet()))
            .values()
            .stream()
            .map(alike -> Demand.edge(edge.incoming(), alike, far))
            .toList());
  }

  private Translation translate(int index, Formula<Demand> pattern) {
    if (pattern instanceof Formula.Junction<Demand> junction) {
      List<Translation> parts = new ArrayList<>();
      for (Formula<Demand> part : junction.parts()) {
        parts.add(translate(index, part));
      }
      return Translation.junction(junction.all(), parts);
    }
    Demand demand = ((Formula.Atom<Demand>) pattern).atom();
    Step step = plan.step(index);
    if (step instanceof Step.Identity identity) {
      return demand instanceof Demand.Is is && identity.sigma() == sigma
          ? row(index, Role.TERM, false, Set.of(), is.terms())
          : UNKNOWN;
    }
    if (step instanceof Step.Simple simple) {
      return demand instanceof Edge edge ? simple(index, simple, edge) : UNKNOWN;
    }
    if (step instanceof Step.Complex complex) {
      return Translation.best(
          edge(index, complex.side(), complex.predicate(), complex.object(), demand),
          inner(index, Role.SUBJECT, complex.subject(), pattern));
    }
    if (step instanceof Step.And and) {
      return Translation.best(
          inner(index, Role.LEFT, and.left(), pattern),
          inner(index, Role.RIGHT, and.right(), pattern));
    }
    if (step instanceof Step.Fixpoint fixpoint) {
      Translation found = UNKNOWN;
      for (Side side : fixpoint.sides()) {
        found = Translation.best(found, edge(index, side, fixpoint.predicate(), index, demand));
      }
      return Translation.best(found, inner(index, Role.START, fixpoint.start(), pattern));
    }
    return step instanceof Step.Union union ? union(index, union, pattern) : UNKNOWN;
  }

  private Translation simple(int index, Step.Simple step, Edge edge) {
    Compared compared = step.compared();
    Labels labels = step.side().labels();
    if (!sees(step.side(), edge) || !(compared.predicates() || isOnly(labels, edge))) {
      return UNKNOWN;
    }
    SetParameter.Kind kind = step.set().kind();
    if (kind == SetParameter.Kind.EMPTY) {
      return isOnly(labels, edge) && edge.far().isAlways()
          ? row(index, Role.REST, false, Set.of(), Set.of()).exactOnlyIf(isWhole(edge))
          : UNKNOWN;
    }
    Set<String> terms = Set.of();
    if (compared.neighbours()
        && edge.far() instanceof Formula.Atom<Demand> far
        && far.atom() instanceof Demand.Is is) {
      terms = is.terms();
    } else if (!edge.far().isAlways()) {
      return UNKNOWN;
    }
    // The rest class of a set parameter hides the edges of the vertices that go beyond the set.
    boolean hidesNothing =
        kind != SetParameter.Kind.WITHIN
            || (compared == Compared.PC && Labels.only(step.set().iris()).covers(labels));
    Set<String> predicates = compared.predicates() ? edge.predicates() : Set.of();
    return row(index, Role.EDGE, edge.incoming(), predicates, terms)
        .exactOnlyIf(hidesNothing && isWhole(edge));
  }

  /**
   * By the edges of a complex element. These must tell the predicate: that a class has an edge with
   * it, and an edge to the right kind of neighbour, does not make them the same edge.
   */
  private Translation edge(int index, Side side, int middle, int object, Demand demand) {
    if (!(demand instanceof Edge edge)
        || !sees(side, edge)
        || !(middle == Step.BY_IRI || isOnly(side.labels(), edge))) {
      return UNKNOWN;
    }
    Set<String> predicates = middle == Step.BY_IRI ? edge.predicates() : Set.of();
    return translate(object, edge.far())
        .through(far -> fact(index, Role.EDGE, edge.incoming(), predicates, Set.of(), far))
        .exactOnlyIf(isWhole(edge));
  }

  /** A class of a union keeps what no link can change. */
  private Translation union(int index, Step.Union union, Formula<Demand> pattern) {
    Translation left = inner(index, Role.JOINED, union.left(), pattern);
    Translation right = inner(index, Role.JOINED, union.right(), pattern);
    if (union.restLinks()) {
      return left.exact() && right.exact() ? left : UNKNOWN;
    }
    if (splitsCases(union.left(), union.right())) {
      return right;
    }
    return splitsCases(union.right(), union.left()) ? left : UNKNOWN;
  }

  /** In {@code (E|{} & X) or E|*}, the vertices that have something for E keep their E class. */
  private boolean splitsCases(int without, int with) {
    Step step = plan.step(without);
    if (step instanceof Step.And and) {
      return splitsCases(and.left(), with) || splitsCases(and.right(), with);
    }
    return plan.step(with) instanceof Step.Simple some
        && some.set().equals(SetParameter.ANY)
        && step.equals(new Step.Simple(some.compared(), some.side(), SetParameter.EMPTY));
  }

  private Translation inner(int index, Role role, int step, Formula<Demand> pattern) {
    return translate(step, pattern)
        .through(target -> fact(index, role, false, Set.of(), Set.of(), target));
  }

  private boolean sees(Side side, Edge edge) {
    return side.incoming() == edge.incoming()
        && side.sigma() == sigma
        && !side.rho()
        && side.labels().admits(edge.predicates().iterator().next());
  }

  /** Whether all edges that the labels admit have a predicate that is asked for. */
  private static boolean isOnly(Labels labels, Edge edge) {
    return !labels.except() && edge.predicates().containsAll(labels.iris());
  }

  /** Sigma uses up the sameAs links, and leaves only those to literals. */
  private boolean isWhole(Edge edge) {
    return !(sigma && edge.predicates().contains(Iris.SAME_AS));
  }

  private Translation row(
      int index, Role role, boolean incoming, Set<String> predicates, Set<String> terms) {
    return Translation.exactly(fact(index, role, incoming, predicates, terms, Formula.always()));
  }

  private Formula<Fact> fact(
      int index,
      Role role,
      boolean incoming,
      Set<String> predicates,
      Set<String> terms,
      Formula<Fact> target) {
    String relation =
        relations.computeIfAbsent(
            index, step -> RelationPrinter.print(requireNonNull(goal.relations().get(step))));
    return Formula.of(new Fact(relation, role, incoming, predicates, terms, target));
  }
}
