package fluid.engine.nodes;

import fluid.engine.graph.EdgePartition;
import fluid.engine.shuffle.Inbox;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.SortedIds;
import fluid.id.TermKind;
import fluid.shapes.ShapePlan;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.BitSetUtil;
import org.roaringbitmap.RoaringBitmap;

/** One task's view of the nodes that its partition owns, from which it makes the next marks. */
final class OwnedNodes {
  private final ShapePlan plan;
  private final EdgePartition edges;
  private final NodeMarks before;
  private NodeMarks marks;
  private @Nullable SortedIds rows;

  OwnedNodes(ShapePlan plan, EdgePartition edges, NodeMarks before) {
    this.plan = plan;
    this.edges = edges;
    this.before = before;
    marks = new NodeMarks(before.others(), new HashMap<>(before.sets()));
  }

  ShapePlan plan() {
    return plan;
  }

  EdgePartition edges() {
    return edges;
  }

  NodeMarks marks() {
    return marks;
  }

  RoaringBitmap get(int set) {
    return marks.get(set);
  }

  void put(int set, RoaringBitmap nodes) {
    marks.sets().compute(set, (key, old) -> nodes.isEmpty() ? null : nodes);
  }

  /** Sets that get the same nodes share them. */
  void addAll(int set, RoaringBitmap nodes) {
    if (!nodes.isEmpty()) {
      marks.sets().merge(set, nodes, (some, more) -> RoaringBitmap.or(some, more));
    }
  }

  /** Those of the nodes whose edges, if they have any, are spread. */
  RoaringBitmap withoutRows(RoaringBitmap nodes) {
    return RoaringBitmap.remove(nodes, 0L, (long) edges.ownRows());
  }

  private boolean isRow(int node) {
    return node < edges.ownRows();
  }

  long hi(int node) {
    return isRow(node) ? edges.ids().hi(node) : marks.others().ids().hi(node - edges.ownRows());
  }

  long lo(int node) {
    return isRow(node) ? edges.ids().lo(node) : marks.others().ids().lo(node - edges.ownRows());
  }

  IdList ids(RoaringBitmap nodes) {
    IdList ids = new IdList();
    nodes.forEach((int node) -> ids.add(hi(node), lo(node)));
    return ids;
  }

  /** The number of a node, or {@link IdTable#ABSENT} if it was never met. */
  int find(long hi, long lo) {
    int row = row(hi, lo);
    if (row != IdTable.ABSENT) {
      return row;
    }
    int other = marks.others().find(hi, lo);
    return other == IdTable.ABSENT ? other : edges.ownRows() + other;
  }

  /** Reads what {@link NodeMarks#send} sent, as the nodes for each set. */
  Map<Integer, RoaringBitmap> receive(Inbox sent) {
    IdTable others = IdTable.of(before.others().ids(), before.others().size());
    marks = new NodeMarks(others, marks.sets());
    Collector nodes = new Collector();
    sent.forEach(
        mark -> {
          int set = mark.getInt();
          int row = mark.getInt();
          nodes.add(
              set, row == NodeMarks.ID_FOLLOWS ? add(mark.getLong(), mark.getLong()) : row - 1);
        });
    return nodes.sets();
  }

  private int add(long hi, long lo) {
    int row = row(hi, lo);
    return row != IdTable.ABSENT ? row : edges.ownRows() + marks.others().add(hi, lo);
  }

  private int row(long hi, long lo) {
    if (rows == null) {
      rows = new SortedIds(edges.ids(), 0, edges.ownRows());
    }
    return TermKind.LITERAL.matches(lo) ? IdTable.ABSENT : rows.find(hi, lo);
  }

  /** Gathers nodes for many sets, in any order. */
  static final class Collector {
    /** Fewer are sorted sooner than a bit for each node of the partition is cleared and scanned. */
    private static final int FEW = 2000;

    private final Int2ObjectMap<IntArrayList> lists = new Int2ObjectOpenHashMap<>();

    void add(int set, int node) {
      listOf(set).add(node);
    }

    /** To add to. */
    IntArrayList listOf(int set) {
      return lists.computeIfAbsent(set, unused -> new IntArrayList());
    }

    Map<Integer, RoaringBitmap> sets() {
      Map<Integer, RoaringBitmap> sets = new HashMap<>();
      lists.forEach((set, nodes) -> sets.put(set, bitmapOf(nodes)));
      return sets;
    }

    private static RoaringBitmap bitmapOf(IntArrayList nodes) {
      if (nodes.size() < FEW) {
        nodes.unstableSort(null);
        return RoaringBitmap.bitmapOf(nodes.toIntArray());
      }
      BitSet sorted = new BitSet();
      nodes.forEach((int node) -> sorted.set(node));
      return BitSetUtil.bitmapOf(sorted);
    }
  }
}
