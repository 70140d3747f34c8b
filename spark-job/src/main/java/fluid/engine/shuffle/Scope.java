package fluid.engine.shuffle;

import fluid.engine.shuffle.Lineage.Stored;
import fluid.read.io.Uninterrupted;
import fluid.spark.Rdds;
import fluid.spark.faults.Checksummed;
import fluid.spark.faults.ExecutorCheckpoint;
import fluid.spark.faults.FolderCheckpoints;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.collections4.IteratorUtils;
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
 * Owns shuffles, caches, checkpoints and broadcasts, and frees their space when it is closed.
 *
 * <p>After a loss, Spark may need a freed shuffle or cache to compute a later result again. It then
 * computes that once, and stores it until no result depends on it any more; see {@link Lineage}.
 */
public final class Scope implements AutoCloseable {
  /** The most kept results in a row before a checkpoint cuts the lineage. */
  private static final int MAX_DEPTH = 24;

  private final JavaSparkContext spark;
  private final Tuning tuning;
  private final Deque<Runnable> releases = new ArrayDeque<>();

  public Scope(JavaSparkContext spark, Tuning tuning) {
    this.spark = spark;
    this.tuning = tuning;
  }

  public JavaSparkContext spark() {
    return spark;
  }

  /** A scope that is closed with this one, if not before. */
  public Scope inner() {
    Scope inner = new Scope(spark, tuning);
    releases.push(inner::close);
    return inner;
  }

  /** Sends blocks to this many partitions. Once sent, they can be received any number of times. */
  public Shards<Inbox> shuffle(Shards<Sender> senders, int partitions) {
    return shuffle(senders, partitions, Math.max(senders.count(), partitions));
  }

  /** For a shuffle that has more senders or receivers than the data has {@code fullPartitions}. */
  public Shards<Inbox> shuffle(Shards<Sender> senders, int partitions, int fullPartitions) {
    boolean large = tuning.isLarge(fullPartitions);
    if (!tuning.needsRelays(senders.count(), partitions)) {
      return shuffleDirectly(senders, partitions, large);
    }
    Relays relays = Relays.between(senders.count(), partitions, spark.defaultParallelism());
    Shards<Inbox> atRelays = shuffleDirectly(senders.map(relays::wrap), relays.count(), large);
    return shuffleDirectly(atRelays.map(Relays::forward), partitions, large);
  }

  /** A large shuffle is compressed, and its blocks grow with the heap of a task. */
  private Shards<Inbox> shuffleDirectly(Shards<Sender> senders, int partitions, boolean large) {
    long budget = Outbox.budget(large ? tuning.partitionSize() : 0);
    JavaRDD<Tuple2<Integer, Block>> sent =
        Rdds.mapPartitions(
            senders.rdd,
            (index, in) -> new Outbox(index, partitions, budget).drain(Shards.only(in)));
    ShuffledRDD<Integer, Block, Block> shuffled = shuffled(sent, partitions, large);
    int id = ((ShuffleDependency<?, ?, ?>) firstDependency(shuffled)).shuffleId();
    Stored files = new Stored(() -> {}, whileRunning(() -> deleteShuffle(id)));
    Lineage lineage = senders.lineage.withShuffle(files);
    own(files, lineage);
    JavaRDD<Checksummed<Inbox>> received =
        Rdds.mapPartitions(
            shuffled.toJavaRDD(), (index, pairs) -> Shards.wrap(inbox(index, pairs)));
    return new Shards<>(received, partitions, lineage);
  }

  /**
   * Runs a job that computes the shards, and keeps them in memory or else on disk. No task may
   * change them afterwards.
   */
  public <T extends Serializable> Shards<T> keep(Shards<T> shards) {
    if (shards.lineage.depth() >= MAX_DEPTH) {
      return checkpoint(shards);
    }
    Shards<T> kept = cache(shards);
    compute(shards);
    return kept;
  }

  /**
   * Like {@link #keep}, but the first job that needs the shards computes them, which saves a task
   * for each. What they are computed from should not be freed before that.
   */
  public <T extends Serializable> Shards<T> keepOnUse(Shards<T> shards) {
    return shards.lineage.depth() >= MAX_DEPTH ? keep(shards) : cache(shards);
  }

