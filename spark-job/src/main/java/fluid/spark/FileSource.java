package fluid.spark;

import fluid.input.FileTask;
import fluid.input.InputFiles;
import fluid.input.ReadTask;
import fluid.io.InputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;

/** Reads files in Spark's tasks. */
record FileSource(InputFiles input) implements StatementSource {

  @Override
  public <T> JavaRDD<T> read(JavaSparkContext spark, FlatMapFunction<ReadTask.Reader, T> consume) {
    // As bytes, the tasks reach the executors whichever serializer the session is set to.
    List<byte[]> tasks =
        input.tasks(spark.defaultParallelism()).stream()
            .map(SerializationUtils::serialize)
            .toList();
    boolean local = input.files().stream().allMatch(InputFile::isLocal);
    Broadcast<SerializableConfiguration> settings =
        local ? null : spark.broadcast(new SerializableConfiguration(input.hadoop()));
    return spark
        .parallelize(tasks, tasks.size())
        .flatMap(
            task -> {
              Configuration hadoop =
                  settings == null ? new Configuration(false) : settings.value().value();
              ReadTask.Reader reader = SerializationUtils.<FileTask>deserialize(task).open(hadoop);
              TaskContext.get()
                  .addTaskCompletionListener((TaskCompletionListener) ended -> close(reader));
              return consume.call(reader);
            });
  }

  private static void close(ReadTask.Reader reader) {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
