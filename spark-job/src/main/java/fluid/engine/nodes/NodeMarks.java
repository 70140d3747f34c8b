package fluid.engine.nodes;

import fluid.engine.graph.EdgePartition;
import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Outbox;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.shapes.PlannedShape;
import java.io.Serializable;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/**
 * Sets of the nodes that one partition owns. A node's number is its row in the partition's edges
 * or, after those, its place in {@code others}. Each round makes a new instance, and no set is
 * changed once it is in one.
 *
 * @param others the nodes that were met and are no rows here: objects, hubs and constants
 * @param sets by the keys that the static methods give. An empty one may be absent.
 */
record NodeMarks(IdTable others, Map<Integer, RoaringBitmap> sets) implements Serializable {
  /** In a mark, in place of one more than a row. */
  static final int ID_FOLLOWS = 0;

  private static final int KINDS = 7;
  private static final RoaringBitmap EMPTY = new RoaringBitmap();

  static NodeMarks none() {
    return new NodeMarks(new IdTable(), Map.of());
  }

  static int focus(int shape) {
    return shape * KINDS;
  }

  /** The focus nodes that the last round added. */
  static int fresh(int shape) {
    return shape * KINDS + 1;
  }

  /** The values of the shape's focus nodes, if it has to ask their owners about them. */
  static int values(PlannedShape shape) {
    return shape.hasLinks() ? shape.number() * KINDS + 2 : focus(shape.number());
  }

  static int failing(int shape) {
    return shape * KINDS + 3;
  }

  /** The focus nodes that fail one constraint. */
  static int failed(int constraint) {
    return constraint * KINDS + 4;
  }

  /** The values that a constraint's test of their text rejects. */
  static int rejected(int constraint) {
    return constraint * KINDS + 5;
  }

  /** By the index of the class in {@link ShapePlan#classes}. */
  static int instances(int type) {
    return type * KINDS + 6;
  }

  /** Tells the owner of a node to add it to a set. */
  static void send(Outbox out, IdList nodes, int node, int set) {
    send(out, nodes.hi(node), nodes.lo(node), set);
  }

  static void send(Outbox out, long hi, long lo, int set) {
    owner(out, hi).putNumber(set).putNumber(ID_FOLLOWS).putId(hi, lo);
  }

  /** For a local term number. A row's owner has the same edges, and needs no id. */
  static void send(Outbox out, EdgePartition edges, int term, int set) {
    if (term < edges.ownRows()) {
      owner(out, edges.ids().hi(term)).putNumber(set).putNumber(term + 1L);
    } else {
      send(out, edges.ids(), term, set);
    }
  }

  private static Block owner(Outbox out, long hi) {
    return out.to(Outbox.partitionOf(hi, out.partitions()));
  }

  /** For each group of sets, how many nodes are in any of it. */
  long[] unionSizes(int[][] groups) {
    return Stream.of(groups)
        .map(group -> RoaringBitmap.or(IntStream.of(group).mapToObj(this::get).iterator()))
        .mapToLong(RoaringBitmap::getLongCardinality)
        .toArray();
  }

  RoaringBitmap get(int set) {
    return sets.getOrDefault(set, EMPTY);
  }
}
