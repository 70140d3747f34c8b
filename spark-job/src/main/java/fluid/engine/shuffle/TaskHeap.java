package fluid.engine.shuffle;

import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;

/** The share of an executor's heap that falls to each task running in it. */
final class TaskHeap {
  private static final Pattern LOCAL = Pattern.compile("local(?:\\[(\\*|[1-9][0-9]*).*])?");
  private static final String MEMORY = "spark.executor.memory";
  private static final String CORES = "spark.executor.cores";

  private TaskHeap() {}

  /** Empty where the cluster decides the size of its executors. */
  static OptionalLong mebibytes(SparkConf settings) {
    Matcher local = LOCAL.matcher(settings.get("spark.master", ""));
    if (local.matches()) {
      Runtime jvm = Runtime.getRuntime();
      String threads = local.group(1) == null ? "1" : local.group(1);
      int tasks = threads.equals("*") ? jvm.availableProcessors() : Integer.parseInt(threads);
      return OptionalLong.of((jvm.maxMemory() >> 20) / tasks);
    }
    int cores = settings.getInt(CORES, 0);
    return cores > 0 && settings.contains(MEMORY)
        ? OptionalLong.of(settings.getSizeAsMb(MEMORY) / cores)
        : OptionalLong.empty();
  }
}
