package fluid.engine.nodes;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.ObjectFilter;
import fluid.engine.graph.Triples;
import fluid.engine.load.StatementIds;
import fluid.engine.shuffle.IntLists;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Sender;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.TermIds;
import fluid.shapes.Condition.Comparison;
import fluid.shapes.Constraint;
import fluid.shapes.PlannedShape;
import fluid.shapes.PropertyPath.Link;
import fluid.shapes.ShapePlan;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of a focus node and a value that one partition has. For a path of one predicate they
 * are edges of the graph. For any other they are <b>walked</b> edges, whose predicate names the
 * shape. The pairs of a hub, and all walked ones, are spread over the partitions by both their
 * nodes, so that equal values of one focus node still meet.
 */
final class Links {
  /** The most shapes that a pass visits for one edge or row, since a task holds what it sends. */
  private static final int SIBLINGS = 16;

  private static final int EVERY_ROW = Integer.MAX_VALUE;

  private final ShapePlan plan;
  private final Layer stated;
  private final Layer walked;
  private final NodeMarks marks;
  private final Map<Id, BitSet> hubShapes;

  interface RowVisitor {
    /**
     * Takes a row whose subject is a focus node.
     *
     * @param whole whether all its pairs are here, in the partition that owns it
     */
    void visit(int row, boolean whole);
  }

  interface PairsVisitor {
    /**
     * Like {@link RowVisitor}, with the edges from one up to another, which are a shape's pairs.
     */
    void visit(int row, boolean whole, int first, int end);
  }

  /** Some edges, with their predicates by id. */
  record Layer(EdgePartition edges, IdTable predicates) {
    Layer(EdgePartition edges) {
      this(edges, edges.ids().range(edges.predicateTerm(0), edges.ids().size()).distinct());
    }
  }

  /** The edges of one predicate in a layer. */
  record Column(EdgePartition edges, int predicate) {
    IdList ids() {
      return edges.ids();
    }

    /** The local term numbers of a row's objects. */
    IntArrayList objects(int row) {
      IntArrayList objects = new IntArrayList();
      for (int edge = edges.firstEdge(row); edge < edges.endEdge(row); edge++) {
        if (edges.predicate(edge) == predicate) {
          objects.add(edges.object(edge));
        }
      }
      return objects;
    }
  }

  /**
   * @param hubShapes for each hub, the shapes whose focus node it is
   */
  Links(OwnedNodes own, EdgePartition walked, Map<Id, BitSet> hubShapes) {
    this.plan = own.plan();
    this.stated = new Layer(own.edges());
    this.walked = new Layer(walked);
    this.marks = own.marks();
    this.hubShapes = hubShapes;
  }

  /** The predicate of the walked edges to a shape's values. */
  static Id valuesOf(PlannedShape shape) {
    return TermIds.iri("values of " + shape.number());
  }

  /** The predicate of the walked edges to what a {@link Comparison} compares them with. */
  static Id othersOf(Constraint comparison) {
    return TermIds.iri("others of " + comparison.number());
  }

  /** Earlier walked edges, and new pairs under the predicate of their walk. */
  static EdgePartition withPairs(
      @Nullable EdgePartition earlier, Walks.@Nullable Pairs pairs, List<Id> ofWalks) {
    Triples triples = new Triples(0);
    IdTable predicates = new IdTable();
    StatementIds pair = new StatementIds();
    if (earlier != null) {
      IdList ids = earlier.ids();
      for (int row = 0; row < earlier.rows(); row++) {
        pair.setSubject(ids.hi(row), ids.lo(row));
        for (int edge = earlier.firstEdge(row); edge < earlier.endEdge(row); edge++) {
          pair.setObject(ids.hi(earlier.object(edge)), ids.lo(earlier.object(edge)));
          triples.add(
              pair,
              predicates.add(ids, earlier.predicateTerm(earlier.predicate(edge))),
              ObjectFilter.Detail.ALL);
        }
      }
    }
    if (pairs != null) {
      pairs.forEach(
          (walk, startHi, startLo, endHi, endLo) -> {
            pair.setSubject(startHi, startLo);
            pair.setObject(endHi, endLo);
            triples.add(pair, predicates.add(ofWalks.get(walk)), ObjectFilter.Detail.ALL);
          });
    }
    Triples.Grouped all = triples.group();
    return new EdgePartition(
        all.rows(), all.subjects(), predicates.ids(), all.objects(), new IdTable());
  }

