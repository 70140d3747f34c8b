package fluid.engine.tables;

import fluid.engine.classify.ClassSizes;
import fluid.engine.classify.Classifier;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuples;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.language.plan.Step;
import fluid.language.syntax.RelationPrinter;
import fluid.summary.table.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * The table {@code structure}. It goes down the plan from a model's own step, and describes in each
 * step only the classes that the steps above refer to.
 */
final class StructureTable {
  private StructureTable() {}

  static JavaRDD<Object[]> rows(Scope scope, ClassifiedModel model) {
    Classifier classifier = model.classifier();
    List<Shards<Tuples>> described = new ArrayList<>();
    Map<Integer, List<Shards<Tuples>>> referrers = new HashMap<>();
    Map<Integer, String> relations = new HashMap<>();
    for (int index : model.goal().relations().descendingKeySet()) {
      if (index != model.goal().step() && !referrers.containsKey(index)) {
        continue; // Its classes only serve as instances, and no row refers to them.
      }
      Step step = classifier.plan().step(index);
      try (Scope work = scope.inner()) {
        Shards<BitSet> chosen = toDescribe(work, model, index, referrers.remove(index));
        Shards<Tuples> facts = scope.keep(StepFacts.of(work, classifier, index, chosen));
        described.add(facts);
        for (int input : step.parts()) {
          referrers.computeIfAbsent(input, unused -> new ArrayList<>()).add(facts);
        }
      }
      relations.put(
          index,
          RelationPrinter.print(Objects.requireNonNull(model.goal().relations().get(index))));
    }
    Shards<Tuples> all = Shards.concat(described);
    return all.zip(
            TermTexts.lookUp(
                scope, all.map(facts -> StructureRow.references(facts, true)), model.names()),
            (facts, names) ->
                IntStream.range(0, facts.size())
                    .mapToObj(fact -> row(facts, fact, names, relations))
                    .iterator())
        .flatMap(rows -> rows)
        .coalesce(model.reported().count());
  }

  /**
   * The vertices whose classes in a step are to be described. The model's own step has no
   * referrers.
   */
  private static Shards<BitSet> toDescribe(
      Scope scope, ClassifiedModel model, int index, @Nullable List<Shards<Tuples>> referrers) {
    Classifier classifier = model.classifier();
    Step step = classifier.plan().step(index);
    Shards<IdList> classes = classifier.classes(index);
    if (referrers == null && !step.isGlobal()) {
      return model.reported();
    }
    Shards<IdTable> wanted =
        referrers == null
            ? ClassSizes.of(scope, model.reported(), classes).map(sizes -> sizes.distinct(0))
            : Shards.concat(referrers).map(facts -> StructureRow.references(facts, false));
    Shards<Inbox> table = scope.shuffle(wanted.map(Lookup::sendKeys), classes.count());
    Shards<BitSet> counted = classifier.graph().vertices().map(v -> v.all(step.withPredicates()));
    Shards<IdTable> found =
        Lookup.any(scope, classes.map(IdList::distinct), table).map(Lookup::toKeys);
    // The classes of a ^* refer to each other, so all of them are described or none.
    if (step instanceof Step.Fixpoint && found.sum(some -> (long) some.size()) > 0) {
      return counted;
    }
    return counted.zip(classes, found, StructureTable::members);
  }

  private static BitSet members(BitSet vertices, IdList classes, IdTable wanted) {
    BitSet members = new BitSet();
    vertices.stream().filter(v -> wanted.find(classes, v) != IdTable.ABSENT).forEach(members::set);
    return members;
  }

  private static @Nullable Object[] row(
      Tuples facts, int fact, TermTexts names, Map<Integer, String> relations) {
    StructureRow kind = StructureRow.of(facts, fact);
    IdList cells = facts.cells();
    int predicate = facts.cell(fact, StructureRow.PREDICATE);
    int target = facts.cell(fact, StructureRow.TARGET);
    return kind.role()
        .row(
            cells.get(facts.cell(fact, StructureRow.CLASS)).toString(),
            Objects.requireNonNull(relations.get(kind.step())),
            kind.role() != Role.EDGE ? null : kind.incoming() ? Role.IN : Role.OUT,
            kind.predicateIsTerm() && !cells.isZero(predicate) ? names.of(cells, predicate) : null,
            kind.predicateIsTerm() ? null : TermTexts.hex(cells, predicate),
            kind.targetIsTerm() && !cells.isZero(target) ? names.of(cells, target) : null,
            kind.targetIsTerm() ? null : TermTexts.hex(cells, target));
  }
}
