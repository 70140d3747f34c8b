package fluid.engine.graph;

import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Sender;
import fluid.graph.Vertices;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.Ranks;
import fluid.id.SortedIds;
import fluid.id.TermKind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.BitSet;

/**
 * The vertices that one partition owns: first the subjects of its {@link EdgePartition} that are no
 * hubs, then, sorted by id, the other terms that any edge partition mentions. The classes that a
 * step computes are a list with the same indexes.
 */
public final class VertexPartition implements Serializable {
  private static final long serialVersionUID = 1;

  /** The position in their triples that a range of terms has. */
  private static final int SUBJECT = 0;

  private static final int OBJECT = 1;
  private static final int PREDICATE = 2;

  private final IdList ids;
  private final int ownRows;
  private final BitSet subjects = new BitSet();

  /** All but those that occur only as a predicate. */
  private final BitSet inTriples = new BitSet();

  private final Routes routes;

  /** The subjects alone. */
  VertexPartition(EdgePartition edges) {
    ownRows = edges.ownRows();
    ids = new IdList(ownRows);
    routes = Routes.NONE;
    copyOwnRows(edges);
  }

  /** The subjects, and the vertices that were asked for with {@link #ask}. */
  VertexPartition(EdgePartition edges, Inbox asked) {
    ownRows = edges.ownRows();
    SortedIds rows = new SortedIds(edges.ids(), 0, ownRows);
    IdList unknown = new IdList();
    IntArrayList heads = new IntArrayList();
    IntArrayList vertices = new IntArrayList();
    IntArrayList roles = new IntArrayList();
    asked.forEach(
        block -> {
          heads.add(block.getInt());
          heads.add(block.getInt());
          heads.add(vertices.size());
          int role = block.getInt();
          for (int left = block.getInt(); left > 0; left--) {
            long hi = block.getLong();
            long lo = block.getLong();
            int row = rows.find(hi, lo);
            vertices.add(row == IdTable.ABSENT ? ownRows + unknown.size() : row);
            if (row == IdTable.ABSENT) {
              unknown.add(hi, lo);
              roles.add(role);
            }
          }
        });
    Ranks others = Ranks.of(unknown);
    ids = new IdList(ownRows + others.distinct().size());
    copyOwnRows(edges);
    ids.copy(ownRows, others.distinct(), 0, others.distinct().size());
    for (int i = 0; i < vertices.size(); i++) {
      int other = vertices.getInt(i) - ownRows;
      if (other >= 0) {
        vertices.set(i, ownRows + others.at(other));
        mark(vertices.getInt(i), roles.getInt(other));
      }
    }
    routes = new Routes(heads.toIntArray(), vertices.toIntArray());
  }

  /** Tells the owners of the terms in an edge partition that it needs routes to them. */
  static Sender ask(EdgePartition edges, boolean withPredicates) {
    return Sender.once(
        out -> {
          int firstPredicate = edges.predicateTerm(0);
          ask(edges.ids(), edges.ownRows(), edges.rows(), SUBJECT, out);
          ask(edges.ids(), edges.rows(), firstPredicate, OBJECT, out);
          if (withPredicates) {
            ask(edges.ids(), firstPredicate, edges.ids().size(), PREDICATE, out);
          }
        });
  }

  private static void ask(IdList terms, int from, int to, int role, Outbox out) {
    for (int first = from, end = from; first < to; first = end) {
      int partition = Outbox.partitionOf(terms.hi(first), out.partitions());
      while (end < to && Outbox.partitionOf(terms.hi(end), out.partitions()) == partition) {
        end++;
      }
      Block block = out.to(partition);
      block.putNumber(out.sender()).putNumber(first).putNumber(role).putNumber(end - first);
      for (int i = first; i < end; i++) {
        block.putId(terms, i);
      }
    }
  }

  public IdList ids() {
    return ids;
  }

  /** The first vertices, which are rows. They ascend, as do the others. */
  public int ownRows() {
    return ownRows;
  }

  public int size() {
    return ids.size();
  }

  /** The vertices that a summary reports. */
  public BitSet reported(Vertices which) {
    BitSet reported = (BitSet) (which == Vertices.SUBJECTS ? subjects : inTriples).clone();
    for (int vertex = 0; which == Vertices.RESOURCES && vertex < size(); vertex++) {
      if (!TermKind.isResource(ids.lo(vertex))) {
        reported.clear(vertex);
      }
    }
    return reported;
  }

  /** The vertices of the graph, among which the predicates may count. */
  public BitSet all(boolean withPredicates) {
    BitSet all = (BitSet) inTriples.clone();
    if (withPredicates) {
      all.set(0, size());
    }
    return all;
  }

  Routes routes() {
    return routes;
  }

  private void copyOwnRows(EdgePartition edges) {
    ids.copy(0, edges.ids(), 0, edges.ownRows());
    subjects.set(0, edges.ownRows());
    inTriples.set(0, edges.ownRows());
  }

  private void mark(int vertex, int role) {
    if (role == SUBJECT) {
      subjects.set(vertex);
    }
    if (role != PREDICATE) {
      inTriples.set(vertex);
    }
  }
}
