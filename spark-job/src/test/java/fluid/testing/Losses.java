package fluid.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.spark.MapOutputTrackerMaster;
import org.apache.spark.SparkEnv;
import org.apache.spark.storage.BlockId;
import org.apache.spark.storage.RDDBlockId;

/** Takes from the shared session what a lost executor would take. */
public final class Losses {
  private Losses() {}

  /** As the driver knows them, which hears of a removal before the executor does. */
  public static List<RDDBlockId> cachedBlocks() {
    List<RDDBlockId> blocks = new ArrayList<>();
    scala.collection.Iterator<BlockId> all =
        SparkEnv.get()
            .blockManager()
            .master()
            .getMatchingBlockIds(BlockId::isRDD, false)
            .iterator();
    while (all.hasNext()) {
      blocks.add((RDDBlockId) all.next());
    }
    blocks.removeIf(block -> !SparkEnv.get().blockManager().master().contains(block));
    return blocks;
  }

  /** Drops these partitions of every cached RDD. */
  public static void dropCaches(IntPredicate partitions) {
    for (RDDBlockId block : cachedBlocks()) {
      if (partitions.test(block.splitIndex())) {
        SparkEnv.get().blockManager().removeBlock(block, true);
      }
    }
  }

  /** Drops all caches and all shuffles. */
  public static void dropEverything() {
    dropCaches(partition -> true);
    ((MapOutputTrackerMaster) SparkEnv.get().mapOutputTracker()).removeOutputsOnExecutor("driver");
  }
}
