package fluid.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;

/**
 * The most bytes that a run held.
 *
 * @param heap in use after any collection, which includes the garbage of the old generation
 * @param liveHeap in use after a full collection; 0 if there was none
 * @param disk in Spark's working files and the output together, sampled once a second
 */
record Peaks(double seconds, long heap, long liveHeap, long disk) {
  /** The call must write to the runner's output. */
  static Peaks of(Runner runner, List<String> call) throws IOException {
    Path collections = runner.scratch().resolve("gc.log");
    File working = runner.scratch().resolve("spark").toFile();
    File output = runner.output().toFile();
    FileUtils.deleteQuietly(working);
    FileUtils.deleteQuietly(output);
    AtomicLong disk = new AtomicLong();
    Runnable sample = () -> disk.accumulateAndGet(size(working) + size(output), Math::max);
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    try {
      var unused = sampler.scheduleWithFixedDelay(sample, 1, 1, TimeUnit.SECONDS);
      String options = "-Xlog:gc:file=%s::filecount=0 -Dspark.local.dir=%s";
      double seconds =
          runner.withJavaOptions(options.formatted(collections, working)).check(call).seconds();
      sample.run();
      String log = Files.readString(collections);
      return new Peaks(seconds, mostAfter("Pause", log), mostAfter("Pause Full", log), disk.get());
    } finally {
      sampler.shutdownNow();
    }
  }

  private static long mostAfter(String collection, String log) {
    return Pattern.compile(collection + ".*->([0-9]+)M")
        .matcher(log)
        .results()
        .mapToLong(match -> Long.parseLong(match.group(1)) << 20)
        .max()
        .orElse(0);
  }

  /** A file that is deleted meanwhile counts as empty. */
  private static long size(File file) {
    File[] children = file.listFiles();
    return children == null ? file.length() : Arrays.stream(children).mapToLong(Peaks::size).sum();
  }
}
