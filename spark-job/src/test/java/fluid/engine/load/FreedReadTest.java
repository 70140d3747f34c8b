package fluid.engine.load;

import static org.assertj.core.api.Assertions.assertThat;

import fluid.engine.analysis.SparkAnalysis;
import fluid.engine.shuffle.Tuning;
import fluid.engine.subset.SubsetOnSpark;
import fluid.engine.subset.TablesOnSpark;
import fluid.engine.summary.SummaryOnSpark;
import fluid.option.OptionValues;
import fluid.option.Options;
import fluid.progress.Progress;
import fluid.read.InputFiles;
import fluid.read.ReadOptions;
import fluid.read.Statements;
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
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A large run deletes its first shuffle early, and does not then need it again. */
class FreedReadTest {
  private static final Tuning LARGE = Tuning.DEFAULT.withPartitionSize(200).withLargeRun(0);

  @TempDir Path scratch;

  static Stream<Arguments> runs() {
    return Stream.of(
        Arguments.of(new SummaryOnSpark(), "model=schemex payload=members,sources"),
        Arguments.of(new SummaryOnSpark(), "model=abstat model=class-collection payload=count"),
        Arguments.of(new SubsetOnSpark(), "type=http://e/T with-labels=true"),
        Arguments.of(new SubsetOnSpark(), "sample=100%"),
        Arguments.of(new TablesOnSpark(), "min-coverage=0"),
        Arguments.of(new TablesOnSpark(), "type=http://e/T nest=true with-labels=true"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("runs")
  <J, D> void theFirstShuffleGoesForGood(SparkAnalysis<J, D> analysis, String given)
      throws IOException {
    OptionValues options = OptionValues.NONE;
    for (String pair : given.split(" ", -1)) {
      String[] sides = pair.split("=", 2);
      options =
          options.with(OptionValues.named(sides[0], analysis.options()).orElseThrow(), sides[1]);
    }
    Configuration hadoop = new Configuration(false);
    J job = analysis.plan(options, hadoop, Progress.SILENT);
    Statements data =
        InputFiles.list(
            List.of(dump()),
            ReadOptions.DEFAULT.with(Options.BLANK_NODES, "file"),
            hadoop,
            notice -> {});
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

  private String dump() throws IOException {
    List<String> lines = new ArrayList<>(List.of("no statement"));
    for (int i = 0; i < 300; i++) {
      String subject = "<http://e/" + i + "> ";
      lines.add(subject + "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://e/T> .");
      lines.add(subject + "<http://e/p> _:b" + i + " <http://e/g" + i % 7 + "> .");
      lines.add("_:b" + i + " <http://e/q> \"" + i + "\" .");
    }
    return Files.write(scratch.resolve("data.nq"), lines).toString();
  }
}
