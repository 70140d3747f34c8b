package fluid.engine.nodes;

import fluid.engine.graph.EdgePartition;
import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.IntLists;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.graph.Labels;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import fluid.read.jena.Nodes;
import fluid.shapes.EdgeStep;
import fluid.shapes.JenaTerms;
import fluid.shapes.PlannedShape;
import fluid.shapes.ShapePlan;
import fluid.shapes.Target;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the instances of the classes that shapes name, and the nodes that are their targets. */
final class TargetSearch {
  private TargetSearch() {}

  /**
   * Marks for the owners: the instances, and the focus nodes of all targets but classes and
   * queries.
   */
  static List<Shards<Sender>> send(NodeGraph graph, Scope scope, ShapePlan plan, long mostPairs) {
    List<EdgeStep> steps = new ArrayList<>();
    List<Integer> stepShapes = new ArrayList<>();
    IdList nodes = new IdList();
    IntArrayList nodeShapes = new IntArrayList();
    for (PlannedShape shape : plan.shapes()) {
      for (Target target : shape.targets()) {
        if (target instanceof Target.StartsOf starts) {
          steps.add(starts.step());
          stepShapes.add(shape.number());
        } else if (target instanceof Target.OneNode one) {
          Id id = JenaTerms.id(Nodes.node(one.term()));
          nodes.add(id.hi(), id.lo());
          nodeShapes.add(shape.number());
        }
      }
    }
    List<Shards<Sender>> senders = new ArrayList<>();
    senders.add(
        graph
            .fromDriver(nodes)
            .map(
                ids ->
                    Sender.once(
                        out ->
                            IntStream.range(0, ids.size())
                                .forEach(
                                    node ->
                                        NodeMarks.send(
                                            out,
                                            ids,
                                            node,
                                            NodeMarks.focus(nodeShapes.getInt(node)))))));
    if (!steps.isEmpty()) {
      senders.add(graph.edges().map(edges -> sendStarts(edges, new Steps(steps), stepShapes)));
    }
    if (!plan.classes().isEmpty()) {
      senders.add(sendInstances(graph, scope, plan, mostPairs));
    }
    return senders;
  }

  private static Sender sendStarts(EdgePartition edges, Steps steps, List<Integer> shapes) {
    RecentIds recent = new RecentIds(14);
    IdList ids = edges.ids();
    return Sender.once(
        out ->
            steps.forEachMove(
                edges,
                (step, from, predicate, to) -> {
                  if (recent.isNew(Steps.key(step, ids.hi(from)), Steps.key(step, ids.lo(from)))) {
                    NodeMarks.send(out, edges, from, NodeMarks.focus(shapes.get(step)));
                  }
                }));
  }

  private static Shards<Sender> sendInstances(
      NodeGraph graph, Scope scope, ShapePlan plan, long mostPairs) {
    IdTable classes = IdTable.ofIris(plan.classes());
    Steps typing =
        Steps.of(
            plan.hierarchy().types().stream().map(predicate -> new EdgeStep(predicate, false)));
    if (graph.countTriples(List.of(Labels.only(plan.hierarchy().subclasses())))[0] == 0) {
      return graph
          .edges()
          .map(edges -> sendInstances(edges, typing, Types.withoutSubclasses(classes)));
    }
    Shards<Inbox> found =
        Lookup.all(
            scope,
            graph.edges().map(edges -> types(edges, typing)),
            superclasses(graph, scope, plan, classes, mostPairs));
    return graph
        .edges()
        .zip(found, (edges, entries) -> sendInstances(edges, typing, Types.of(entries, classes)));
  }

  /** A lookup table from a type to the classes that it is or lies below, which a walk finds. */
  private static Shards<Inbox> superclasses(
      NodeGraph graph, Scope scope, ShapePlan plan, IdTable classes, long mostPairs) {
    Walks.Walk down =
        new Walks.Walk(plan.hierarchy().downwards(), "the shapes' classes to their subclasses");
    Shards<Walks.Pairs> below =
        new Walks(graph, scope, List.of(down), mostPairs)
            .from(graph.fromDriver(classes.ids()).map(List::of));
    return scope.shuffle(
        below.map(
            pairs ->
                Sender.once(
                    out ->
                        pairs.forEach(
                            (walk, classHi, classLo, hi, lo) ->
                                out.toPartitionOf(hi, lo)
                                    .putNumber(Block.ID_BYTES)
                                    .putId(classHi, classLo)))),
        graph.partitions());
  }

  /** Some types, each with the indexes of the classes that it is or lies below. */
  private record Types(IdTable ids, IntLists classes) {
    static Types withoutSubclasses(IdTable classes) {
      IntLists own = new IntLists();
      IntStream.range(0, classes.size()).forEach(type -> own.add(type, type));
      return new Types(classes, own);
    }

    static Types of(Inbox entries, IdTable classes) {
      Types types = new Types(new IdTable(), new IntLists());
      entries.forEach(
          entry ->
              Lookup.readEntry(
                  entry,
                  (typeHi, typeLo, hi, lo) ->
                      types.classes.add(types.ids.add(typeHi, typeLo), classes.find(hi, lo))));
      return types;
    }
  }

  private static IdTable types(EdgePartition edges, Steps typing) {
    IdTable types = new IdTable();
    typing.forEachMove(edges, (step, from, predicate, to) -> types.add(edges.ids(), to));
    return types;
  }

  private static Sender sendInstances(EdgePartition edges, Steps typing, Types types) {
    IntLists above = types.classes();
    return Sender.once(
        out ->
            typing.forEachMove(
                edges,
                (step, from, predicate, to) -> {
                  int type = types.ids().find(edges.ids(), to);
                  for (int i = type == IdTable.ABSENT ? IntLists.END : above.first(type);
                      i != IntLists.END;
                      i = above.next(i)) {
                    NodeMarks.send(out, edges, from, NodeMarks.instances(above.value(i)));
                  }
                }));
  }
}
