package fluid.use.profile;

import fluid.summary.scan.Rows;
import fluid.use.describe.FirstItems;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Keeps the first few rows of each group, so that a huge group takes no more room than others. */
final class FirstOfEach {
  private static final Comparator<Object> BY_PLACE =
      Comparator.comparing(row -> (String) ((Object[]) row)[1]);

  /** The first rows of a group, and the sum of the weights of all its rows. */
  record Group(FirstItems<Object[]> rows, long weight) {}

  private FirstOfEach() {}

  /**
   * The groups by their keys. All come to the driver, so the caller bounds their number.
   *
   * @param rows each starts with its group, a text that orders it in the group, and a weight
   */
  static Map<String, Group> of(Rows rows, int most) {
    Map<String, Group> groups = new HashMap<>();
    Rows merged =
        rows.map(row -> Rows.of(row[0], new Object[] {row}, 1L, row[2]))
            .reduce(
                (one, other) ->
                    Rows.of(
                        one[0],
                        first((Object[]) one[1], (Object[]) other[1], Math.max(1, most)),
                        (Long) one[2] + (Long) other[2],
                        (Long) one[3] + (Long) other[3]));
    for (Object[] group : merged.first(Integer.MAX_VALUE)) {
      Stream<Object[]> kept = Stream.of((Object[]) group[1]).limit(most).map(Object[].class::cast);
      groups.put(
          (String) group[0],
          new Group(new FirstItems<>(kept.toList(), (Long) group[2]), (Long) group[3]));
    }
    return groups;
  }

  private static Object[] first(Object[] one, Object[] other, int most) {
    if (one.length == most && BY_PLACE.compare(one[most - 1], other[0]) < 0) {
      return one;
    }
    if (other.length == 1) {
      Object[] both = Arrays.copyOf(one, Math.min(most, one.length + 1));
      // Nearly all rows arrive one at a time, and need no comparison with each of those kept.
      int found = Arrays.binarySearch(one, other[0], BY_PLACE);
      int place = found < 0 ? -found - 1 : found;
      System.arraycopy(one, place, both, place + 1, both.length - place - 1);
      both[place] = other[0];
      return both;
    }
    return Stream.concat(Stream.of(one), Stream.of(other)).sorted(BY_PLACE).limit(most).toArray();
  }
}
