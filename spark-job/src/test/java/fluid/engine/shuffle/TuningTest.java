package fluid.engine.shuffle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fluid.error.UsageException;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TuningTest {
  private static final long LOD_LAUNDROMAT = 38_000_000_000L;

  @Test
  void countsPartitionsForBillionsOfStatements() {
    assertThat(Tuning.DEFAULT.partitions(LOD_LAUNDROMAT, 1000)).isEqualTo(38_000);
    assertThat(Tuning.DEFAULT.overflows(LOD_LAUNDROMAT, 38_000)).isFalse();
    assertThat(Tuning.DEFAULT.overflows(LOD_LAUNDROMAT, 18_000)).isTrue();
    assertThat(withSize("4000000").partitions(LOD_LAUNDROMAT, 1000)).isEqualTo(10_000);
  }

  @Test
  void keepsCoresBusyUnlessPartitionsWouldBeTiny() {
    assertThat(Tuning.DEFAULT.partitions(2_000_000, 16)).isEqualTo(16);
    assertThat(withSize("4000000").partitions(500_000, 16)).isEqualTo(16);
    assertThat(Tuning.DEFAULT.partitions(17_000_000, 16)).isEqualTo(32);
    assertThat(Tuning.DEFAULT.partitions(100, 16)).isEqualTo(1);
    assertThat(Tuning.DEFAULT.partitions(0, 1)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "1500m, 2, 1",
    "8g, 4, 2",
    "8191m, 4, 1",
    "6144, 2, 3",
    "20g, 4, 4",
    "64g, , 1",
    ", 1, 1"
  })
  void sizesPartitionsByTheHeapOfATask(String memory, String cores, long millions) {
    SparkConf settings = new SparkConf(false).setMaster("yarn");
    Optional.ofNullable(memory).ifPresent(value -> settings.set("spark.executor.memory", value));
    Optional.ofNullable(cores).ifPresent(value -> settings.set("spark.executor.cores", value));

    assertThat(Tuning.of(settings).partitionSize()).isEqualTo(millions * 1_000_000);
    assertThat(Tuning.of(settings.set("spark.fluid.partitionSize", "5000")).partitionSize())
        .isEqualTo(5000);
  }

  @Test
  void localTasksShareThisHeap() {
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    int cores = Runtime.getRuntime().availableProcessors();

    assertThat(heapUnder("local")).hasValue(heap);
    assertThat(heapUnder("local[12]")).hasValue(heap / 12);
    assertThat(heapUnder("local[3, 2]")).hasValue(heap / 3);
    assertThat(heapUnder("local[*]")).hasValue(heap / cores);
    assertThat(heapUnder("local-cluster[2,1,1024]")).isEmpty();
  }

  @Test
  void homesCoverTensOfThousandsOfPartitionsInOrder() {
    assertThat(Outbox.partitionOf(0, 50_000)).isZero();
    assertThat(Outbox.partitionOf(Long.MAX_VALUE, 50_000)).isEqualTo(24_999);
    assertThat(Outbox.partitionOf(Long.MIN_VALUE, 50_000)).isEqualTo(25_000);
    assertThat(Outbox.partitionOf(-1, 50_000)).isEqualTo(49_999);
  }

  @ParameterizedTest
  @ValueSource(strings = {"999", "100000000", "1m", "-1000", ""})
  void refusesAPartitionSizeOutOfRange(String size) {
    assertThatThrownBy(() -> withSize(size))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("spark.fluid.partitionSize", "'" + size + "'");
  }

  private static OptionalLong heapUnder(String master) {
    return TaskHeap.mebibytes(new SparkConf(false).setMaster(master));
  }

  private static Tuning withSize(String size) {
    return Tuning.of(new SparkConf(false).set("spark.fluid.partitionSize", size));
  }
}
