package fluid.engine.nodes;

import fluid.shapes.Constraint;
import fluid.shapes.PlannedShape;
import fluid.shapes.ShapePlan;
import fluid.shapes.ValueTest;
import fluid.shapes.ValueTest.Conforms;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells the values of a shape whose owners need not hear of them: literals that a {@link
 * LiteralScreen} has cleared, and nodes whose id meets an alternative of each {@code sh:or}.
 */
final class PassesById {
  /** For each test that owners would apply, some tests of the id that each imply it. */
  private final List<List<ValueTest.OfId>> alternatives = new ArrayList<>();

  PassesById(ShapePlan plan, PlannedShape shape) {
    if (!shape.properties().isEmpty()) {
      alternatives.add(List.of());
    }
    shape.constraints().stream()
        .filter(FocusSearch::asksOwners)
        .forEach(constraint -> alternatives.add(implying(plan, constraint)));
  }

  boolean test(long hi, long lo) {
    for (List<ValueTest.OfId> tests : alternatives) {
      if (!anyAccepts(tests, hi, lo)) {
        return LiteralScreen.isCleared(hi, lo);
      }
    }
    return true;
  }

  private static boolean anyAccepts(List<ValueTest.OfId> tests, long hi, long lo) {
    for (ValueTest.OfId test : tests) {
      if (test.accepts(hi, lo)) {
        return true;
      }
    }
    return false;
  }

  private static List<ValueTest.OfId> implying(ShapePlan plan, Constraint constraint) {
    List<ValueTest.OfId> tests = new ArrayList<>();
    if (constraint.condition().test() instanceof Conforms any
        && any.least() == 1
        && any.most() == any.shapes().size()
        && any.excluded().isEmpty()) {
      for (int number : any.shapes()) {
        PlannedShape operand = plan.shape(number);
        if (operand.isPlainOperand()
            && operand.constraints().size() == 1
            && operand.constraints().get(0).condition().test() instanceof ValueTest.OfId test) {
          tests.add(test);
        }
      }
    }
    return tests;
  }
}
