package fluid.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;

/** Gathers one small result from each partition. */
public final class TaskResults {
  private TaskResults() {}

  /**
   * The results in partition order, each of the one attempt that Spark accepted. They travel as
   * bytes, because the session's serializer may be a Kryo that cannot handle them.
   */
  public static <T, R extends Serializable> List<R> of(
      JavaRDD<T> data, Function<Iterator<T>, R> task) {
    return data
        .mapPartitions(part -> List.of(SerializationUtils.serialize(task.call(part))).iterator())
        .collect()
        .stream()
        .map(SerializationUtils::<R>deserialize)
        .toList();
  }
}
