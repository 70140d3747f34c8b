package fluid.engine.profile;

import static org.assertj.core.api.Assertions.assertThat;

import fluid.engine.shuffle.Tuning;
import fluid.graph.Inference;
import fluid.graph.Types;
import fluid.profile.result.ProfileDetails;
import fluid.profile.result.ProfileTables;
import fluid.profile.statistics.ProfileJob;
import fluid.read.Statements;
import fluid.testing.CollectingSink;
import fluid.testing.Dice;
import fluid.testing.Engine;
import fluid.testing.Engines;
import fluid.testing.Jobs;
import fluid.testing.MemoryStatements;
import fluid.testing.Quad;
import fluid.testing.RandomGraphs;
import fluid.testing.RegularGraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Spark gives the profile of the sequential engine, findings and examples included, however its
 * input is ordered, repeated and cut. For a longer search, set {@code -Dfluid.seeds=COUNT} and
 * {@code -Dfluid.firstSeed=SEED}.
 */
class ProfilesAgreeTest {
  static LongStream seeds() {
    long first = Long.getLong("fluid.firstSeed", 0);
    return LongStream.range(first, first + Long.getLong("fluid.seeds", 6));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onRandomGraphs(long seed) {
    Dice dice = new Dice(seed);
    List<Quad> quads = new ArrayList<>(RegularGraphs.graph(dice));
    quads.addAll(RandomGraphs.graph(dice));
    String bad = " size \"x\"^^<http://www.w3.org/2001/XMLSchema#int>";
    quads.addAll(Quad.parse("_:inn rdfs:label \"a\"; _:inn foaf:name \"b\"; _:inn" + bad));
    quads.addAll(Quad.parse("_:inn geo _:spot; town geo _:spot; _:spot" + bad));
    List<Quad> repeated = new ArrayList<>(quads);
    repeated.addAll(dice.some(quads, 50));
    List<Quad> ontology = new ArrayList<>(RandomGraphs.vocabulary(dice));
    ontology.addAll(Quad.parse("A rdfs:label \"first\"@en"));
    Optional<Statements> vocabulary =
        dice.oneIn(2) ? Optional.of(MemoryStatements.of(ontology)) : Optional.empty();
    ProfileJob job =
        new ProfileJob(
            seed % 3 == 2 ? Inference.INSIDE : Inference.NONE,
            dice.pick(Types.class),
            dice.pick(List.of("en", "de")),
            seed % 5 != 4,
            Jobs.ANY_GROWTH,
            seed % 6 < 4 ? OptionalLong.empty() : OptionalLong.of(dice.between(30, 150)));
    Tuning tuning =
        Tuning.DEFAULT
            .withPartitionSize(dice.between(150, 400))
            .withHubSize(seed % 2 == 0 ? dice.between(5, 12) : 1000)
            .withBroadcastLimit(dice.oneIn(3) ? 0 : 1000)
            .withLargeRun(seed % 3 == 0 ? 0 : Long.MAX_VALUE);
    CollectingSink expected = new CollectingSink();
    CollectingSink found = new CollectingSink();

    ProfileDetails details =
        profile(Engines.SEQUENTIAL.engine(), job, MemoryStatements.of(quads), vocabulary, expected);
    Statements scrambled = new MemoryStatements(dice.shuffled(repeated), dice.between(1, 3));

    assertThat(profile(Engines.spark(tuning), job, scrambled, vocabulary, found))
        .usingRecursiveComparison()
        .ignoringFields("repeatedStatements")
        .isEqualTo(details);
    assertThat(expected.tables().get(ProfileTables.FINDINGS.name()).rows()).isNotEmpty();
    assertThat(found.tables().keySet()).isEqualTo(expected.tables().keySet());
    expected
        .tables()
        .forEach(
            (name, table) ->
                assertThat(found.tables().get(name).rows())
                    .as("%s of %s with %s", name, job, tuning)
                    .containsExactlyInAnyOrderElementsOf(table.rows()));
  }

  private static ProfileDetails profile(
      Engine engine,
      ProfileJob job,
      Statements data,
      Optional<Statements> vocabulary,
      CollectingSink sink) {
    return engine.profile(job, data, vocabulary, sink).details().get(0);
  }
}
