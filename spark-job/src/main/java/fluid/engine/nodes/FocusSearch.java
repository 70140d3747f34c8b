package fluid.engine.nodes;

import static java.util.Objects.requireNonNullElse;

import fluid.engine.graph.EdgePartition;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.shapes.Condition.Comparison;
import fluid.shapes.Constraint;
import fluid.shapes.PlannedShape;
import fluid.shapes.PropertyPath;
import fluid.shapes.ShapePlan;
import fluid.shapes.Target;
import fluid.shapes.ValueTest;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/**
 * Finds the focus nodes of all shapes, from the targets down. In each round, the shapes that have
 * new focus nodes tell the owners of their values.
 */
final class FocusSearch {
  private final NodeGraph graph;
  private final ShapePlan plan;

  /** As a broadcast: in a closure, each task would have to deserialize it anew. */
  private final Shards<ShapePlan> plans;

  private final long mostPairs;
  private final Kept<NodeMarks> marks;
  private final Kept<EdgePartition> walked;
  private Census census = new Census();

  /** What the driver learns of the focus nodes. */
  static final class Census implements Serializable {
    private static final long serialVersionUID = 1;

    /** The shapes that have new ones. */
    final BitSet fresh = new BitSet();

    /** The shapes that have values for their owners to test. */
    final BitSet withValues = new BitSet();

    /** The shapes that have any. */
    final BitSet used = new BitSet();

    /** By shape, unless there are none. */
    final HashMap<Integer, Long> counts = new HashMap<>();

    /** For each hub, the shapes whose focus node it is. */
    final HashMap<Id, BitSet> hubShapes = new HashMap<>();

    private void add(Census part) {
      fresh.or(part.fresh);
      withValues.or(part.withValues);
      part.counts.keySet().forEach(used::set);
      part.counts.forEach((shape, count) -> counts.merge(shape, count, Long::sum));
      hubShapes.putAll(part.hubShapes);
    }
  }

  FocusSearch(NodeGraph graph, Scope scope, ShapePlan plan, long mostPairs) {
    this.graph = graph;
    this.plan = plan;
    this.plans = scope.broadcast(plan, graph.partitions());
    this.mostPairs = mostPairs;
    marks = new Kept<>(scope, graph.edges().map(edges -> NodeMarks.none()));
    walked = new Kept<>(scope, graph.edges().map(edges -> Links.withPairs(null, null, List.of())));
  }

  Kept<NodeMarks> marks() {
    return marks;
  }

  Census census() {
    return census;
  }

  Shards<OwnedNodes> owners() {
    return owners(marks.get());
  }

  private Shards<OwnedNodes> owners(Shards<NodeMarks> own) {
    return plans.zip(graph.edges(), own, OwnedNodes::new);
  }

  Shards<Links> links() {
    Map<Id, BitSet> hubShapes = census.hubShapes;
    return owners().zip(walked.get(), (own, pairs) -> new Links(own, pairs, hubShapes));
  }

  /** Whether the owners of a shape's values have anything to say about them. */
  static boolean asksOwners(PlannedShape shape) {
    return !shape.properties().isEmpty()
        || shape.constraints().stream().anyMatch(FocusSearch::asksOwners);
  }

  static boolean asksOwners(Constraint constraint) {
    ValueTest test = constraint.condition().test();
    return test != null && !(test instanceof ValueTest.OfId);
  }

  /**
   * Runs the rounds, and returns false if a recursion needs more than are allowed.
   *
   * @param targets makes the senders of the first marks, in a scope that ends when they are
   *     received
   */
  boolean run(Function<Scope, List<Shards<Sender>>> targets, int mostRounds) {
    receive(round -> Shards.concat(targets.apply(round)));
    for (int rounds = 1; ; rounds++) {
      List<PlannedShape> fresh =
          census.fresh.stream().mapToObj(plan::shape).filter(PlannedShape::hasLinks).toList();
      walk(fresh.stream().filter(PlannedShape::needsWalk).toList());
      BitSet asking = new BitSet();
      fresh.stream().filter(FocusSearch::asksOwners).forEach(shape -> asking.set(shape.number()));
      if (asking.isEmpty() || rounds > mostRounds) {
        return asking.isEmpty();
      }
      receive(round -> links().map(links -> sendValues(links, asking)));
    }
  }

  private void receive(Function<Scope, Shards<Sender>> senders) {
    IdTable hubs = graph.hubs();
    List<Census> parts =
        marks.advance(
            round ->
                owners()
                    .zip(
                        round.shuffle(senders.apply(round), graph.partitions()), FocusSearch::next),
            next -> owners(next).map(own -> count(own, hubs)).collect());
    census = new Census();
    parts.forEach(census::add);
  }

