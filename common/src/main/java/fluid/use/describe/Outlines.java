package fluid.use.describe;

import fluid.summary.SummaryData;
import fluid.summary.scan.Backend;
import fluid.summary.scan.Rows;
import fluid.summary.table.Role;
import fluid.summary.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fetches as much of the summary graph around some classes as a person would read. */
final class Outlines {
  private static final int ROWS_PER_CLASS = 40;
  private static final int MOST_SCANS = 8;
  private static final int MOST_CLASSES = 50_000;

  private static final List<String> COLUMNS =
      List.of(
          "class_id",
          "relation",
          "role",
          "direction",
          "predicate",
          "predicate_class_id",
          "term",
          "target_class_id");

  /** The reference to the S class comes first, so that it is never cut off. */
  private static final Comparator<Object> IN_ORDER =
      Comparator.comparing((Object row) -> Role.EDGE.text().equals(((String[]) row)[0]))
          .thenComparing(
              row -> (String[]) row,
              (one, other) ->
                  Arrays.compare(one, other, Comparator.nullsFirst(Comparator.naturalOrder())));

  private Outlines() {}

  /** A row of {@code structure}. */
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

  /** The first rows of a class, and how many it has in all. */
  record Outline(String relation, List<Line> lines, long size) {}

  /** The classes and those that they refer to, up to {@code depth} edges away. */
  static Map<String, Outline> around(
      Collection<String> classes, int depth, SummaryData summary, Backend backend) {
    Map<String, Outline> found = new HashMap<>();
    Map<String, Integer> distances = new HashMap<>();
    classes.forEach(id -> distances.put(id, 0));
    Set<String> open = new LinkedHashSet<>(classes);
    for (int scan = 0; scan < MOST_SCANS && !open.isEmpty(); scan++) {
      List<String> fetched = new ArrayList<>(open);
      fetch(Set.copyOf(open), summary, backend, found);
      open.clear();
      for (String id : fetched) {
        for (Line line : found.containsKey(id) ? found.get(id).lines() : List.<Line>of()) {
          int distance = distances.getOrDefault(id, 0) + (line.role() == Role.EDGE ? 1 : 0);
          if (line.target() != null
              && distance <= depth
              && distances.size() < MOST_CLASSES
              && distances.putIfAbsent(line.target(), distance) == null) {
            open.add(line.target());
          }
        }
      }
    }
    return found;
  }

  private static void fetch(
      Set<String> classes, SummaryData summary, Backend backend, Map<String, Outline> into) {
    backend
        .scan(
            summary,
            Table.STRUCTURE.name(),
            COLUMNS,
            row -> {
              if (!classes.contains(row.text(0))) {
                return null;
              }
              String[] line = new String[COLUMNS.size() - 2];
              Arrays.setAll(line, i -> (String) row.get(i + 2));
              return Rows.of(row.get(0), row.get(1), new Object[] {line}, 1L);
            })
        .reduce(Outlines::merge)
        .forEachSorted(
            row -> {
              List<Line> lines =
                  Stream.of((Object[]) row[2]).map(line -> Line.of((String[]) line)).toList();
              into.put((String) row[0], new Outline((String) row[1], lines, (Long) row[3]));
            });
  }

  private static Object[] merge(Object[] one, Object[] other) {
    Object[] lines =
        Stream.concat(Stream.of((Object[]) one[2]), Stream.of((Object[]) other[2]))
            .sorted(IN_ORDER)
            .limit(ROWS_PER_CLASS)
            .toArray();
    return Rows.of(one[0], one[1], lines, (Long) one[3] + (Long) other[3]);
  }
}
