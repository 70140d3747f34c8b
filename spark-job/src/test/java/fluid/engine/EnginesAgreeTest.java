package fluid.engine;

import static org.assertj.core.api.Assertions.assertThat;

import fluid.engine.shuffle.Tuning;
import fluid.graph.Inference;
import fluid.graph.Vertices;
import fluid.option.OptionValues;
import fluid.read.Statements;
import fluid.summary.language.model.Payload;
import fluid.summary.language.model.SummaryOptions;
import fluid.summary.language.plan.SummaryJob;
import fluid.testing.Dice;
import fluid.testing.Engine;
import fluid.testing.EngineRun;
import fluid.testing.Engines;
import fluid.testing.Jobs;
import fluid.testing.MemoryStatements;
import fluid.testing.Quad;
import fluid.testing.RandomGraphs;
import fluid.testing.RandomRelations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Spark gives the tables of the sequential engine, however its input is ordered, repeated and cut.
 * For a longer search, set {@code -Dfluid.seeds=COUNT} and {@code -Dfluid.firstSeed=SEED}.
 */
class EnginesAgreeTest {
  private static final Engine REFERENCE = Engines.SEQUENTIAL.engine();

  static LongStream seeds() {
    long first = Long.getLong("fluid.firstSeed", 0);
    return LongStream.range(first, first + Long.getLong("fluid.seeds", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onRandomRelations(long seed) {
    Dice dice = new Dice(seed);
    Inference inference = List.of(Inference.values()).get(Math.floorMod(seed, 3));

    compare(dice, Jobs.of(RandomRelations.models(dice, 5, inference), dice.pick(Vertices.class)));
  }

  @Test
  void onTheNamedModels() {
    compare(new Dice(-1), Jobs.of("all"));
  }

  @ParameterizedTest
  @EnumSource(Vertices.class)
  void onTheExamplesThatStandInForMembers(Vertices vertices) {
    OptionValues own = Jobs.OPTIONS.without(SummaryOptions.PAYLOAD);
    compare(
        new Dice(vertices.name().hashCode()), Jobs.of(own, vertices, "schemex", "pc-inferenced"));
  }

  /** One at a time, so that no model's needs hide what another one forgot to ask for. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "OCtype[PC]",
        "i-OC[top]",
        "id[OCtype|*]",
        "OC_{e:p}[sigma_{e:q}]",
        "b-PCrel[sigma_{rdf:type}][rho_untyped]",
        "i-POC[OC_{e:p}|*][rho_untyped]"
      })
  void onOneInstanceParameterAlone(String relation) {
    OptionValues counts =
        Jobs.OPTIONS
            .without(SummaryOptions.PAYLOAD)
            .with(SummaryOptions.PAYLOAD, Set.of(Payload.COUNT));
    compare(new Dice(relation.hashCode()), Jobs.of(counts, Vertices.SUBJECTS, relation));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onTheAnalysis(long seed) {
    Dice dice = new Dice(seed);
    List<Quad> quads = RandomGraphs.graph(dice);
    Optional<Statements> vocabulary = vocabulary(dice);

    assertThat(
            Engines.spark(tuning(dice))
                .analyze(scrambled(dice, quads), vocabulary)
                .details()
                .get(0))
        .isEqualTo(REFERENCE.analyze(MemoryStatements.of(quads), vocabulary).details().get(0));
  }

  @Test
  void theReferenceIgnoresOrderAndRepeats() {
    for (int seed = 0; seed < 50; seed++) {
      Dice dice = new Dice(seed);
      List<Quad> quads = RandomGraphs.graph(dice);
      SummaryJob job =
          Jobs.of(RandomRelations.models(dice, 5, dice.pick(Inference.class)), Vertices.ALL);

      EngineRun.of(REFERENCE, job, scrambled(dice, quads))
          .assertSameAs(Engines.SEQUENTIAL.run(job, quads), "seed " + seed);
    }
  }

  private static void compare(Dice dice, SummaryJob job) {
    List<Quad> quads = RandomGraphs.graph(dice);
    Optional<Statements> vocabulary = vocabulary(dice);
    Tuning tuning = tuning(dice);

    EngineRun.of(Engines.spark(tuning), job, scrambled(dice, quads), vocabulary)
        .assertSameAs(
            EngineRun.of(REFERENCE, job, MemoryStatements.of(quads), vocabulary),
            job.vertices() + " with " + tuning);
  }

  private static Optional<Statements> vocabulary(Dice dice) {
    return dice.oneIn(3)
        ? Optional.of(MemoryStatements.of(RandomGraphs.vocabulary(dice)))
        : Optional.empty();
  }

  /** The same graph, with some lines repeated, in another order and another number of tasks. */
  private static Statements scrambled(Dice dice, List<Quad> quads) {
    List<Quad> repeated = new ArrayList<>(quads);
    repeated.addAll(dice.some(quads, 20));
    return new MemoryStatements(dice.shuffled(repeated), dice.between(1, 4));
  }

  /** Thresholds so low that a small graph takes the paths of a huge one. */
  private static Tuning tuning(Dice dice) {
    Tuning tuning = Tuning.DEFAULT;
    tuning = dice.oneIn(5) ? tuning : tuning.withPartitionSize(dice.between(20, 50));
    tuning = dice.oneIn(3) ? tuning : tuning.withHubSize(dice.between(2, 8));
    tuning = dice.oneIn(2) ? tuning : tuning.withBroadcastLimit(dice.between(0, 4));
    tuning = dice.oneIn(2) ? tuning : tuning.withLinksPerTask(dice.between(4, 12));
    tuning = dice.oneIn(2) ? tuning : tuning.withLargeRun(0);
    return dice.oneIn(4) ? tuning.withDirectPairs(dice.between(0, 20)) : tuning;
  }
}
