package fluid.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded choices, so that a seed names a test case for good. */
public final class Dice {
  private final Random random;

  public Dice(long seed) {
    // Random's first values are alike for neighbouring seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** From {@code least} to {@code most}, both included. */
  public int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  public boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public <E extends Enum<E>> E pick(Class<E> choices) {
    return pick(List.of(choices.getEnumConstants()));
  }

  /** Up to {@code most} picks, or none. */
  public <T> List<T> some(List<T> choices, int most) {
    return Stream.generate(() -> pick(choices)).limit(between(0, most)).toList();
  }

  public <T> List<T> shuffled(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
