package fluid.engine.nodes;

import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.IdList;
import fluid.shapes.Constraint;
import fluid.shapes.LocalCheck;
import fluid.shapes.PlannedShape;
import fluid.shapes.ShapeLimits;
import fluid.shapes.ShapePlan;
import fluid.shapes.ShapePlan.Stage;
import fluid.shapes.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/**
 * The sets of nodes of a {@link ShapePlan} on Spark. Each partition has them for the nodes that it
 * owns ({@link NodeMarks}). All shapes go through these steps together:
 *
 * <ol>
 *   <li>{@link TargetSearch} and {@link FocusSearch} find their focus nodes, in a round for each
 *       level.
 *   <li>What depends on no other shape is checked once: texts, comparisons and queries.
 *   <li>For each stage, the {@link Links} ask the owners of their values, and send {@link Verdict}s
 *       to the owners of their focus nodes, where a {@link Judge} decides.
 * </ol>
 */
public final class NodeSets {
  /** A recursion that takes more rounds goes to one task, if its triples fit there. */
  private static final int FEW_ROUNDS = 12;

  private final Scope scope;
  private final ShapePlan plan;
  private final ShapeLimits limits;
  private NodeGraph graph;
  private final FocusSearch search;

  /** The verdicts that hold the offences of reporting shapes. */
  private final List<Shards<Inbox>> listed = new ArrayList<>();

  /** How many nodes failed the shapes of the last stage so far. */
  private long failing;

  private NodeSets(NodeGraph graph, ShapePlan plan, ShapeLimits limits) {
    this.scope = graph.scope().inner();
    this.graph = graph;
    this.plan = plan;
    this.limits = limits;
    search = new FocusSearch(graph, scope, plan, limits.mostPairs(graph.statementCount()));
  }

  /** Runs the jobs. The sets last as long as the graph's scope. */
  public static NodeSets of(NodeGraph graph, ShapePlan plan, ShapeLimits limits) {
    List<Integer> recursive = plan.recursive();
    boolean fitsOneTask =
        !recursive.isEmpty()
            && LongStream.of(
                    graph.countTriples(recursive.stream().map(plan::predicatesBelow).toList()))
                .allMatch(triples -> triples <= limits.queryTriples());
    NodeSets sets = new NodeSets(graph, plan, limits);
    if (sets.evaluate(
        recursive.isEmpty()
            ? Integer.MAX_VALUE
            : fitsOneTask ? plan.stages().size() + FEW_ROUNDS : ShapeLimits.ROUNDS)) {
      return sets;
    } else if (!fitsOneTask) {
      throw ShapeLimits.tooManyRounds(
          "the recursion of "
              + recursive.stream()
                  .map(plan::shape)
                  .map(PlannedShape::title)
                  .filter(title -> title.startsWith("the"))
                  .findFirst()
                  .orElse(plan.shape(recursive.get(0)).title()));
    }
    sets.scope.close();
    return of(graph, plan.withRecursionInMemory(), limits);
  }

  /** Whether no node fails a reporting shape. */
  public boolean conforms() {
    return failing == 0;
  }

  public long countFocusNodes(PlannedShape shape) {
    return search.census().counts.getOrDefault(shape.number(), 0L);
  }

  /**
   * The focus nodes of a shape that fail it, or those that do not, each in its owner's partition.
   */
  public Shards<IdList> focusNodes(PlannedShape shape, boolean thatFail) {
    int number = shape.number();
    return search
        .owners()
        .map(
            own -> {
              RoaringBitmap failed = own.get(NodeMarks.failing(number));
              return own.ids(
                  thatFail
                      ? failed
                      : RoaringBitmap.andNot(own.get(NodeMarks.focus(number)), failed));
            });
  }

  /** Runs a job that counts, for each group of constraints, the nodes that fail any of it. */
  public long[] countFailing(List<List<Constraint>> groups) {
    int[][] sets =
        groups.stream()
            .map(group -> group.stream().mapToInt(one -> NodeMarks.failed(one.number())).toArray())
            .toArray(int[][]::new);
    long[] totals = new long[sets.length];
    for (long[] part : search.marks().get().map(marks -> marks.unionSizes(sets)).collect()) {
      Arrays.setAll(totals, group -> totals[group] + part[group]);
    }
    return totals;
  }

  /** All offences of the reporting shapes. */
  public Offences offences() {
    List<Shards<Inbox>> all = new ArrayList<>(listed);
    all.add(scope.shuffle(judges().map(Judge::listOwnOffences), graph.partitions()));
    BitSet reported = new BitSet();
    plan.reporting()
        .forEach(
            shape -> shape.constraints().forEach(constraint -> reported.set(constraint.number())));
    return new Offences(
        graph,
        all.stream().reduce((some, more) -> some.zip(more, Inbox::and)).orElseThrow(),
        reported);
  }

  /** Returns false if a recursion needs more rounds. */
  private boolean evaluate(int mostRounds) {
    List<Shards<Sender>> selected = selectTargets();
    long mostPairs = limits.mostPairs(graph.statementCount());
    if (!search.run(
        round ->
            Stream.concat(
                    selected.stream(), TargetSearch.send(graph, round, plan, mostPairs).stream())
                .toList(),
        mostRounds)) {
      return false;
    }
    checkIndependent();
    for (Stage stage : plan.stages()) {
      long before = 0;
      for (int round = 1; ; round++) {
        failing = decide(stage);
        if (!stage.recursive() || failing == before) {
          break;
        } else if (round > mostRounds) {
          return false;
        }
        before = failing;
      }
    }
    return true;
  }

