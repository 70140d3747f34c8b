package fluid.engine.subset;

import static org.assertj.core.api.Assertions.assertThat;

import fluid.engine.analysis.SparkAnalysis;
import fluid.engine.analysis.SparkRun;
import fluid.engine.shuffle.Tuning;
import fluid.option.Options;
import fluid.progress.Progress;
import fluid.read.Read;
import fluid.read.ReadOptions;
import fluid.read.Statements;
import fluid.testing.Arguments;
import fluid.testing.CollectedTables;
import fluid.testing.CollectingSink;
import fluid.testing.ReferenceRuns;
import fluid.testing.TestSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spark, with many partitions and with hubs, gives what the reference engine does. */
class SubsetsAgreeTest {
  private static final String TYPE = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>";
  private static final Tuning SMALL =
      Tuning.DEFAULT.withPartitionSize(600).withHubSize(200).withLinksPerTask(300);

  @TempDir Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"--depth=1 --with-labels --type=ex:T0", "--host=h1.example --sample=50%"})
  void subsets(String options) throws IOException {
    assertThat(
            agreed(new SubsetOnSpark(), options, randomGraph(), SMALL).table("statements").rows())
        .hasSizeBetween(50, 2400);
  }

  /** Most subjects' statements are together here, with repeats, so that their rows are not held. */
  @Test
  void tablesOfAGroupedDump() throws IOException {
    List<String> lines = new ArrayList<>(randomGraph());
    lines.addAll(lines.subList(0, 100));
    lines.subList(0, lines.size() - 20).sort(null);
    lines.add("<http://e/hub> <http://e/says> <<( <http://e/a> <http://e/b> <http://e/c> )>> .");
    assertThat(agreed(new TablesOnSpark(), "--min-coverage=0", lines, SMALL).table("rest").rows())
        .anyMatch(row -> row.toString().contains("<<("));
  }

  @Test
  void tables() throws IOException {
    CollectedTables tables =
        agreed(
            new TablesOnSpark(), "--nest --with-labels --min-coverage=10%", randomGraph(), SMALL);
    assertThat(tables.tables()).containsOnlyKeys("T0", "T1", "T2", "columns", "rest");
    assertThat(tables.table("T0").table().rowType().names()).contains("p0_label", "p0_p1");
  }

  /**
   * A round for each member would not end in hours. The second list is not included, though it
   * joins the first. The star is too large for a task, and must not hold up the list.
   */
  @Test
  void aLongListTakesFewRounds() throws IOException {
    List<String> lines =
        new ArrayList<>(
            List.of("<http://e/a> <http://e/list> _:m0 .", "_:other <http://e/rest> _:m500 ."));
    IntStream.range(0, 100_000)
        .forEach(i -> lines.add("_:m%s <http://e/rest> _:m%s .".formatted(i, i + 1)));
    IntStream.range(0, 120_000)
        .forEach(i -> lines.add("_:ray%s <http://e/to> _:star .".formatted(i)));
    Tuning tuning = Tuning.DEFAULT.withPartitionSize(60_000).withLinksPerTask(11_000);
    assertThat(
            agreed(new SubsetOnSpark(), "--has=http://e/list", lines, tuning)
                .table("statements")
                .rows())
        .hasSize(100_001);
  }

  private static List<String> randomGraph() {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 1200; i++) {
      String subject = node(random);
      String rest =
          switch (random.nextInt(6)) {
            case 0 -> TYPE + " <http://example.org/T" + random.nextInt(3) + ">";
            case 1 ->
                "<http://www.w3.org/2000/01/rdf-schema#label> \"l" + random.nextInt(9) + "\"@en";
            case 2 ->
                "<http://e/n> \""
                    + random.nextInt(200)
                    + "\"^^<http://www.w3.org/2001/XMLSchema#byte>";
            default -> "<http://e/p" + random.nextInt(2) + "> " + node(random);
          };
      lines.add(subject + " " + rest + " <http://h" + random.nextInt(9) + ".example/> .");
      lines.add(
          "<http://e/hub> <http://e/p0> "
              + (i % 20 == 0 ? node(random) : "\"" + i % 900 + "\"")
              + " .");
    }
    lines.add("<http://e/hub> " + TYPE + " <http://example.org/T0> .");
    return lines;
  }

  private static String node(Random random) {
    return (random.nextBoolean() ? "_:b%s" : "<http://e/%s>").formatted(random.nextInt(150));
  }

  private <J, D> CollectedTables agreed(
      SparkAnalysis<J, D> analysis, String given, List<String> lines, Tuning tuning)
      throws IOException {
    J job =
        analysis.plan(Arguments.parse(given, analysis), new Configuration(false), Progress.SILENT);
    Statements data =
        Read.list(
            ReadOptions.DEFAULT.with(Options.BLANK_NODES, "file"),
            Files.write(scratch.resolve("data.nq"), lines));
    CollectedTables expected = new CollectedTables();
    List<D> details =
        ReferenceRuns.compute(analysis, job, data, Optional.empty(), expected).details();
    CollectingSink found = new CollectingSink();
    try (SparkRun run =
        new SparkRun(
            TestSpark.context(),
            tuning,
            data,
            Optional.empty(),
            read -> false,
            found,
            Progress.SILENT)) {
      assertThat(analysis.compute(job, run)).isEqualTo(details);
    }
    assertThat(found.tables().keySet()).isEqualTo(expected.tables().keySet());
    expected
        .tables()
        .forEach(
            (name, table) -> assertThat(found.table(name).rows()).as(name).isEqualTo(table.rows()));
    return expected;
  }
}
