package fluid.engine.load;

import static org.assertj.core.api.Assertions.assertThat;

import fluid.engine.analysis.SparkAnalysis;
import fluid.engine.shuffle.Tuning;
import fluid.engine.subset.SubsetOnSpark;
import fluid.engine.subset.TablesOnSpark;
import fluid.engine.summary.SummaryOnSpark;
import fluid.option.Options;
import fluid.progress.Progress;
import fluid.read.Read;
import fluid.read.ReadOptions;
import fluid.read.Statements;
import fluid.testing.Arguments;
import fluid.testing.CollectingSink;
import fluid.testing.Engines;
import fluid.testing.TaskHook;
import fluid.testing.TestSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.MapOutputTrackerMaster;
import org.apache.spark.SparkEnv;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A large run deletes its first shuffle early, and does not then need it again. */
class FreedReadTest {
  private static final Tuning LARGE = Tuning.DEFAULT.withPartitionSize(200).withLargeRun(0);

  @TempDir Path scratch;

  static Stream<Object[]> runs() {
    return Stream.of(
        new Object[] {new SummaryOnSpark(), "--model=schemex --payload=members,sources"},
        new Object[] {
          new SummaryOnSpark(), "--model=abstat --model=class-collection --payload=count"
        },
        new Object[] {new SubsetOnSpark(), "--type=http://e/T --with-labels"},
        new Object[] {new SubsetOnSpark(), "--sample=100%"},
        new Object[] {new TablesOnSpark(), "--min-coverage=0"},
        new Object[] {new TablesOnSpark(), "--type=http://e/T --nest --with-labels"});
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("runs")
  <J, D> void theFirstShuffleGoesForGood(SparkAnalysis<J, D> analysis, String given)
      throws IOException {
    J job =
        analysis.plan(Arguments.parse(given, analysis), new Configuration(false), Progress.SILENT);
    Statements data = Read.list(ReadOptions.DEFAULT.with(Options.BLANK_NODES, "file"), dump());
    int first = TestSpark.context().sc().newShuffleId() + 1;
    var outputs = (MapOutputTrackerMaster) SparkEnv.get().mapOutputTracker();
    List<Boolean> stored = new CopyOnWriteArrayList<>();
    CollectingSink tables = new CollectingSink();

    TaskHook.during(
        task -> stored.add(outputs.getNumAvailableOutputs(first) > 0),
        () -> Engines.spark(LARGE).compute(analysis, job, data, Optional.empty(), tables));

    List<Boolean> later = stored.subList(stored.indexOf(true), stored.size());
    assertThat(later).contains(false);
    assertThat(later.subList(later.indexOf(false), later.size())).containsOnly(false);
    assertThat(tables.tables().toString()).contains("no statement");
  }

  private Path dump() throws IOException {
    List<String> lines = new ArrayList<>(List.of("no statement"));
    for (int i = 0; i < 300; i++) {
      String subject = "<http://e/" + i + "> ";
      lines.add(subject + "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://e/T> .");
      lines.add(subject + "<http://e/p> _:b" + i + " <http://e/g" + i % 7 + "> .");
      lines.add("_:b" + i + " <http://e/q> \"" + i + "\" .");
    }
    return Files.write(scratch.resolve("data.nq"), lines);
  }
}
