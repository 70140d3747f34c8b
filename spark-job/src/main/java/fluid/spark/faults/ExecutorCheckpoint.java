package fluid.spark.faults;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.BlockResult;
import org.apache.spark.storage.RDDBlockId;
import org.apache.spark.storage.StorageLevel;
import scala.Option;
import scala.reflect.ClassTag$;

/**
 * Cuts the lineage of a cached RDD without a checkpoint folder. Like Spark's local checkpoint, it
 * reads the cached blocks by their ids. Unlike that, it leaves the source's lineage on the driver:
 * when a job misses a block, {@link SparkJobs} has the source computed again and repeats the job.
 */
public final class ExecutorCheckpoint<T> {
  /** One job gives up when it has lost the same checkpoint more often than this. */
  private static final int MOST_RESTORES = 3;

  /** Those in use, by the message with which a task reports their loss. */
  private static final Map<String, ExecutorCheckpoint<?>> OPEN = new ConcurrentHashMap<>();

  private final JavaRDD<T> source;
  private final Runnable restore;

  /**
   * @param restore runs a job that fills the source's cache again
   */
  public ExecutorCheckpoint(JavaRDD<T> source, Runnable restore) {
    this.source = source;
    this.restore = restore;
  }

  /** For blocks that are costly or impossible to compute again: two copies on a cluster. */
  public static StorageLevel storageLevel(JavaSparkContext spark) {
    return spark.isLocal() ? StorageLevel.MEMORY_AND_DISK() : StorageLevel.MEMORY_AND_DISK_2();
  }

  /** Marks the source for caching. From now on, the checkpoint is restored if it is missed. */
  public void open() {
    source.persist(storageLevel(JavaSparkContext.fromSparkContext(source.context())));
    OPEN.put(lossMessage(), this);
  }

  /** Drops the blocks. It can be opened again. */
  public void close() {
    OPEN.remove(lossMessage());
    if (!source.context().isStopped()) {
      source.unpersist(false);
    }
  }

  /** The elements of the source, as an RDD that depends on nothing. */
  public JavaRDD<T> rdd() {
    Blocks<T> blocks = new Blocks<>(source.id(), lossMessage());
    return JavaSparkContext.fromSparkContext(source.context())
        .parallelize(List.of(), source.getNumPartitions())
        .<T>mapPartitionsWithIndex((index, none) -> blocks.read(index).iterator(), false)
        .setName("ExecutorCheckpoint");
  }

  /**
   * Restores the checkpoint whose loss made a job fail, and tells whether there was one.
   *
   * @param restored those restored for this job so far, to which it is added
   */
  static boolean restoreAfter(Throwable failure, List<ExecutorCheckpoint<?>> restored) {
    // Of a failure on another machine, Spark may have kept only the text.
    String causes = ExceptionUtils.getThrowableList(failure).toString();
    for (Map.Entry<String, ExecutorCheckpoint<?>> open : OPEN.entrySet()) {
      ExecutorCheckpoint<?> lost = open.getValue();
      if (causes.contains(open.getKey()) && Collections.frequency(restored, lost) < MOST_RESTORES) {
        restored.add(lost);
        lost.restore.run();
        return true;
      }
    }
    return false;
  }

  private String lossMessage() {
    return "Checkpoint block rdd_" + source.id() + "_* is lost";
  }

  /** The cached blocks of an RDD, wherever they are. */
  private record Blocks<T>(int rdd, String lossMessage) implements Serializable {
    /** Reads to the end, since only then does Spark unlock the block. */
    @SuppressWarnings("unchecked")
    List<T> read(int partition) {
      Option<BlockResult> block =
          SparkEnv.get()
              .blockManager()
              .get(new RDDBlockId(rdd, partition), ClassTag$.MODULE$.apply(Object.class));
      if (block.isEmpty()) {
        throw new IllegalStateException(lossMessage);
      }
      List<T> elements = new ArrayList<>();
      for (scala.collection.Iterator<Object> data = block.get().data(); data.hasNext(); ) {
        elements.add((T) data.next());
      }
      return elements;
    }
  }
}
