package fluid.engine.shuffle;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ContextCleaner;
import org.apache.spark.HashPartitioner;
import org.apache.spark.ShuffleDependency;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.RDD;
import org.apache.spark.rdd.ShuffledRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Option;
import scala.Tuple2;

/**
 * Owns shuffles, caches, checkpoints and broadcasts, and releases them when it is closed. Spark can
 * still compute a released shuffle or cache again, should an executor be lost.
 */
public final class Scope implements AutoCloseable {
  /** The most kept results in a row before a checkpoint cuts the lineage. */
  private static final int MAX_DEPTH = 24;

  private final JavaSparkContext spark;
  private final Deque<Runnable> releases = new ArrayDeque<>();

  public Scope(JavaSparkContext spark) {
    this.spark = spark;
  }

  public JavaSparkContext spark() {
    return spark;
  }

  /** A scope that is closed with this one, if not before. */
  public Scope inner() {
    Scope inner = new Scope(spark);
    releases.push(inner::close);
    return inner;
  }

  /** Sends blocks to this many partitions. Once sent, they can be received any number of times. */
  public Shards<Inbox> shuffle(Shards<Sender> senders, int partitions) {
    JavaRDD<Tuple2<Integer, Block>> sent =
        Rdds.mapPartitions(
            senders.rdd, (index, in) -> new Outbox(index, partitions).drain(Shards.only(in)));
    ShuffledRDD<Integer, Block, Block> shuffled = shuffled(sent, partitions);
    int id = ((ShuffleDependency<?, ?, ?>) firstDependency(shuffled)).shuffleId();
    releases.push(senders.lineage.hold());
    releases.push(() -> deleteShuffle(id));
    JavaRDD<Parcel<Inbox>> received =
        Rdds.mapPartitions(shuffled.toJavaRDD(), (index, pairs) -> Shards.wrap(inbox(pairs)));
    return new Shards<>(received, partitions, senders.lineage);
  }

  /** Runs a job that computes the shards, and keeps them in memory or else on disk. */
  public <T extends Serializable> Shards<T> keep(Shards<T> shards) {
    JavaRDD<Parcel<T>> rdd = shards.rdd;
    Lineage lineage = shards.lineage.deeper();
    if (lineage.depth() <= MAX_DEPTH) {
      rdd.persist(StorageLevel.MEMORY_AND_DISK());
      releases.push(() -> uncache(rdd));
    } else {
      checkpoint(rdd);
      lineage = new Lineage(0, Set.of(new Lineage.Checkpoint(() -> deleteCheckpoint(rdd))));
    }
    releases.push(lineage.hold());
    Rdds.run(rdd, (task, in) -> Shards.only(in) != null);
    return new Shards<>(rdd, shards.count(), lineage);
  }

  /** Gives each of {@code count} shards the same value, which no task may change. */
  public <T extends Serializable> Shards<T> broadcast(T value, int count) {
    Broadcast<Parcel<T>> broadcast = spark.broadcast(new Parcel<>(value));
    releases.push(() -> broadcast.unpersist(false));
    JavaRDD<Parcel<T>> copies =
        Rdds.mapPartitions(
            spark.parallelize(List.of(), count),
            (index, none) -> List.of(broadcast.value()).iterator());
    return new Shards<>(copies, count, Lineage.NONE);
  }

  @Override
  public void close() {
    while (!releases.isEmpty()) {
      Runnable release = releases.pop();
      if (!spark.sc().isStopped()) {
        release.run();
      }
    }
  }

  @SuppressWarnings("unchecked")
  private static ShuffledRDD<Integer, Block, Block> shuffled(
      JavaRDD<Tuple2<Integer, Block>> sent, int partitions) {
    // An Integer hashes to itself, so the key of a block is its partition.
    RDD<?> pairs = JavaPairRDD.fromJavaRDD(sent).partitionBy(new HashPartitioner(partitions)).rdd();
    return ((ShuffledRDD<Integer, Block, Block>) pairs).setSerializer(new BlockSerializer());
  }

  /** By reflection, since the method returns a collection that differs between Scala versions. */
  @SuppressWarnings("unchecked")
  private static Object firstDependency(RDD<?> rdd) {
    try {
      return ((scala.Function1<Object, ?>) RDD.class.getMethod("dependencies").invoke(rdd))
          .apply(0);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Spark has no RDD.dependencies", e);
    }
  }

  private static Inbox inbox(Iterator<Tuple2<Integer, Block>> pairs) {
    Iterator<Block> blocks =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return pairs.hasNext();
          }

          @Override
          public Block next() {
            return pairs.next()._2();
          }
        };
    return new Inbox(List.of(blocks));
  }

  /**
   * Spark would wait for a garbage collection on the driver, by when the disks may be full. This
   * blocks, because the next job registers the shuffle anew in case it must be computed again, and
   * a removal that came after that would crash the scheduler.
   */
  private void deleteShuffle(int id) {
    Option<ContextCleaner> cleaner = spark.sc().cleaner();
    if (cleaner.isDefined()) {
      cleaner.get().doCleanupShuffle(id, true);
    }
  }

  /** Without a checkpoint folder, a second copy guards against the loss of one executor. */
  private void checkpoint(JavaRDD<?> rdd) {
    if (spark.getCheckpointDir().isPresent()) {
      rdd.persist(StorageLevel.MEMORY_AND_DISK()).checkpoint();
    } else {
      rdd.persist(
          spark.isLocal() ? StorageLevel.MEMORY_AND_DISK() : StorageLevel.MEMORY_AND_DISK_2());
      rdd.rdd().localCheckpoint();
    }
  }

  private static void uncache(JavaRDD<?> rdd) {
    rdd.unpersist(false);
  }

  private void deleteCheckpoint(JavaRDD<?> rdd) {
    uncache(rdd);
    if (rdd.getCheckpointFile().isPresent()) {
      Path folder = new Path(rdd.getCheckpointFile().get());
      try {
        folder.getFileSystem(spark.hadoopConfiguration()).delete(folder, true);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
