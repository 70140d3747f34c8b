package fluid.engine.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import fluid.engine.shuffle.Tuning;
import fluid.graph.Inference;
import fluid.graph.Vertices;
import fluid.option.Options;
import fluid.profile.statistics.ProfileJob;
import fluid.read.Statements;
import fluid.spark.RddSink;
import fluid.spark.faults.SparkJobs;
import fluid.store.table.Table;
import fluid.store.table.Tally;
import fluid.summary.language.model.Payload;
import fluid.summary.language.model.SummaryOptions;
import fluid.summary.language.plan.SummaryJob;
import fluid.summary.result.SummaryDetails;
import fluid.testing.CollectingSink;
import fluid.testing.Computed;
import fluid.testing.Engine;
import fluid.testing.EngineRun;
import fluid.testing.Engines;
import fluid.testing.Jobs;
import fluid.testing.Losses;
import fluid.testing.MemoryStatements;
import fluid.testing.Quad;
import fluid.testing.SparkActivity;
import fluid.testing.TaskHook;
import fluid.testing.TestSpark;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After a loss, a run gives the same tables for at most three times the work. The property {@code
 * fluid.losses} sets at how many stages of each run a loss is tried.
 */
class LossTest {
  private static final int POINTS = Integer.getInteger("fluid.losses", 4);

  private static final List<Quad> PATH = lines(30, i -> "n%d p n%d".formatted(i, i + 1));
  private static final List<Quad> WEB =
      lines(
          60,
          i ->
              ("n%d p%d n%d g%d; n%d owl:sameAs n%d; hub q n%d; n%d a C%d; C%d rdfs:subClassOf C%d;"
                      + " p1 rdfs:range C2; p2 rdfs:subPropertyOf p1")
                  .formatted(
                      i, i % 7, i * i % 60, i % 3, i % 8, i % 10, i, i, i % 9, i % 6, i % 6 + 1));

  static Stream<Arguments> runs() {
    return Stream.of(
        arguments("^*, past a checkpoint", PATH, members("(top, id, top)^*", Inference.NONE)),
        arguments("a b- chain", PATH, members("b-(top, id, top)^8", Inference.NONE)),
        arguments("sigma", WEB, members("(top, id, top)^2[sigma]", Inference.NONE)),
        arguments(
            "[R] and rho_untyped", WEB, members("b-POC[OCtype|*][rho_untyped]", Inference.NONE)),
        arguments("rho and a union", WEB, members("weak", Inference.NONE)),
        arguments("inference", WEB, members("OCtype & PC", Inference.INSIDE)),
        arguments("all tables", WEB, Jobs.of("schemex")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void aLossAtAnyStage(String name, List<Quad> graph, SummaryJob job) {
    EngineRun expected = Engines.SEQUENTIAL.run(job, graph);
    assertSurvivesLosses(loss -> run(engine(graph), job, graph).assertSameAs(expected, loss));
  }

  @Test
  void aLossAfterALargeRunHasFreedItsRead() {
    SummaryJob job = Jobs.of("schemex");
    EngineRun expected = Engines.SEQUENTIAL.run(job, WEB);
    Engine large = Engines.spark(Tuning.DEFAULT.withPartitionSize(WEB.size() / 2).withLargeRun(0));
    assertSurvivesLosses(loss -> run(large, job, WEB).assertSameAs(expected, loss));
  }

  @Test
  void aLossAtAnyStageOfAProfile() {
    ProfileJob job =
        ProfileJob.of(fluid.testing.Arguments.parse(List.of("--types", "most-specific")));
    Statements data = MemoryStatements.of(WEB);
    CollectingSink expected = new CollectingSink();
    Engines.SEQUENTIAL.engine().profile(job, data, Optional.empty(), expected);

    assertSurvivesLosses(
        loss -> {
          Sink sink = new Sink(new CollectingSink());
          engine(WEB).profile(job, data, Optional.empty(), sink);
          assertThat(sink.collected().tables()).as(loss).isEqualTo(expected.tables());
        });
  }

  /** The run checks its own tables, and names the loss that it is given if they differ. */
  private static void assertSurvivesLosses(Consumer<String> run) {
    Set<Integer> cachedBefore = Set.copyOf(TestSpark.context().getPersistentRDDs().keySet());
    AtomicInteger stages = new AtomicInteger();
    SparkActivity sound =
        SparkActivity.during(() -> stages.set(TaskHook.stagesOf(() -> run.accept("no loss"))));
    int points = Math.min(POINTS, stages.get());
    int mostTasks = 0;

    for (int point = 1; point <= points; point++) {
      int stage = 1 + stages.get() * point / (points + 1);
      boolean all = point % 2 == 1;
      String loss = "%s lost at stage %d of %s".formatted(all ? "all" : "one", stage, stages);
      SparkActivity hit =
          SparkActivity.during(
              () ->
                  TaskHook.during(
                      TaskHook.atStage(stage, task -> lose(all)), () -> run.accept(loss)));

      assertThat(hit.tasks).as(loss).isLessThanOrEqualTo(3 * sound.tasks);
      assertThat(hit.reads).as(loss).isLessThanOrEqualTo(3 * sound.reads);
      assertThat(TestSpark.context().getPersistentRDDs().keySet()).isSubsetOf(cachedBefore);
      mostTasks = Math.max(mostTasks, hit.tasks);
    }
    assertThat(mostTasks).as("some loss was felt").isGreaterThan(sound.tasks);
  }

  private static void lose(boolean all) {
    if (all) {
      Losses.dropEverything();
    } else {
      Losses.dropCaches(partition -> partition == 0);
    }
  }

  /** On two partitions, with a hub, and with the vocabulary and the components spread out. */
  private static Engine engine(List<Quad> graph) {
    return Engines.spark(
        Tuning.DEFAULT
            .withPartitionSize(graph.size())
            .withHubSize(40)
            .withBroadcastLimit(2)
            .withLinksPerTask(8));
  }

  private static EngineRun run(Engine engine, SummaryJob job, List<Quad> graph) {
    Sink sink = new Sink(new CollectingSink());
    Computed<SummaryDetails> outcome =
        engine.summarize(job, MemoryStatements.of(graph), Optional.empty(), sink);
    return new EngineRun(job, outcome, sink.collected().tables());
  }

  private static SummaryJob members(String model, Inference inference) {
    SummaryJob all =
        Jobs.of(
            Jobs.OPTIONS
                .with(Options.INFERENCE, inference)
                .without(SummaryOptions.PAYLOAD)
                .with(SummaryOptions.PAYLOAD, Set.of(Payload.MEMBERS)),
            Vertices.SUBJECTS,
            model);
    return new SummaryJob(all.models(), all.vertices(), false, Jobs.MAX_ROUNDS, Jobs.ANY_GROWTH);
  }

  private static List<Quad> lines(int count, IntFunction<String> line) {
    return Quad.parse(IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("; ")));
  }

  /** Runs its jobs as the real sinks do. */
  private record Sink(CollectingSink collected) implements RddSink {
    @Override
    public <R extends Serializable, S extends Tally<R, S>> S put(
        String owner, Table<R> table, Iterable<R> rows, Tally.Start<S> tally) {
      return collected.put(owner, table, rows, tally);
    }

    @Override
    public <R extends Serializable, S extends Tally<R, S>> S put(
        String owner, Table<R> table, JavaRDD<R> rows, Tally.Start<S> tally) {
      List<R> all = new ArrayList<>();
      SparkJobs.forEach(rows, all::add);
      return put(owner, table, all, tally);
    }
  }
}
