package fluid.engine.shuffle;

import fluid.id.IdTable;
import fluid.id.RecentIds;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.collections4.IteratorUtils;

/** What one partition received in a shuffle, in no fixed order. It can be read only once. */
public final class Inbox {
  private static final int RECORDS_PER_TURN = 256;

  private final Iterator<Block> blocks;
  private Block block = new Block(new byte[0], 0);

  Inbox(Iterator<Block> blocks) {
    this.blocks = blocks;
  }

  /** This inbox and then another, both unread. */
  public Inbox and(Inbox other) {
    return new Inbox(IteratorUtils.chainedIterator(blocks, other.blocks));
  }

  /**
   * This unread inbox, with what {@code rewrite} puts in a second block for each record of the
   * first. That block is used again, so a record must be read before the next is asked for.
   */
  public Inbox rewritten(BiConsumer<Block, Block> rewrite) {
    Block into = new Block(new byte[0], 0);
    return new Inbox(
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return hasRecord();
          }

          @Override
          public Block next() {
            into.clear();
            for (int i = 0; i < RECORDS_PER_TURN && block.hasMore(); i++) {
              rewrite.accept(block, into);
            }
            return into;
          }
        });
  }

  /** Whether there is another record; if so, {@link #block} is at its start. */
  public boolean hasRecord() {
    return block.hasMore() || nextBlock();
  }

  private boolean nextBlock() {
    while (!block.hasMore() && blocks.hasNext()) {
      block = blocks.next();
    }
    return block.hasMore();
  }

  public Block block() {
    return block;
  }

  /** Calls {@code read}, which reads one record, for each record. */
  public void forEach(Consumer<Block> read) {
    while (hasRecord()) {
      read.accept(block);
    }
  }

  /** For records of two ids: visits each distinct one once. */
  public void forEachDistinctPair(Lookup.EntryVisitor visitor) {
    IdTable seen = new IdTable();
    while (hasRecord()) {
      long firstHi = block.getLong();
      long firstLo = block.getLong();
      long hi = block.getLong();
      long lo = block.getLong();
      if (seen.addNew(RecentIds.pair(firstHi, hi), RecentIds.pair(firstLo, lo))) {
        visitor.visit(firstHi, firstLo, hi, lo);
      }
    }
  }

  /** The row that {@code read} makes of each record. */
  public <R> Iterator<R> rows(Function<Block, R> read) {
    return Stream.iterate(this, Inbox::hasRecord, same -> same)
        .map(Inbox::block)
        .map(read)
        .iterator();
  }

  /** Sends on what {@code read} makes of each record, so that the inbox is never held whole. */
  public Sender forward(BiConsumer<Block, Outbox> read) {
    return out -> {
      for (int i = 0; i < RECORDS_PER_TURN && hasRecord(); i++) {
        read.accept(block, out);
      }
      return hasRecord();
    };
  }
}
