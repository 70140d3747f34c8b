package fluid.engine.faults;

import static org.assertj.core.api.Assertions.assertThat;

import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuning;
import fluid.engine.shuffle.Tuples;
import fluid.graph.Inference;
import fluid.graph.Vertices;
import fluid.id.IdTable;
import fluid.option.Options;
import fluid.spark.faults.Checksummed;
import fluid.summary.language.plan.SummaryJob;
import fluid.testing.EngineRun;
import fluid.testing.Engines;
import fluid.testing.Jobs;
import fluid.testing.Losses;
import fluid.testing.MemoryStatements;
import fluid.testing.Quad;
import fluid.testing.TaskHook;
import fluid.testing.TestSpark;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.BlockManager;
import org.apache.spark.storage.RDDBlockId;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag;
import scala.util.Left;

/** What leaves memory comes back whole, in a session that requires Kryo's registration. */
class SpillTest {
  private final JavaSparkContext spark = TestSpark.context();
  private final Set<String> spilled = new HashSet<>();

  @Test
  void aRunWhoseCachesAllSpillGivesTheSameTables() {
    List<Quad> graph =
        Quad.parse(
            "x a C; x p y; y a D; y p z; z q x; x owl:sameAs w; w r v; C rdfs:subClassOf D;"
                + " D rdfs:subClassOf E; p rdfs:range C");
    SummaryJob job =
        Jobs.of(
            Jobs.OPTIONS.with(Options.INFERENCE, Inference.INSIDE),
            Vertices.SUBJECTS,
            "b-(PC[rho], id, top)[sigma]");
    Tuning tuning = Tuning.DEFAULT.withPartitionSize(6).withBroadcastLimit(1);
    EngineRun expected = Engines.SEQUENTIAL.run(job, graph);
    int firstRdd = spark.emptyRDD().id();

    TaskHook.during(
        task -> spillAfter(firstRdd),
        () ->
            EngineRun.of(Engines.spark(tuning), job, MemoryStatements.of(graph))
                .assertSameAs(expected, "spilled"));

    assertThat(spilled)
        .contains("EdgePartition", "VertexPartition", "IdList", "IdMap", "Facts", "Vocabulary");
  }

  @Test
  void largeValuesComeBackWhole() {
    int size = 50_001;
    try (Scope scope = new Scope(spark, Tuning.DEFAULT)) {
      IdTable table = new IdTable();
      for (long n = 0; n < size; n++) {
        table.add(n, n * 0x9e3779b97f4a7c13L);
      }
      Shards<IdTable> tables = scope.broadcast(table, 1);

      IdTable copy = tables.collect().get(0);
      Tuples tuples = tables.map(SpillTest::pairs).collect().get(0);

      assertThat(copy).isNotSameAs(table);
      for (int n = 0; n < size; n++) {
        assertThat(copy.find(table.ids(), n)).isEqualTo(n);
      }
      assertThat(tuples.add(table.ids().range(size - 2, size), 1)).isEqualTo(size - 2);
      assertThat(tuples.count(size - 2)).isEqualTo(size - 1);
    }
  }

  private static Tuples pairs(IdTable table) {
    Tuples pairs = new Tuples(2);
    for (int n = 0; n + 1 < table.size(); n++) {
      pairs.add(table.ids().range(n, n + 2), n);
    }
    return pairs;
  }

  /** Moves cached blocks to disk, as Spark does when memory is short. */
  private synchronized void spillAfter(int firstRdd) {
    BlockManager blocks = SparkEnv.get().blockManager();
    for (RDDBlockId block : Losses.cachedBlocks()) {
      if (block.rddId() > firstRdd
          && blocks.blockInfoManager().lockForWriting(block, false).isDefined()) {
        try {
          if (blocks.memoryStore().contains(block)) {
            spill(blocks, block);
          }
        } finally {
          blocks.blockInfoManager().unlock(block, scala.Option.empty());
        }
      }
    }
  }

  @SuppressWarnings({"unchecked", "rawtypes"})
  private void spill(BlockManager blocks, RDDBlockId block) {
    Checksummed<?> parcel = (Checksummed<?>) blocks.memoryStore().getValues(block).get().next();
    blocks.dropFromMemory(block, () -> new Left(new Object[] {parcel}), ClassTag.AnyRef());
    spilled.add(parcel.content().getClass().getSimpleName());
  }
}