  /**
   * Marks for the nodes that queries select. The graph gets their names, since it may lack them.
   */
  private List<Shards<Sender>> selectTargets() {
    List<Shards<Sender>> marks = new ArrayList<>();
    for (PlannedShape shape : plan.shapes()) {
      for (Target target : shape.targets()) {
        if (target instanceof Target.Selected selected) {
          int set = NodeMarks.focus(shape.number());
          Shards<Inbox> named =
              scope.shuffle(
                  new Batches(graph, scope, limits).select(selected.query()).map(NodeGraph::naming),
                  graph.partitions());
          graph = graph.withNames(named);
          marks.add(
              named.map(
                  entries ->
                      entries.forward(
                          (entry, out) -> {
                            NodeMarks.send(out, entry.getLong(), entry.getLong(), set);
                            entry.skip(entry.getInt());
                          })));
        }
      }
    }
    return marks;
  }

  private void checkIndependent() {
    BitSet asked = search.census().withValues;
    if (plan.constraintsOf(asked).anyMatch(Judge::testsText)) {
      search
          .marks()
          .advance(
              round ->
                  judges()
                      .zip(graph.names(), (judge, names) -> judge.testTexts(asked, names).marks()));
    }
    if (!inUse(one -> !LinkChecks.concernsValues(one)).isEmpty()) {
      search
          .marks()
          .advance(
              round -> {
                Shards<Inbox> verdicts =
                    scope.shuffle(Shards.concat(independentVerdicts(round)), graph.partitions());
                listed.add(verdicts);
                return judges()
                    .zip(verdicts, (judge, sent) -> judge.receive(new BitSet(), sent).marks());
              });
    }
  }

  private List<Shards<Sender>> independentVerdicts(Scope round) {
    BitSet used = search.census().used;
    List<Constraint> ofTexts = inUse(TextChecks::checks);
    List<Constraint> local = inUse(constraint -> constraint.condition() instanceof LocalCheck);
    List<Shards<Sender>> senders = new ArrayList<>();
    if (!inUse(LinkChecks::needsOnlyEdges).isEmpty()) {
      senders.add(search.links().map(links -> LinkChecks.ofEdges(links, used)));
    }
    if (!ofTexts.isEmpty()) {
      senders.add(TextChecks.run(graph, round, plan, search.links(), ofTexts));
    }
    if (!local.isEmpty()) {
      senders.addAll(
          new Batches(graph, round, limits).check(local, search.owners(), search.census().counts));
    }
    return senders;
  }

  /** One round of a stage. Returns how many nodes fail its shapes. */
  private long decide(Stage stage) {
    int[] shapes =
        stage.shapes().stream()
            .mapToInt(shape -> shape)
            .filter(search.census().used::get)
            .toArray();
    if (shapes.length == 0) {
      return 0;
    }
    BitSet linked = new BitSet();
    IntStream.of(shapes).filter(shape -> plan.shape(shape).hasLinks()).forEach(linked::set);
    return search
        .marks()
        .advance(
            round ->
                (linked.isEmpty()
                        ? judges()
                        : judges()
                            .zip(
                                verdicts(round, linked),
                                (judge, sent) -> judge.receive(linked, sent)))
                    .map(judge -> judge.decide(shapes).marks()),
            next ->
                next.sum(
                    marks ->
                        IntStream.of(shapes)
                            .mapToLong(
                                shape -> marks.get(NodeMarks.failing(shape)).getLongCardinality())
                            .sum()));
  }

  /** Only those shapes ask the owners of their values that will hear of a failed test. */
  private Shards<Inbox> verdicts(Scope round, BitSet shapes) {
    BitSet asking = new BitSet();
    if (shapes.intersects(search.census().withValues)) {
      judges().map(judge -> judge.withRejectedValues(shapes)).collect().forEach(asking::or);
    }
    Shards<Links> links = search.links();
    Shards<Sender> senders;
    if (asking.isEmpty()) {
      senders = links.map(part -> LinkChecks.ofValues(part, shapes, Map.of()));
    } else {
      Shards<Inbox> questions =
          round.shuffle(links.map(part -> LinkChecks.ask(part, asking)), graph.partitions());
      Shards<Inbox> answers =
          round.shuffle(judges().zip(questions, Judge::answer), graph.partitions());
      senders =
          links.zip(answers, (part, sent) -> LinkChecks.ofValues(part, shapes, rejected(sent)));
    }
    boolean reports = plan.shape(shapes.nextSetBit(0)).reports();
    Shards<Inbox> verdicts = (reports ? scope : round).shuffle(senders, graph.partitions());
    if (reports) {
      listed.add(verdicts);
    }
    return verdicts;
  }

  private static Map<Integer, RoaringBitmap> rejected(Inbox answers) {
    OwnedNodes.Collector terms = new OwnedNodes.Collector();
    answers.forEach(answer -> terms.add(answer.getInt(), answer.getInt()));
    return terms.sets();
  }

  /** Some constraints of the shapes that have focus nodes. */
  private List<Constraint> inUse(Predicate<Constraint> which) {
    return plan.constraintsOf(search.census().used).filter(which).toList();
  }

  private Shards<Judge> judges() {
    return search.owners().map(Judge::new);
  }
}
