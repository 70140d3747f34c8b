package fluid.id;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdCollectionsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** The shift narrows the ids to a range, as a partition does, or makes them all collide. */
  @ParameterizedTest
  @CsvSource({"0, 0", "1, 0", "2, 0", "50000, 0", "50000, 17", "5000, 63"})
  void ranksFollowTheOrderOfIdsHoweverOftenEachComes(int size, int shift) {
    IdList ids = new IdList();
    for (int i = 0; i < size; i++) {
      if (i == 0 || random.nextBoolean()) {
        ids.add(random.nextLong() >> shift, random.nextLong());
      } else {
        int popular = (int) Math.pow(i, random.nextDouble()) - 1;
        ids.add(ids.hi(popular), ids.lo(popular));
      }
    }
    List<Id> given = toList(ids);

    Ranks ranks = Ranks.of(ids);

    IdList distinct = ranks.distinct();
    assertThat(toList(distinct)).isEqualTo(given.stream().distinct().sorted().toList());
    assertThat(IntStream.range(0, size).mapToObj(i -> distinct.get(ranks.at(i))).toList())
        .isEqualTo(given);
    assertThat(IntStream.range(0, size))
        .allMatch(i -> distinct.search(ids.hi(i), ids.lo(i)) == ranks.at(i));
    assertThat(distinct.search(1, 1)).isEqualTo(IdTable.ABSENT);
    assertThat(toList(ids)).isEqualTo(given);
    assertThat(toList(Ranks.of(distinct).distinct())).isEqualTo(toList(distinct));
  }

  @Test
  void aTableNumbersIdsByFirstSight() {
    IdTable table = new IdTable();
    Map<Id, Integer> expected = new HashMap<>();
    for (int i = 0; i < 200_000; i++) {
      Id id = new Id(random.nextInt(3), TermIds.iri("n" + random.nextInt(40_000)).lo());
      assertThat(table.find(id)).isEqualTo(expected.getOrDefault(id, IdTable.ABSENT));
      expected.putIfAbsent(id, expected.size());
      assertThat(table.add(id)).isEqualTo(expected.get(id));
    }
  }

  @Test
  void recentIdsDropRepeatsAndNothingElse() {
    RecentIds recent = new RecentIds(2);
    for (int i = 0; i < 1000; i++) {
      Id a = TermIds.iri("a" + i);
      Id b = TermIds.iri("b" + i);
      assertThat(recent.isNew(a.hi(), a.lo(), b.hi(), b.lo())).isTrue();
      assertThat(recent.isNew(a.hi(), a.lo(), b.hi(), b.lo())).isFalse();
      assertThat(recent.isNew(b.hi(), b.lo(), a.hi(), a.lo())).isTrue();
    }
  }

  private static List<Id> toList(IdList ids) {
    return IntStream.range(0, ids.size()).mapToObj(ids::get).toList();
  }
}