  private void walk(List<PlannedShape> shapes) {
    List<Walks.Walk> walks = new ArrayList<>();
    List<Id> predicates = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (PlannedShape shape : shapes) {
      walks.add(
          new Walks.Walk(requireNonNullElse(shape.path(), PropertyPath.self()), shape.title()));
      predicates.add(Links.valuesOf(shape));
      for (Constraint constraint : shape.constraints()) {
        if (constraint.condition() instanceof Comparison comparison) {
          walks.add(new Walks.Walk(new PropertyPath.Link(comparison.predicate()), shape.title()));
          predicates.add(Links.othersOf(constraint));
        }
      }
      starts.addAll(
          Collections.nCopies(walks.size() - starts.size(), NodeMarks.fresh(shape.number())));
    }
    if (!walks.isEmpty()) {
      Shards<List<IdList>> from =
          owners().map(own -> starts.stream().map(own::get).map(own::ids).toList());
      walked.advance(
          round ->
              walked
                  .get()
                  .zip(
                      new Walks(graph, round, walks, mostPairs).from(from),
                      (earlier, pairs) -> Links.withPairs(earlier, pairs, predicates)));
    }
  }

  private static Sender sendValues(Links links, BitSet shapes) {
    return links.sendValues(
        shapes, (shape, ids, term, out) -> NodeMarks.send(out, ids, term, NodeMarks.values(shape)));
  }

  /** Adds the marks, and hands the nodes on to inner shapes as far as that needs no edge. */
  private static NodeMarks next(OwnedNodes own, Inbox sent) {
    ShapePlan plan = own.plan();
    Map<Integer, RoaringBitmap> received = own.receive(sent);
    List<String> classes = plan.classes();
    IntStream.range(0, classes.size())
        .map(NodeMarks::instances)
        .forEach(set -> own.addAll(set, received.getOrDefault(set, new RoaringBitmap())));
    plan.shapes().forEach(shape -> own.put(NodeMarks.fresh(shape.number()), new RoaringBitmap()));

    Deque<Map.Entry<Integer, RoaringBitmap>> open = new ArrayDeque<>();
    for (PlannedShape shape : plan.shapes()) {
      Optional.ofNullable(received.get(NodeMarks.focus(shape.number())))
          .ifPresent(nodes -> open.add(Map.entry(shape.number(), nodes)));
      for (Target target : shape.targets()) {
        if (target instanceof Target.Instances of) {
          open.add(
              Map.entry(
                  shape.number(),
                  own.get(NodeMarks.instances(Collections.binarySearch(classes, of.type())))));
        }
      }
      RoaringBitmap values = shape.hasLinks() ? received.get(NodeMarks.values(shape)) : null;
      if (values != null) {
        own.addAll(NodeMarks.values(shape), values);
        withSets(plan, shape).forEach(inner -> open.add(Map.entry(inner, values)));
      }
    }
    while (!open.isEmpty()) {
      PlannedShape shape = plan.shape(open.element().getKey());
      RoaringBitmap known = own.get(NodeMarks.focus(shape.number()));
      RoaringBitmap offered = open.remove().getValue();
      RoaringBitmap added = known.isEmpty() ? offered : RoaringBitmap.andNot(offered, known);
      own.addAll(NodeMarks.focus(shape.number()), added);
      own.addAll(NodeMarks.fresh(shape.number()), added);
      if (!shape.hasLinks() && !added.isEmpty()) {
        withSets(plan, shape).forEach(inner -> open.add(Map.entry(inner, added)));
      }
    }
    return own.marks();
  }

  /**
   * Plain operands get no focus nodes: with many alternatives, their sets would dwarf the graph.
   */
  private static Stream<Integer> withSets(ShapePlan plan, PlannedShape outer) {
    return outer.successors().stream().filter(inner -> !plan.shape(inner).isPlainOperand());
  }

  private static Census count(OwnedNodes own, IdTable hubs) {
    ShapePlan plan = own.plan();
    Census census = new Census();
    for (int shape = 0; shape < plan.shapes().size(); shape++) {
      census.fresh.set(shape, !own.get(NodeMarks.fresh(shape)).isEmpty());
      census.withValues.set(shape, !own.get(NodeMarks.values(plan.shape(shape))).isEmpty());
      if (!own.get(NodeMarks.focus(shape)).isEmpty()) {
        census.counts.put(shape, own.get(NodeMarks.focus(shape)).getLongCardinality());
      }
    }
    for (int hub = 0; hub < hubs.size(); hub++) {
      int node = own.find(hubs.ids().hi(hub), hubs.ids().lo(hub));
      if (node != IdTable.ABSENT) {
        BitSet shapes = new BitSet();
        census.counts.keySet().stream()
            .filter(shape -> own.get(NodeMarks.focus(shape)).contains(node))
            .forEach(shapes::set);
        census.hubShapes.put(hubs.ids().get(hub), shapes);
      }
    }
    return census;
  }
}
