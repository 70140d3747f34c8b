package fluid.id;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortedIdsTest {
  /** The shift narrows the ids as a partition does, down to two values of the high half. */
  @ParameterizedTest
  @CsvSource({"2, 0", "3, 0", "4, 0", "5000, 0", "5000, 12", "500, 63"})
  void findsTheIdsOfItsRangeAndNoOthers(int size, int shift) {
    SplittableRandom random = new SplittableRandom(size);
    IdList all = new IdList();
    for (int i = 0; i < size; i++) {
      all.add(random.nextLong() >>> shift, random.nextLong());
    }
    IdList ids = Ranks.of(all).distinct();

    SortedIds inner = new SortedIds(ids, 1, size - 1);

    for (int i = 0; i < size; i++) {
      boolean inside = i > 0 && i < size - 1;
      assertThat(inner.find(ids.hi(i), ids.lo(i))).isEqualTo(inside ? i : IdTable.ABSENT);
      assertThat(inner.find(ids.hi(i), ~ids.lo(i))).isEqualTo(IdTable.ABSENT);
      assertThat(inner.find(-1, ~ids.lo(i))).isEqualTo(IdTable.ABSENT);
    }
  }
}
