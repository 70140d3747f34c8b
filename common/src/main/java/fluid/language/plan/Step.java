package fluid.language.plan;

import fluid.id.ClassIds;
import fluid.language.model.Compared;
import fluid.language.model.SetParameter;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * One computation that gives every vertex a class. A step names the steps that it builds on by
 * their index in the {@link Plan}, so that a long chain is a flat list.
 *
 * <p>Chains and {@code b-} are spelled out, and sigma and rho have moved to where they act.
 */
public sealed interface Step extends Serializable {
  /** As the middle of a complex element: {@code id}, which compares predicates by their IRI. */
  int BY_IRI = -1;

  /** As the middle of a complex element: {@code top}, which does not compare predicates. */
  int IGNORED = -2;

  /** The steps whose classes this one reads. */
  default List<Integer> inputs() {
    return List.of();
  }

  /** {@code top}. */
  record Top() implements Step {}

  /** {@code id}. */
  record Identity(boolean sigma) implements Step {}

  /** {@code PC}, {@code OC} or {@code POC}, in one direction. */
  record Simple(Compared compared, Side side, SetParameter set) implements Step {}

  /**
   * A complex schema element, in one direction.
   *
   * @param predicate a step, {@link #BY_IRI} or {@link #IGNORED}
   */
  record Complex(Side side, int subject, int predicate, int object) implements Step {
    @Override
    public List<Integer> inputs() {
      return steps(subject, predicate, object);
    }
  }

  /** {@code &}. */
  record And(int left, int right) implements Step {
    @Override
    public List<Integer> inputs() {
      return steps(left, right);
    }
  }

  /**
   * {@code union} or {@code or}.
   *
   * @param withPredicates whether the predicates count among the vertices, as they do in the middle
   *     of a complex element
   */
  record Union(int left, int right, boolean restLinks, boolean withPredicates) implements Step {
    @Override
    public List<Integer> inputs() {
      return steps(left, right);
    }

    /** Whether the class whose id has this low half links its vertices. */
    public boolean joins(long lo) {
      return restLinks || !ClassIds.isRest(lo);
    }
  }

  /**
   * {@code C^*}. Round 1 is {@code start}, which is C. Each later round refines the one before by
   * the edges on all {@code sides}. The result is the first round that splits no class.
   *
   * @param predicate as in {@link Complex}
   * @param withPredicates as in {@link Union}
   */
  record Fixpoint(int start, List<Side> sides, int predicate, boolean withPredicates)
      implements Step {
    public Fixpoint {
      sides = List.copyOf(sides);
    }

    @Override
    public List<Integer> inputs() {
      return steps(start, predicate);
    }
  }

  private static List<Integer> steps(Integer... references) {
    return Stream.of(references).filter(reference -> reference >= 0).distinct().toList();
  }
}
