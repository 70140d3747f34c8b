package fluid.engine.graph;

import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Sender;
import fluid.id.IdList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Sends each term's value from an edge partition to the partition that owns its vertex. */
public final class Push {
  private Push() {}

  /** Takes one of the values that arrive for a vertex. */
  public interface Receiver {
    void receive(int vertex, long hi, long lo);
  }

  /**
   * Sends the values, other than zero, of hubs and objects. Other subjects are owned here anyway.
   */
  public static Sender send(EdgePartition edges, IdList values) {
    return Sender.once(
        out -> {
          send(edges.ids(), values, edges.ownRows(), edges.rows(), out);
          send(edges.ids(), values, edges.rows(), edges.predicateTerm(0), out);
        });
  }

  public static void receive(VertexPartition vertices, Inbox sent, Receiver receiver) {
    Routes routes = vertices.routes();
    Long2IntOpenHashMap byKey = new Long2IntOpenHashMap(routes.count());
    byKey.defaultReturnValue(-1);
    for (int route = 0; route < routes.count(); route++) {
      byKey.put(key(routes.partition(route), routes.firstTerm(route)), route);
    }
    sent.forEach(
        block -> {
          int route = byKey.get(block.getLong());
          for (int place = block.getInt(); place > 0; place = block.getInt()) {
            receiver.receive(routes.vertex(route, place - 1), block.getLong(), block.getLong());
          }
        });
  }

  private static void send(IdList terms, IdList values, int from, int to, Outbox out) {
    for (int first = from, end = from; first < to; first = end) {
      int partition = Outbox.partitionOf(terms.hi(first), out.partitions());
      Block block = out.to(partition).putLong(key(out.sender(), first));
      for (; end < to && Outbox.partitionOf(terms.hi(end), out.partitions()) == partition; end++) {
        if (!values.isZero(end)) {
          block.putNumber(end - first + 1L).putId(values, end);
        }
      }
      block.putNumber(0);
    }
  }

  private static long key(int partition, int firstTerm) {
    return (long) partition << 32 | firstTerm;
  }
}
