package fluid.use.export;

import fluid.language.model.Inference;
import fluid.language.model.Vertices;
import fluid.language.plan.ClassList;
import fluid.language.plan.Plan;
import fluid.language.plan.Side;
import fluid.language.plan.Step;
import fluid.summary.Manifest;
import fluid.summary.SummaryData;
import fluid.summary.table.SummaryTables;
import fluid.summary.table.Table;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How far the lists in {@code classes} speak of each member's own triples. */
final class Knowledge {
  private final Map<ClassList, Side> lists = new EnumMap<>(ClassList.class);
  private final List<Side> sides;
  private final Inference inference;
  private final Manifest manifest;

  Knowledge(SummaryData summary) {
    manifest = summary.manifest();
    Plan plan = Plan.of(List.of(manifest.toModel())).get(0);
    Table classes = summary.table(SummaryTables.CLASSES);
    ClassList.fixedBy(plan, plan.goals().get(0).step())
        .forEach(
            (list, element) -> {
              if (classes.columns().stream().anyMatch(c -> c.name().equals(list.column()))) {
                lists.put(list, element.side());
              }
            });
    sides = plan.steps().stream().flatMap(Knowledge::sides).toList();
    inference = plan.inference();
  }

  /** Whether the summary has this list. A member may lack some of what is pooled in it. */
  boolean has(ClassList list) {
    return lists.containsKey(list);
  }

  /** Whether each member has all in this list and nothing else, once inference is done. */
  boolean isOwn(ClassList list) {
    Side side = lists.get(list);
    return side != null && !side.sigma() && !side.rho();
  }

  /** Whether sameAs links are used up anywhere, so that a type may stand for its equals. */
  boolean mergesInstances() {
    return sides.stream().anyMatch(Side::sigma) || lists.values().stream().anyMatch(Side::sigma);
  }

  boolean poolsEdges() {
    return mergesInstances() || sides.stream().anyMatch(Side::rho);
  }

  /** Whether the summary holds triples that the input does not. */
  boolean infers() {
    return inference == Inference.INSIDE;
  }

  /** Whether the RDFS triples of the input were taken out of the data. */
  boolean lacksVocabulary() {
    return inference != Inference.NONE;
  }

  /** Whether triple terms may be subjects, which is irregular, and are not reported. */
  boolean mayLackSubjects() {
    return manifest.options().vertices() == Vertices.RESOURCES && manifest.irregular() > 0;
  }

  private static Stream<Side> sides(Step step) {
    if (step instanceof Step.Simple simple) {
      return Stream.of(simple.side());
    }
    if (step instanceof Step.Complex complex) {
      return Stream.of(complex.side());
    }
    return step instanceof Step.Fixpoint fixpoint ? fixpoint.sides().stream() : Stream.empty();
  }
}