  private <T> Shards<T> cache(Shards<T> shards) {
    JavaRDD<Checksummed<T>> rdd = shards.rdd;
    Stored cache =
        new Stored(
            whileRunning(() -> rdd.persist(StorageLevel.MEMORY_AND_DISK())),
            whileRunning(() -> rdd.unpersist(false)));
    Lineage lineage = shards.lineage.withCache(cache);
    own(cache, lineage);
    return new Shards<>(rdd, shards.count(), lineage);
  }

  /** Runs a job that sends a shuffle of this scope, so that its senders' data may be freed. */
  public Shards<Inbox> sent(Shards<Inbox> shuffle) {
    compute(shuffle.slice(0, 1));
    return shuffle;
  }

  /** Gives each of {@code count} shards the same value, which no task may change. */
  public <T extends Serializable> Shards<T> broadcast(T value, int count) {
    Broadcast<Checksummed<T>> broadcast = spark.broadcast(new Checksummed<>(value));
    releases.push(whileRunning(() -> broadcast.unpersist(false)));
    JavaRDD<Checksummed<T>> copies =
        Rdds.mapPartitions(
            spark.parallelize(List.of(), count),
            (index, none) -> List.of(broadcast.value()).iterator());
    return new Shards<>(copies, count, Lineage.NONE);
  }

  @Override
  public void close() {
    if (!releases.isEmpty()) {
      Uninterrupted.run(this::releaseAll);
    }
  }

  /** One release that fails does not keep the others from running. */
  private void releaseAll() {
    RuntimeException failure = null;
    while (!releases.isEmpty()) {
      try {
        releases.pop().run();
      } catch (RuntimeException e) {
        failure = failure == null ? e : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Holds a lineage that ends in {@code last}, whose space is freed with this scope. */
  private void own(Stored last, Lineage lineage) {
    releases.push(last::evict);
    releases.push(lineage.hold());
  }

  /** In the context's checkpoint folder if it has one, else on the executors. */
  private <T> Shards<T> checkpoint(Shards<T> shards) {
    if (spark.getCheckpointDir().isPresent()) {
      return cut(shards, new Stored(() -> {}, FolderCheckpoints.mark(shards.rdd)), shards.rdd);
    }
    ExecutorCheckpoint<Checksummed<T>> checkpoint =
        new ExecutorCheckpoint<>(shards.rdd, () -> computeAgain(shards));
    return cut(shards, new Stored(checkpoint::open, checkpoint::close), checkpoint.rdd());
  }

  /** Fills a checkpoint, and returns the shards as {@code reader} gets them from there. */
  private <T> Shards<T> cut(Shards<T> shards, Stored checkpoint, JavaRDD<Checksummed<T>> reader) {
    Lineage lineage = Lineage.cutAt(checkpoint);
    releases.push(lineage.hold());
    compute(shards);
    return new Shards<>(reader, shards.count(), lineage);
  }

  /** For shards whose lineage has been let go. It may end at a checkpoint that is gone too. */
  private void computeAgain(Shards<?> shards) {
    try (Scope replay = new Scope(spark, tuning)) {
      replay.releases.push(shards.lineage.hold());
      compute(shards);
    }
  }

  /** Runs a job that computes the shards, and so fills what they need of {@link #keepOnUse}. */
  public <T> void compute(Shards<T> shards) {
    Rdds.run(shards.rdd, (task, in) -> Shards.only(in) != null);
  }

  /** A context that has stopped has freed everything, and refuses all calls. */
  private Runnable whileRunning(Runnable action) {
    return () -> {
      if (!spark.sc().isStopped()) {
        action.run();
      }
    };
  }

  @SuppressWarnings("unchecked")
  private ShuffledRDD<Integer, Block, Block> shuffled(
      JavaRDD<Tuple2<Integer, Block>> sent, int partitions, boolean compresses) {
    // An Integer hashes to itself, so the key of a block is its partition.
    RDD<?> pairs = JavaPairRDD.fromJavaRDD(sent).partitionBy(new HashPartitioner(partitions)).rdd();
    return ((ShuffledRDD<Integer, Block, Block>) pairs)
        .setSerializer(new BlockSerializer(compresses));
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

  /** Fails at a block that was meant for another partition. */
  static Inbox inbox(int partition, Iterator<Tuple2<Integer, Block>> pairs) {
    return new Inbox(
        IteratorUtils.transformedIterator(
            pairs,
            pair -> {
              if (pair._1() != partition) {
                throw BlockSerializer.damaged();
              }
              return pair._2();
            }));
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
}
