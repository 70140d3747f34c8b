package fluid.language.plan;

import fluid.id.Id;
import fluid.language.model.Direction;
import fluid.language.model.Labels;
import fluid.language.model.Model;
import fluid.language.model.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** Turns relations into steps, and gives equal steps one place. */
final class Planner {
  private final List<Step> steps = new ArrayList<>();
  private final List<Id> seeds = new ArrayList<>();
  private final Map<Step, Integer> indexes = new HashMap<>();

  /** The steps of the model that is being planned. */
  private NavigableMap<Integer, Relation> relations = new TreeMap<>();

  /** What the surrounding relation imposes on an element. */
  private record Context(boolean sigma, boolean rho, boolean inMiddle) {
    static final Context OUTERMOST = new Context(false, false, false);
    static final Context MIDDLE = new Context(false, false, true);

    Side side(Direction direction, Labels labels) {
      return new Side(direction == Direction.IN, labels, sigma, rho);
    }
  }

  /** The models agree in inference and types. */
  static Plan plan(List<Model> models) {
    Planner planner = new Planner();
    List<Plan.Goal> goals = new ArrayList<>();
    for (Model model : models) {
      planner.relations = new TreeMap<>();
      int step = planner.plan(model.relation(), Context.OUTERMOST);
      goals.add(new Plan.Goal(model, step, planner.relations));
    }
    return new Plan(
        models.get(0).inference(),
        models.get(0).types(),
        List.copyOf(planner.steps),
        List.copyOf(planner.seeds),
        List.copyOf(goals));
  }

  private int plan(Relation relation, Context context) {
    if (relation instanceof Relation.Pooled pooled) {
      boolean sigma = context.sigma() || pooled.sigma();
      boolean rho = context.rho() || pooled.rho();
      return plan(pooled.inner(), new Context(sigma, rho, context.inMiddle()));
    }
    if (relation instanceof Relation.Identity) {
      return add(new Step.Identity(context.sigma()), relation.pooled(context.sigma(), false));
    }
    if (relation instanceof Relation.Simple simple) {
      return directed(simple.direction(), relation, context, half -> simple(simple, half, context));
    }
    if (relation instanceof Relation.Complex complex) {
      return chain(complex, middle(complex.predicate()), 1, context);
    }
    if (relation instanceof Relation.Chain chain) {
      return chain(chain.element(), middle(chain.element().predicate()), chain.length(), context);
    }
    if (relation instanceof Relation.Fixpoint fixpoint) {
      return add(fixpoint(fixpoint.element(), context), relation, context);
    }
    if (relation instanceof Relation.Intersection both) {
      Step step = new Step.And(plan(both.left(), context), plan(both.right(), context));
      return add(step, relation, context);
    }
    if (relation instanceof Relation.Union union) {
      int left = plan(union.left(), context);
      int right = plan(union.right(), context);
      Step step = new Step.Union(left, right, union.restLinks(), context.inMiddle());
      return add(step, relation, context);
    }
    return add(new Step.Top(), relation);
  }

  private int simple(Relation.Simple simple, Direction half, Context context) {
    return add(
        new Step.Simple(simple.compared(), context.side(half, simple.labels()), simple.set()),
        new Relation.Simple(simple.compared(), half, simple.labels(), simple.set()),
        context);
  }

  private int chain(Relation.Complex element, int predicate, int length, Context context) {
    int subject = plan(element.subject(), context);
    int previous = plan(element.object(), context);
    Relation below = element.object();
    for (int level = 1; level <= length; level++) {
      int object = previous;
      Relation inner = below;
      below = level == 1 ? element : new Relation.Chain(element, level);
      Relation whole = below;
      previous =
          directed(
              element.direction(),
              whole,
              context,
              half ->
                  add(
                      new Step.Complex(
                          context.side(half, element.labels()), subject, predicate, object),
                      half == element.direction() ? whole : half(element, half, inner),
                      context));
    }
    return previous;
  }

  private static Relation half(Relation.Complex element, Direction half, Relation object) {
    return new Relation.Complex(
        half, element.subject(), element.predicate(), element.labels(), object);
  }

  private Step fixpoint(Relation.Complex element, Context context) {
    List<Direction> directions =
        element.direction() == Direction.BOTH
            ? List.of(Direction.IN, Direction.OUT)
            : List.of(element.direction());
    int predicate = middle(element.predicate());
    return new Step.Fixpoint(
        chain(element, predicate, 1, context),
        directions.stream().map(half -> context.side(half, element.labels())).toList(),
        predicate,
        context.inMiddle());
  }

  private int middle(Relation predicate) {
    boolean sigma = predicate instanceof Relation.Pooled pooled && pooled.sigma();
    Relation plain = predicate instanceof Relation.Pooled pooled ? pooled.inner() : predicate;
    if (plain instanceof Relation.Top) {
      return Step.IGNORED;
    }
    return plain instanceof Relation.Identity && !sigma
        ? Step.BY_IRI
        : plan(predicate, Context.MIDDLE);
  }

  /** {@code b-X} is {@code i-X & o-X}. */
  private int directed(
      Direction direction, Relation whole, Context context, ToIntFunction<Direction> half) {
    if (direction != Direction.BOTH) {
      return half.applyAsInt(direction);
    }
    Step both = new Step.And(half.applyAsInt(Direction.IN), half.applyAsInt(Direction.OUT));
    return add(both, whole, context);
  }

  private int add(Step step, Relation relation, Context context) {
    return add(step, relation.pooled(context.sigma(), context.rho()));
  }

  private int add(Step step, Relation relation) {
    Integer index = indexes.get(step);
    if (index == null) {
      index = steps.size();
      indexes.put(step, index);
      seeds.add(Seeds.of(step, seeds));
      steps.add(step);
    }
    relations.putIfAbsent(index, relation);
    return index;
  }
}
