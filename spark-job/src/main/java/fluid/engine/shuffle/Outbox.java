package fluid.engine.shuffle;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The blocks that one task is filling, one for each partition that it has something for. */
public final class Outbox {
  private static final long LEAST_BUDGET = 16 << 20;
  private static final long MOST_BUDGET = 64 << 20;

  /** Blocks are handed to Spark once they hold this many bytes together. */
  private final long budget;

  private final int sender;
  private final @Nullable Block[] blocks;
  private final IntArrayList addressed = new IntArrayList();
  private final Queue<Tuple2<Integer, Block>> ready = new ArrayDeque<>();

  /** The bytes written so far, but for those of {@link #last}, which is still being written. */
  private long bytes;

  private Block last = new Block(new byte[0], 0);
  private int flushes;

  Outbox(int sender, int partitions, long budget) {
    this.budget = budget;
    this.sender = sender;
    this.blocks = new Block[partitions];
  }

  /** The bytes of blocks that a task may hold if it has room for so many statements. */
  static long budget(long statements) {
    return Math.max(LEAST_BUDGET, Math.min(MOST_BUDGET, statements * Block.ID_BYTES));
  }

  /** The partition that owns the id with this high half. Each owns one range of ids. */
  public static int partitionOf(long hi, int partitions) {
    return (int) (((hi >>> 32) * partitions) >>> 32);
  }

  /** The partition that is sending. */
  public int sender() {
    return sender;
  }

  /** The number of partitions that can be addressed. */
  public int partitions() {
    return blocks.length;
  }

  /** Changes whenever new blocks begin, for writers that keep state within a block. */
  public int flushes() {
    return flushes;
  }

  /** The block for a partition, to be written to before the next call. */
  public Block to(int partition) {
    Block block = blocks[partition];
    if (block == null) {
      block = new Block(new byte[128], 0);
      blocks[partition] = block;
      addressed.add(partition);
    }
    bytes += last.size() - block.size();
    last = block;
    return block;
  }

  /** Starts a record with this id, in the block for the partition that owns it. */
  public Block toPartitionOf(long hi, long lo) {
    return to(partitionOf(hi, blocks.length)).putId(hi, lo);
  }

  /** All blocks of a sender, which is asked for more only when Spark has taken the last ones. */
  Iterator<Tuple2<Integer, Block>> drain(Sender source) {
    TaskContext task = TaskContext.get();
    return new Iterator<>() {
      private boolean more = true;

      @Override
      public boolean hasNext() {
        while (more && ready.isEmpty()) {
          task.killTaskIfInterrupted();
          more = source.sendSome(Outbox.this);
          if (!more || bytes + last.size() >= budget) {
            flush();
          }
        }
        return !ready.isEmpty();
      }

      @Override
      public Tuple2<Integer, Block> next() {
        return hasNext() ? ready.remove() : ready.element();
      }
    };
  }

  private void flush() {
    for (int i = 0; i < addressed.size(); i++) {
      int partition = addressed.getInt(i);
      ready.add(new Tuple2<>(partition, to(partition)));
      blocks[partition] = null;
    }
    addressed.clear();
    last = new Block(new byte[0], 0);
    bytes = 0;
    flushes++;
  }
}
