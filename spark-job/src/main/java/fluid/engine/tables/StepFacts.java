package fluid.engine.tables;

import fluid.engine.classify.Classifier;
import fluid.engine.classify.SideEdges;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuples;
import fluid.id.ClassIds;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.language.plan.Side;
import fluid.language.plan.Step;
import fluid.summary.table.Role;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The {@link StructureRow}s that say why the classes of some vertices, in one step, are classes.
 */
final class StepFacts {
  private final Scope scope;
  private final Classifier classifier;
  private final int index;
  private final Shards<BitSet> vertices;
  private final Shards<IdList> classes;
  private final List<Shards<Sender>> senders = new ArrayList<>();

  /** Chooses vertices by the id that a list has for them. */
  private interface Where extends Serializable {
    boolean test(IdList ids, int vertex);
  }

  private StepFacts(Scope scope, Classifier classifier, int index, Shards<BitSet> vertices) {
    this.scope = scope;
    this.classifier = classifier;
    this.index = index;
    this.vertices = vertices;
    this.classes = classifier.classes(index);
  }

  static Shards<Tuples> of(Scope scope, Classifier classifier, int index, Shards<BitSet> vertices) {
    StepFacts facts = new StepFacts(scope, classifier, index, vertices);
    facts.describe(classifier.plan().step(index));
    return scope
        .shuffle(Shards.concat(facts.senders), vertices.count())
        .map(inbox -> Tuples.receive(StructureRow.WIDTH, inbox));
  }

  private void describe(Step step) {
    if (step instanceof Step.Identity identity) {
      addTargets(Role.TERM, vertices, classifier.sides().terms(identity));
    } else if (step instanceof Step.Simple simple) {
      describeSimple(simple);
    } else if (step instanceof Step.Complex complex) {
      addTargets(Role.SUBJECT, vertices, classifier.classes(complex.subject()));
      addEdges(complex.side(), complex.predicate(), classifier.classes(complex.object()));
    } else if (step instanceof Step.And and) {
      addTargets(Role.LEFT, vertices, classifier.classes(and.left()));
      addTargets(Role.RIGHT, vertices, classifier.classes(and.right()));
    } else if (step instanceof Step.Union union) {
      addAlone(Role.REST, where(classes, StepFacts::isRest));
      for (int half : union.inputs()) {
        Shards<IdList> joined = classifier.classes(half);
        addTargets(Role.JOINED, where(joined, (ids, v) -> union.joins(ids.lo(v))), joined);
      }
    } else if (step instanceof Step.Fixpoint fixpoint) {
      addTargets(Role.START, vertices, classifier.classes(fixpoint.start()));
      fixpoint.sides().forEach(side -> addEdges(side, fixpoint.predicate(), classes));
    } else {
      addAlone(Role.TOP, vertices);
    }
  }

  private void describeSimple(Step.Simple step) {
    Id empty = ClassIds.of(classifier.plan().seed(index), Id.ZERO);
    addAlone(Role.REST, where(classes, StepFacts::isRest));
    addAlone(Role.EMPTY, where(classes, (ids, v) -> ids.holds(v, empty.hi(), empty.lo())));
    addEdges(
        step.side(),
        where(classes, (ids, v) -> !isRest(ids, v)),
        classifier.sides().ofTerms(scope, step),
        new StructureRow(index, Role.EDGE, step.side().incoming(), true, true));
  }

  private void addEdges(Side side, int predicate, Shards<IdList> neighbours) {
    addEdges(
        side,
        vertices,
        classifier.sides().ofClasses(scope, side, predicate, neighbours),
        new StructureRow(index, Role.EDGE, side.incoming(), predicate == Step.BY_IRI, false));
  }

  private void addEdges(Side side, Shards<BitSet> of, Shards<SideEdges> edges, StructureRow kind) {
    Shards<IdList> keys = classifier.sides().keys(side);
    senders.add(
        EdgeFacts.send(
            scope, EdgeFacts.witnesses(scope, of, classes, keys), edges, kind, StructureRow.WIDTH));
  }

  private void addAlone(Role role, Shards<BitSet> of) {
    addTargets(role, of, classes.map(all -> new IdList(all.size())));
  }

  private void addTargets(Role role, Shards<BitSet> of, Shards<IdList> targets) {
    StructureRow kind = StructureRow.of(index, role);
    senders.add(of.zip(classes, targets, (v, from, to) -> facts(kind, v, from, to)));
  }

  private static Sender facts(StructureRow kind, BitSet vertices, IdList classes, IdList targets) {
    Tuples facts = new Tuples(StructureRow.WIDTH);
    IdList fact = kind.newTuple();
    vertices.stream()
        .forEach(
            vertex -> {
              fact.set(StructureRow.CLASS, classes, vertex);
              fact.set(StructureRow.TARGET, targets, vertex);
              facts.add(fact, 0);
            });
    return facts.sender(StructureRow.WIDTH);
  }

  private Shards<BitSet> where(Shards<IdList> values, Where where) {
    return vertices.zip(
        values,
        (all, ids) -> {
          BitSet chosen = new BitSet();
          all.stream().filter(vertex -> where.test(ids, vertex)).forEach(chosen::set);
          return chosen;
        });
  }

  private static boolean isRest(IdList classes, int vertex) {
    return ClassIds.isRest(classes.lo(vertex));
  }
}
