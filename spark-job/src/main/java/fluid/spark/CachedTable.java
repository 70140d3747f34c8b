package fluid.spark;

import fluid.io.Location;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;

/**
 * Rows that outlive what they were computed from, once a job has read them. They are checkpointed:
 * in the context's checkpoint folder if it has one, else on the executors. The last owner to
 * release them frees them.
 */
final class CachedTable {
  private final JavaSparkContext spark;
  private final JavaRDD<Object[]> held;
  private final AtomicInteger owners = new AtomicInteger(1);

  CachedTable(JavaSparkContext spark, JavaRDD<Object[]> rows) {
    this.spark = spark;
    held = rows.map(Datasets::withArrays).persist(StorageLevel.MEMORY_AND_DISK());
    if (spark.getCheckpointDir().isPresent()) {
      held.checkpoint();
    } else {
      held.rdd().localCheckpoint();
    }
  }

  JavaRDD<Object[]> rows() {
    return held.map(
        row ->
            Arrays.stream(row)
                .map(cell -> cell instanceof String[] list ? Arrays.asList(list) : cell)
                .toArray());
  }

  CachedTable retain() {
    owners.incrementAndGet();
    return this;
  }

  void release() {
    if (owners.decrementAndGet() == 0 && !spark.sc().isStopped()) {
      held.unpersist(false);
      if (held.getCheckpointFile().isPresent()) {
        Location.of(held.getCheckpointFile().get(), spark.hadoopConfiguration()).delete();
      }
    }
  }
}
