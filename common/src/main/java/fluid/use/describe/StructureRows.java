package fluid.use.describe;

import fluid.summary.SummaryData;
import fluid.summary.scan.Backend;
import fluid.summary.scan.Rows;
import fluid.summary.table.Role;
import fluid.summary.table.SummaryTables;
import fluid.summary.table.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows that one class has in the table {@code structure}.
 *
 * @param relation the printed relation that it is a class of
 * @param size how many rows it has in all
 */
record StructureRows(String relation, List<Line> lines, long size) {
  /** The cells of a row from {@code role} on. References to inner classes are never cut off. */
  private static final Comparator<Object> INNER_CLASSES_FIRST =
      Comparator.comparing((Object line) -> Role.EDGE.text().equals(((String[]) line)[0]))
          .thenComparing(
              line -> (String[]) line,
              (one, other) ->
                  Arrays.compare(one, other, Comparator.nullsFirst(Comparator.naturalOrder())));

  /** One row; {@link Role} says which cells it fills. */
  record Line(
      Role role,
      boolean incoming,
      @Nullable String predicate,
      @Nullable String predicateClass,
      @Nullable String term,
      @Nullable String target) {
    static Line of(String[] cells) {
      Role role = Role.valueOf(cells[0].toUpperCase(Locale.ROOT));
      return new Line(role, Role.IN.equals(cells[1]), cells[2], cells[3], cells[4], cells[5]);
    }
  }

  /** At most {@code most} rows for each of these classes, by id, from one scan of the table. */
  static Map<String, StructureRows> read(
      Set<String> classes, int most, SummaryData summary, Backend backend) {
    List<String> columns = SummaryTables.columnNames(Table.STRUCTURE);
    int width = columns.size() - 2;
    Map<String, StructureRows> found = new HashMap<>();
    backend
        .scan(
            summary,
            Table.STRUCTURE.name(),
            columns,
            row -> {
              if (!classes.contains(row.text(0))) {
                return null;
              }
              String[] line = new String[width];
              Arrays.setAll(line, i -> (String) row.get(i + 2));
              return Rows.of(row.get(0), row.get(1), new Object[] {line}, 1L);
            })
        .reduce(
            (one, other) ->
                Rows.of(
                    one[0],
                    one[1],
                    firstOf((Object[]) one[2], (Object[]) other[2], most),
                    (Long) one[3] + (Long) other[3]))
        .forEachSorted(
            row -> {
              List<Line> lines =
                  Stream.of((Object[]) row[2]).map(line -> Line.of((String[]) line)).toList();
              found.put((String) row[0], new StructureRows((String) row[1], lines, (Long) row[3]));
            });
    return found;
  }

  /** Merges two sorted arrays, of which the second usually has one line. */
  private static Object[] firstOf(Object[] one, Object[] other, int most) {
    Object[] merged = one;
    for (Object line : other) {
      int found = Arrays.binarySearch(merged, line, INNER_CLASSES_FIRST);
      int place = found < 0 ? -found - 1 : found;
      if (place < most) {
        Object[] longer = Arrays.copyOf(merged, Math.min(most, merged.length + 1));
        System.arraycopy(merged, place, longer, place + 1, longer.length - place - 1);
        longer[place] = line;
        merged = longer;
      }
    }
    return merged;
  }
}
