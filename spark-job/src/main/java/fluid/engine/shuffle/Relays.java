package fluid.engine.shuffle;

import java.io.Serializable;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * The middle of a two-level shuffle. Spark pays for each pair of partitions that exchange anything,
 * so many senders and receivers are each put in groups, with one relay for each pair of groups. A
 * sender then addresses one relay for each group of receivers, and a receiver hears from one for
 * each group of senders. A relay only streams.
 */
record Relays(int senderGroups, int receiverGroups, int receivers) implements Serializable {
  /** A relay forwards what about this many partitions send. */
  private static final int PARTITIONS_PER_RELAY = 32;

  private static final int BLOCKS_PER_TURN = 64;

  /** As few relays as keep the cores busy, in the grid that has the fewest pairs. */
  static Relays between(int senders, int receivers, int cores) {
    int relays = Math.max(cores, Math.max(senders, receivers) / PARTITIONS_PER_RELAY);
    long best = Math.round(Math.sqrt((double) relays * senders / receivers));
    int senderGroups = (int) Math.max(1, Math.min(best, Math.min(senders, relays)));
    int receiverGroups = Math.min(receivers, (relays + senderGroups - 1) / senderGroups);
    return new Relays(senderGroups, receiverGroups, receivers);
  }

  int count() {
    return senderGroups * receiverGroups;
  }

  /** Sends each block of a sender to its relay, as its receiver, its length and its bytes. */
  Sender wrap(Sender sender) {
    return new Sender() {
      private @Nullable Iterator<Tuple2<Integer, Block>> blocks;

      @Override
      public boolean sendSome(Outbox out) {
        if (blocks == null) {
          blocks = new Outbox(out.sender(), receivers, Outbox.budget(0)).drain(sender);
        }
        int first = out.sender() % senderGroups * receiverGroups;
        for (int i = 0; i < BLOCKS_PER_TURN && blocks.hasNext(); i++) {
          Tuple2<Integer, Block> next = blocks.next();
          int receiver = next._1();
          out.to(first + receiver % receiverGroups)
              .putNumber(receiver)
              .putBytes(next._2(), next._2().size());
        }
        return blocks.hasNext();
      }
    };
  }

  /** Joins the blocks for each receiver. */
  static Sender forward(Inbox wrapped) {
    return out -> {
      for (int i = 0; i < BLOCKS_PER_TURN && wrapped.hasRecord(); i++) {
        Block record = wrapped.block();
        out.to(record.getInt()).take(record, record.getInt());
      }
      return wrapped.hasRecord();
    };
  }
}
