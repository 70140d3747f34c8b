package fluid.engine.shuffle;

import static org.assertj.core.api.Assertions.assertThat;

import fluid.testing.Losses;
import fluid.testing.TestSpark;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScopeTest {
  private static final AtomicInteger COMPUTED = new AtomicInteger();

  private final JavaSparkContext spark = TestSpark.context();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLongChainHoldsOnlyItsLastResultAndCheckpoint(boolean reliable, @TempDir Path folder)
      throws IOException {
    int cached = spark.getPersistentRDDs().size();
    int first = spark.emptyRDD().id();
    spark.setCheckpointDir(reliable ? folder.toString() : null);
    try (Scope scope = new Scope(spark, Tuning.DEFAULT)) {
      Shards<Long> counters = Shards.of(spark.parallelize(List.of(0L, 1000L), 2));
      Scope owner = scope.inner();
      for (int round = 0; round < 80; round++) {
        Scope next = scope.inner();
        counters = next.keep(counters.map(counter -> counter + 1));
        owner.close();
        owner = next;
      }

      assertThat(counters.collect()).containsExactly(80L, 1080L);
      assertThat(counters.rdd.toDebugString().lines().count()).isLessThan(30);
      // Those since the checkpoint are marked for caching, but hold no data.
      assertThat(spark.getPersistentRDDs()).hasSize(cached + 1 + 80 % 25);
      assertThat(Losses.cachedBlocks().stream().filter(block -> block.rddId() > first)).hasSize(4);
      assertThat(checkpoints(folder)).isEqualTo(reliable ? 1 : 0);
    } finally {
      spark.setCheckpointDir(null);
    }
    assertThat(spark.getPersistentRDDs()).hasSize(cached);
    assertThat(checkpoints(folder)).isZero();
  }

  /** Each round reads the one before it twice, which doubles the work if that is not cached. */
  @ParameterizedTest
  @ValueSource(ints = {20, 25, 45, 55})
  void aLossCostsEachRoundOnceMore(int lostAfter) {
    COMPUTED.set(0);
    int rounds = 56;
    try (Scope scope = new Scope(spark, Tuning.DEFAULT)) {
      Shards<Long> values = Shards.of(spark.parallelize(List.of(1L, 3L), 2));
      Scope owner = scope.inner();
      for (int round = 1; round <= rounds; round++) {
        Scope next = scope.inner();
        values = next.keep(values.zip(values, ScopeTest::add));
        owner.close();
        owner = next;
        if (round == lostAfter) {
          Losses.dropCaches(partition -> partition == 0);
        }
      }

      assertThat(values.collect()).containsExactly(1L << rounds, 3L << rounds);
    }
    assertThat(COMPUTED.get()).isBetween(2 * rounds + lostAfter, 2 * rounds + 2 * lostAfter);
  }

  private static long add(long a, long b) {
    assertThat(COMPUTED.incrementAndGet()).isLessThan(1000);
    return a + b;
  }

  @Test
  void aShuffleDeliversMoreThanAnOutboxHolds() {
    try (Scope scope = new Scope(spark, Tuning.DEFAULT)) {
      Shards<Sender> senders =
          Shards.of(spark.parallelize(List.of(3_000_000L), 1)).map(ScopeTest::countDown);

      Shards<Inbox> received = scope.shuffle(senders, 3);

      assertThat(received.sum(ScopeTest::sum)).isEqualTo(3_000_000L * 3_000_001 / 2);
      assertThat(received.slice(1, 2).sum(ScopeTest::sum)).isEqualTo(1_499_999_500_000L);
    }
  }

  @Test
  void aShuffleReachesTheLastOfVeryManyPartitions() {
    int partitions = 120_000;
    try (Scope scope = new Scope(spark, Tuning.DEFAULT)) {
      Shards<Sender> senders =
          Shards.of(spark.parallelize(List.of(1L, 2L), 2))
              .map(
                  factor ->
                      Sender.once(
                          out -> {
                            for (int to = 0; to < partitions; to += 7) {
                              out.to(partitions - 1 - to).putLong(factor * (to + 1));
                            }
                          }));

      Shards<Inbox> last = scope.shuffle(senders, partitions).slice(partitions - 8, partitions);

      assertThat(last.map(ScopeTest::sum).collect())
          .containsExactly(24L, 0L, 0L, 0L, 0L, 0L, 0L, 3L);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "7, 40", "40, 7", "70, 70"})
  void relaysDeliverEachRecordToItsPartition(int senders, int receivers) {
    Tuning relayed = Tuning.DEFAULT.withPartitionSize(1).withDirectPairs(0);
    try (Scope scope = new Scope(spark, relayed)) {
      Shards<Sender> all =
          scope
              .broadcast(0, senders)
              .map(
                  unused ->
                      Sender.once(
                          out -> {
                            for (int to = 0; to < receivers; to++) {
                              out.to(to).putLong((out.sender() + 1L) * to);
                            }
                          }));

      Shards<Inbox> received = scope.shuffle(all, receivers);

      assertThat(received.lineage.stored()).as("shuffles").hasSize(2);
      assertThat(received.map(ScopeTest::sum).collect())
          .isEqualTo(
              LongStream.range(0, receivers)
                  .mapToObj(to -> to * senders * (senders + 1) / 2)
                  .toList());
    }
  }

  @ParameterizedTest
  @CsvSource({"2448, 2", "10240, 1024", "180000, 4096"})
  void relaysLeaveFewOfThePairs(int partitions, int cores) {
    Relays relays = Relays.between(partitions, partitions, cores);

    long pairs = (long) partitions * (relays.senderGroups() + relays.receiverGroups());

    assertThat(Tuning.DEFAULT.needsRelays(partitions, partitions)).isTrue();
    assertThat(relays.count()).isGreaterThanOrEqualTo(cores);
    assertThat(pairs).isLessThan((long) partitions * partitions / 100);
  }

  @Test
  void aLargeShuffleCompressesTextAndDeliversAllKindsOfBlock() {
    String text = "http://example.org/long/and/alike/".repeat(500);
    String noise = new BigInteger(80_000, new Random(1)).toString(Character.MAX_RADIX);
    List<String> sent = List.of(text, noise, "short");
    try (Scope scope = new Scope(spark, Tuning.DEFAULT.withPartitionSize(99_999_999))) {
      Shards<Sender> senders =
          Shards.of(spark.parallelize(List.of(0, 1, 2), 3))
              .map(to -> Sender.once(out -> out.to(to).putText(sent.get(to))));

      Shards<String> received =
          scope.shuffle(senders, 3).map(in -> in.hasRecord() ? in.block().getText() : "");

      assertThat(received.collect()).isEqualTo(sent);
    }
    assertThat(BlockCompression.compress(new Block(new byte[0], 0).putText(text)).size())
        .isLessThan(text.length() / 10);
  }

  private static Sender countDown(long from) {
    long[] next = {from};
    return out -> {
      out.to((int) (next[0] % 3)).putLong(next[0]);
      return --next[0] > 0;
    };
  }

  private static long sum(Inbox numbers) {
    long sum = 0;
    while (numbers.hasRecord()) {
      sum += numbers.block().getLong();
    }
    return sum;
  }

  private static long checkpoints(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getFileName().toString().startsWith("rdd-")).count();
    }
  }
}
