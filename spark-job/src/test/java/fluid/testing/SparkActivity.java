package fluid.testing;

import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerBlockUpdated;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** What the shared session did while some code ran. */
public final class SparkActivity extends SparkListener {
  public int jobs;
  public int tasks;

  /** The cached partitions and shuffle blocks that were read. Work repeated in a task adds here. */
  public long reads;

  public long largestCachedBlock;
  public long mostBytesReadByOneTask;

  public static SparkActivity during(Runnable code) {
    SparkContext spark = TestSpark.session().sparkContext();
    SparkActivity activity = new SparkActivity();
    drain(spark);
    spark.addSparkListener(activity);
    try {
      code.run();
      drain(spark);
    } finally {
      spark.removeSparkListener(activity);
    }
    return activity;
  }

  @Override
  public void onJobStart(SparkListenerJobStart start) {
    jobs++;
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    tasks++;
    if (end.taskMetrics() == null) {
      return;
    }
    reads += end.taskMetrics().inputMetrics().recordsRead();
    reads += end.taskMetrics().shuffleReadMetrics().totalBlocksFetched();
    mostBytesReadByOneTask =
        Math.max(mostBytesReadByOneTask, end.taskMetrics().shuffleReadMetrics().totalBytesRead());
  }

  @Override
  public void onBlockUpdated(SparkListenerBlockUpdated update) {
    if (update.blockUpdatedInfo().blockId().isRDD()) {
      largestCachedBlock = Math.max(largestCachedBlock, update.blockUpdatedInfo().memSize());
    }
  }

  private static void drain(SparkContext spark) {
    try {
      spark.listenerBus().waitUntilEmpty(60_000);
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
  }
}
