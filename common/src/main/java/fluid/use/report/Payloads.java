package fluid.use.report;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import fluid.summary.table.Table;
import fluid.use.describe.Best;
import fluid.use.describe.ClassRow;
import fluid.use.describe.Link;
import fluid.use.describe.SummaryRows;
import fluid.use.describe.Usage;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A few rows of each payload of one class. */
record Payloads(Best<String> members, Best<String> sources, Best<Usage> usages, Best<Link> links) {
  private static final int EXAMPLES = 5;
  private static final int USAGES = 20;
  private static final int LINKS = 8;

  /** Readable terms first, and of those a scattered choice that is the same in every run. */
  private static final Comparator<String> READABLE_FIRST =
      comparing((String term) -> term.startsWith("_:"))
          .thenComparing(term -> term.contains("%"))
          .thenComparingInt(term -> HashCommon.mix(term.hashCode()))
          .thenComparing(Comparator.naturalOrder());

  private Payloads() {
    this(
        new Best<>(EXAMPLES, READABLE_FIRST),
        new Best<>(EXAMPLES, READABLE_FIRST),
        new Best<>(USAGES, Usage.COMMONEST_FIRST),
        new Best<>(LINKS, Link.HEAVIEST_FIRST));
  }

  /**
   * The payloads by class id, from one pass over each table.
   *
   * @param allLinks is given each link of these classes
   */
  static Map<String, Payloads> read(
      SummaryRows rows, List<ClassRow> classes, Consumer<Link> allLinks) {
    Map<String, Payloads> all =
        classes.stream().collect(Collectors.toMap(ClassRow::id, row -> new Payloads()));
    Function<Object[], Payloads> of = row -> requireNonNull(all.get((String) row[0]));
    Set<String> ids = all.keySet();
    rows.forEachOf(
        ids,
        Table.MEMBERS,
        () -> classes.stream().allMatch(row -> requireNonNull(all.get(row.id())).hasExamples(row)),
        row -> of.apply(row).members.add((String) row[1]));
    rows.forEachOf(ids, Table.SOURCES, row -> of.apply(row).sources.add((String) row[1]));
    rows.forEachOf(ids, Table.PROPERTIES, row -> of.apply(row).usages.add(Usage.of(row)));
    rows.forEachOf(
        ids,
        Table.LINKS,
        row -> {
          Link link = Link.of(row);
          if (link.target() != null) {
            allLinks.accept(link);
            of.apply(row).links.add(link);
          }
        });
    return all;
  }

  private boolean hasExamples(ClassRow row) {
    return members.seen() >= Math.min(EXAMPLES, row.count());
  }
}
