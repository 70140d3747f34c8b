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
 * Makes the rows of the table {@code structure} for one step, for the classes of some chosen
 * vertices.
 */
final class StepFacts implements Step.Visitor<List<Shards<Sender>>> {
  private final Scope scope;
  private final Classifier classifier;
  private final int index;
  private final Shards<BitSet> vertices;
  private final Shards<IdList> classes;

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
    List<Shards<Sender>> senders =
        classifier.plan().step(index).accept(new StepFacts(scope, classifier, index, vertices));
    return scope
        .shuffle(Shards.concat(senders), vertices.count())
        .map(inbox -> Tuples.receive(StructureRow.WIDTH, inbox));
  }

  @Override
  public List<Shards<Sender>> top(Step.Top top) {
    return List.of(withoutTarget(Role.TOP, vertices));
  }

  @Override
  public List<Shards<Sender>> identity(Step.Identity identity) {
    return List.of(withTargets(Role.TERM, vertices, classifier.sides().terms(identity)));
  }

  @Override
  public List<Shards<Sender>> simple(Step.Simple simple) {
    Id empty = ClassIds.of(classifier.plan().seed(index), Id.ZERO);
    return List.of(
        withoutTarget(Role.REST, where(classes, StepFacts::isRest)),
        withoutTarget(Role.EMPTY, where(classes, (ids, v) -> ids.holds(v, empty.hi(), empty.lo()))),
        edges(
            simple.side(),
            where(classes, (ids, v) -> !isRest(ids, v)),
            classifier.sides().ofTerms(scope, simple),
            new StructureRow(index, Role.EDGE, simple.side().incoming(), true, true)));
  }

  @Override
  public List<Shards<Sender>> complex(Step.Complex complex) {
    return List.of(
        toPart(Role.SUBJECT, complex.subject()),
        edges(complex.side(), complex.predicate(), classifier.classes(complex.object())));
  }

  @Override
  public List<Shards<Sender>> and(Step.And and) {
    return List.of(toPart(Role.LEFT, and.left()), toPart(Role.RIGHT, and.right()));
  }

  @Override
  public List<Shards<Sender>> union(Step.Union union) {
    List<Shards<Sender>> rows = new ArrayList<>();
    rows.add(withoutTarget(Role.REST, where(classes, StepFacts::isRest)));
    for (int half : union.parts()) {
      Shards<IdList> joined = classifier.classes(half);
      rows.add(withTargets(Role.JOINED, where(joined, (ids, v) -> union.joins(ids.lo(v))), joined));
    }
    return rows;
  }

  @Override
  public List<Shards<Sender>> fixpoint(Step.Fixpoint fixpoint) {
    List<Shards<Sender>> rows = new ArrayList<>(List.of(toPart(Role.START, fixpoint.start())));
    fixpoint.sides().forEach(side -> rows.add(edges(side, fixpoint.predicate(), classes)));
    return rows;
  }

  private Shards<Sender> edges(Side side, int predicate, Shards<IdList> neighbours) {
    return edges(
        side,
        vertices,
        classifier.sides().ofClasses(scope, side, predicate, neighbours),
        new StructureRow(index, Role.EDGE, side.incoming(), predicate == Step.BY_IRI, false));
  }

  private Shards<Sender> edges(
      Side side, Shards<BitSet> of, Shards<SideEdges> edges, StructureRow kind) {
    Shards<IdList> keys = classifier.sides().keys(side);
    return EdgeFacts.send(
        scope, EdgeFacts.witnesses(scope, of, classes, keys), edges, kind, StructureRow.WIDTH);
  }

  /** Rows that lead from each class to the class that its members have in another step. */
  private Shards<Sender> toPart(Role role, int part) {
    return withTargets(role, vertices, classifier.classes(part));
  }

  private Shards<Sender> withoutTarget(Role role, Shards<BitSet> of) {
    return withTargets(role, of, classes.map(all -> new IdList(all.size())));
  }

  private Shards<Sender> withTargets(Role role, Shards<BitSet> of, Shards<IdList> targets) {
    StructureRow kind = StructureRow.of(index, role);
    return of.zip(classes, targets, (v, from, to) -> facts(kind, v, from, to));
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