  ShapePlan plan() {
    return plan;
  }

  EdgePartition stated() {
    return stated.edges();
  }

  Column values(PlannedShape shape) {
    return shape.path() instanceof Link link
        ? column(stated, TermIds.iri(link.iri()))
        : column(walked, valuesOf(shape));
  }

  /** In the same layer as the values. */
  Column others(PlannedShape shape, Constraint constraint) {
    return shape.needsWalk()
        ? column(walked, othersOf(constraint))
        : column(stated, TermIds.iri(((Comparison) constraint.condition()).predicate()));
  }

  /** Visits, in the layer of the shape's values, at least the rows that have any of its pairs. */
  void forEachRow(PlannedShape shape, RowVisitor visitor) {
    if (!shape.needsWalk()) {
      forEachStatedRow(shape, visitor);
      return;
    }
    for (int row = 0; row < walked.edges().rows(); row++) {
      visitor.visit(row, false);
    }
  }

  void forEachStatedRow(PlannedShape shape, RowVisitor visitor) {
    EdgePartition edges = stated();
    marks
        .get(NodeMarks.focus(shape.number()))
        .forEach(
            (int node) -> {
              if (node < edges.ownRows()) {
                visitor.visit(node, true);
              }
            });
    for (int row = edges.ownRows(); row < edges.rows(); row++) {
      BitSet shapes = hubShapes.get(edges.ids().get(row));
      if (shapes != null && shapes.get(shape.number())) {
        visitor.visit(row, false);
      }
    }
  }

  /**
   * Groups of shapes that have the same rows, and so can share {@link #forEachPairs}. Shapes that
   * need values are visited for every row, and the others only for the edges of their predicate.
   */
  List<List<PlannedShape>> siblings(Stream<PlannedShape> shapes) {
    List<List<PlannedShape>> groups = new ArrayList<>();
    for (List<PlannedShape> sameRows :
        shapes.collect(groupingBy(this::rowsKey, LinkedHashMap::new, toList())).values()) {
      int first = groups.size();
      Int2IntOpenHashMap visits = new Int2IntOpenHashMap();
      for (PlannedShape shape : sameRows) {
        int occasion = shape.needsValues() ? EVERY_ROW : values(shape).predicate();
        if (occasion != IdTable.ABSENT) {
          int group = first + visits.addTo(occasion, 1) / SIBLINGS;
          if (group == groups.size()) {
            groups.add(new ArrayList<>());
          }
          groups.get(group).add(shape);
        }
      }
    }
    return groups;
  }

  private List<?> rowsKey(PlannedShape shape) {
    return shape.needsWalk()
        ? List.of()
        : List.of(
            marks.get(NodeMarks.focus(shape.number())),
            hubShapes.values().stream().map(shapes -> shapes.get(shape.number())).toList());
  }

