package fluid.engine.shuffle;

import fluid.error.UsageException;
import java.io.Serializable;
import org.apache.spark.SparkConf;

/**
 * The sizes at which the engine spreads its work. No result depends on them.
 *
 * @param partitionSize the statements that one task holds
 * @param hubSize a subject with more statements is a hub: they are spread over all partitions
 * @param broadcastLimit the most vocabulary triples that are sent whole to every executor
 * @param linksPerTask the most links that one task finishes a connected-components pass with
 * @param directPairs the most pairs of partitions that exchange small blocks without {@link Relays}
 * @param largeRun the statements from which on a run spends time to save disk. The shuffles of
 *     fewer stay in the page cache, where their size costs little.
 */
public record Tuning(
    long partitionSize,
    long hubSize,
    long broadcastLimit,
    long linksPerTask,
    long directPairs,
    long largeRun)
    implements Serializable {
  public static final Tuning DEFAULT =
      new Tuning(1_000_000, 250_000, 1_000_000, 500_000, 16_000, 250_000_000);

  private static final String PARTITION_SIZE = "spark.fluid.partitionSize";

  /** To keep idle cores busy, partitions may shrink to one in this many of their size. */
  private static final int SMALLEST_SHARE = 32;

  /** The statements behind a block whose bytes cost about as much as Spark's handling of it. */
  private static final int SMALL_BLOCK = 2000;

  /** Beyond this many times the default size, partitions save little more. */
  private static final int LARGEST_MULTIPLE = 4;

  /**
   * With the partition size that the session sets, or else the default size for each GiB that a
   * task has. Fewer partitions mean fewer tasks, and far fewer shuffle blocks.
   */
  public static Tuning of(SparkConf settings) {
    long gibibytes = TaskHeap.mebibytes(settings).orElse(0) >> 10;
    long fitting = DEFAULT.partitionSize * Math.max(1, Math.min(gibibytes, LARGEST_MULTIPLE));
    String size = settings.get(PARTITION_SIZE, Long.toString(fitting));
    if (!size.matches("[1-9][0-9]{3,7}")) {
      throw new UsageException(
          "%s must be from 1000 to 99999999, but is '%s'.".formatted(PARTITION_SIZE, size));
    }
    return DEFAULT.withPartitionSize(Long.parseLong(size));
  }

  public Tuning withPartitionSize(long size) {
    return new Tuning(size, hubSize, broadcastLimit, linksPerTask, directPairs, largeRun);
  }

  public Tuning withHubSize(long size) {
    return new Tuning(partitionSize, size, broadcastLimit, linksPerTask, directPairs, largeRun);
  }

  public Tuning withBroadcastLimit(long limit) {
    return new Tuning(partitionSize, hubSize, limit, linksPerTask, directPairs, largeRun);
  }

  public Tuning withLinksPerTask(long links) {
    return new Tuning(partitionSize, hubSize, broadcastLimit, links, directPairs, largeRun);
  }

  public Tuning withDirectPairs(long pairs) {
    return new Tuning(partitionSize, hubSize, broadcastLimit, linksPerTask, pairs, largeRun);
  }

  public Tuning withLargeRun(long statements) {
    return new Tuning(
        partitionSize, hubSize, broadcastLimit, linksPerTask, directPairs, statements);
  }

  /** Whether this many partitions make a {@link #largeRun}. */
  public boolean isLarge(int partitions) {
    return partitions * partitionSize >= largeRun;
  }

  /** Whether a shuffle has so many small blocks that moving its bytes twice costs less. */
  boolean needsRelays(int senders, int receivers) {
    return (long) senders * receivers > directPairs
        && partitionSize / Math.min(senders, receivers) < SMALL_BLOCK;
  }

  /** Enough partitions that none is too large and, unless they would be tiny, no core is idle. */
  public int partitions(long statements, int cores) {
    long needed = (statements + partitionSize - 1) / partitionSize;
    if (needed >= cores) {
      return Math.toIntExact((needed + cores - 1) / cores * cores);
    }
    long worthwhile = statements * SMALLEST_SHARE / Math.min(partitionSize, DEFAULT.partitionSize);
    return (int) Math.max(1, Math.min(cores, worthwhile));
  }

  /** Whether this many partitions would be far too large. */
  public boolean overflows(long statements, int partitions) {
    return statements > 2 * partitionSize * partitions;
  }
}
