package fluid.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.spark.MapOutputTrackerMaster;
import org.apache.spark.SparkEnv;
import org.apache.spark.storage.BlockManager;
import org.apache.spark.storage.RDDBlockId;

/** Takes from the shared session what a lost executor would take. */
public final class Losses {
  private Losses() {}

  /** Without those whose removal is under way, of which the driver hears first. */
  public static List<RDDBlockId> cachedBlocks() {
    BlockManager manager = SparkEnv.get().blockManager();
    List<RDDBlockId> blocks = new ArrayList<>();
    for (var all = manager.blockInfoManager().entries(); all.hasNext(); ) {
      if (all.next()._1() instanceof RDDBlockId block && manager.master().contains(block)) {
        blocks.add(block);
      }
    }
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