  /**
   * Like {@link #forEachRow} for each of some {@link #siblings}, in one pass over the edges. A row
   * without pairs goes only to the shapes that need values.
   */
  void forEachPairs(List<PlannedShape> siblings, Function<PlannedShape, PairsVisitor> visitorOf) {
    PairsVisitor[] visitors = siblings.stream().map(visitorOf).toArray(PairsVisitor[]::new);
    EdgePartition edges = values(siblings.get(0)).edges();
    IntLists byPredicate = new IntLists();
    for (int i = 0; i < visitors.length; i++) {
      int predicate = values(siblings.get(i)).predicate();
      if (predicate != IdTable.ABSENT) {
        byPredicate.add(predicate, i);
      }
    }
    int[] needing =
        IntStream.range(0, visitors.length).filter(i -> siblings.get(i).needsValues()).toArray();
    int[] lastRows = new int[visitors.length];
    Arrays.fill(lastRows, -1);
    forEachRow(
        siblings.get(0),
        (row, whole) -> {
          int rowEnd = edges.endEdge(row);
          for (int first = edges.firstEdge(row), end = first; first < rowEnd; first = end) {
            int predicate = edges.predicate(first);
            do {
              end++;
            } while (end < rowEnd && edges.predicate(end) == predicate);
            for (int i = byPredicate.first(predicate); i != IntLists.END; i = byPredicate.next(i)) {
              visitors[byPredicate.value(i)].visit(row, whole, first, end);
              lastRows[byPredicate.value(i)] = row;
            }
          }
          for (int i : needing) {
            if (lastRows[i] != row) {
              visitors[i].visit(row, whole, rowEnd, rowEnd);
            }
          }
        });
  }

  /** Takes a value of a shape, by its local term number. */
  interface ValueSender {
    void send(PlannedShape shape, IdList ids, int term, Outbox out);
  }

  /** Sends each distinct value of some shapes, unless it {@link PassesById}. */
  Sender sendValues(BitSet shapes, ValueSender sender) {
    boolean[] open = withUnclearedObjects();
    Stream<PlannedShape> asking =
        shapes.stream()
            .mapToObj(plan::shape)
            .filter(shape -> values(shape).predicate() != IdTable.ABSENT)
            .filter(shape -> shape.needsWalk() || open[values(shape).predicate()]);
    return inTurns(siblings(asking), (group, out) -> sendValues(group, sender, out));
  }

  private void sendValues(List<PlannedShape> siblings, ValueSender sender, Outbox out) {
    EdgePartition edges = values(siblings.get(0)).edges();
    IdList ids = edges.ids();
    OwnedNodes.Collector found = new OwnedNodes.Collector();
    forEachPairs(
        siblings,
        shape -> {
          IntArrayList terms = found.listOf(shape.number());
          return (row, whole, first, end) -> {
            for (int edge = first; edge < end; edge++) {
              terms.add(edges.object(edge));
            }
          };
        });
    found
        .sets()
        .forEach(
            (number, terms) -> {
              PlannedShape shape = plan.shape(number);
              PassesById settled = new PassesById(plan, shape);
              for (int term : terms.toArray()) {
                if (!settled.test(ids.hi(term), ids.lo(term))) {
                  sender.send(shape, ids, term, out);
                }
              }
            });
  }

  /** By stated predicate: whether it has an object that is still to be tested. */
  private boolean[] withUnclearedObjects() {
    EdgePartition edges = stated();
    IdList ids = edges.ids();
    boolean[] cleared = new boolean[ids.size()];
    for (int term = edges.rows(); term < ids.size(); term++) {
      cleared[term] = LiteralScreen.isCleared(ids.hi(term), ids.lo(term));
    }
    boolean[] open = new boolean[edges.predicateCount()];
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      int object = edges.object(edge);
      open[edges.predicate(edge)] |= object != Triples.NO_OBJECT && !cleared[object];
    }
    return open;
  }

  /** Sends what {@code send} makes of one item after the other, so that not all is held at once. */
  static <T> Sender inTurns(List<T> items, BiConsumer<T, Outbox> send) {
    Iterator<T> open = items.iterator();
    return out -> {
      if (open.hasNext()) {
        send.accept(open.next(), out);
      }
      return open.hasNext();
    };
  }

  private static Column column(Layer layer, Id predicate) {
    return new Column(layer.edges(), layer.predicates().find(predicate));
  }
}
