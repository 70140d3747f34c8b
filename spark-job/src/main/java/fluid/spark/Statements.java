package fluid.spark;

import fluid.input.ReadReport;
import fluid.input.ReadTask;
import fluid.rdf.reader.StatementSink;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;

/** Statements that are yet to be read: files, or a Dataset of triples. */
public interface Statements {
  /** A guess at their number, from a sample and with compression allowed for; 0 if unknown. */
  long estimate();

  /**
   * An RDD with one partition for each task, which holds what {@code consume} makes of the task's
   * reader. The reader is closed when the task ends, so the iterator may be lazy.
   */
  <T> JavaRDD<T> read(JavaSparkContext spark, FlatMapFunction<ReadTask.Reader, T> consume);

  /** Reads everything on the calling thread, with no Spark job where the input is files. */
  ReadReport readInto(StatementSink sink);
}
