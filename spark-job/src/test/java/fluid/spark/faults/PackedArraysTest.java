package fluid.spark.faults;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;

class PackedArraysTest {
  private final Random random = new Random(1);

  @Test
  void numbersOfEveryWidthComeBack() {
    for (int width = 0; width <= Long.SIZE; width++) {
      int shift = Long.SIZE - width;
      for (int size : new int[] {255, 256, 2048, 4099}) {
        long least = random.nextInt();
        long[] longs =
            random.longs(size).map(n -> least + (shift == Long.SIZE ? 0 : n >> shift)).toArray();
        int[] ints = Arrays.stream(longs).mapToInt(n -> (int) n).toArray();
        Object[] all = {longs, ints, new LongArrayList(longs), new IntArrayList(ints), ints};

        Object[] copy = SerializationUtils.clone(new Checksummed<>(all)).content();

        assertThat(Arrays.deepEquals(copy, all)).as("%d of %d bits", size, width).isTrue();
        assertThat(copy[4]).isSameAs(copy[1]);
      }
    }
  }

  @Test
  void smallNumbersTakeOnlyTheirBits() {
    int[] numbers = random.ints(80_000, -1, 1023).toArray();
    long[] pairs = IntStream.of(numbers).mapToLong(n -> (long) n << 32 | 7).toArray();

    assertThat(SerializationUtils.serialize(new Checksummed<>(numbers)).length)
        .isBetween(100_000, 102_000);
    assertThat(SerializationUtils.serialize(new Checksummed<>(pairs)).length)
        .isBetween(100_000, 102_000);
  }
}
