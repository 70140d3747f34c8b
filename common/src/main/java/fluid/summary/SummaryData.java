package fluid.summary;

import fluid.error.UsageException;
import fluid.summary.table.SummaryTables;
import fluid.summary.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** One model's manifest and tables, in files or in Spark's cache. */
public interface SummaryData extends AutoCloseable {
  Manifest manifest();

  /**
   * Reads a table on the calling thread.
   *
   * @param columns those wanted, in this order; none for all
   */
  void forEachRow(String table, List<String> columns, Consumer<Object[]> action);

  /** Frees what is held in Spark. Files stay. */
  @Override
  void close();

  /** The tables that it has, among them the run's {@code vocabulary} and {@code rejected}. */
  default List<Table> tables() {
    return manifest().tables().entrySet().stream()
        .flatMap(entry -> SummaryTables.find(entry.getKey(), entry.getValue().columns()).stream())
        .toList();
  }

  default boolean has(String table) {
    return manifest().tables().containsKey(table);
  }

  /**
   * The columns of a table.
   *
   * @throws UsageException if there is no such table, with the option that gives it
   */
  default Table table(String name) {
    Optional<Table> found = tables().stream().filter(t -> t.name().equals(name)).findFirst();
    return found.orElseThrow(
        () ->
            new UsageException(
                "The summary '%s' has no table '%s'. %s"
                    .formatted(manifest().model(), name, howToGet(name))));
  }

  private static String howToGet(String table) {
    return switch (table) {
      case "structure" -> "Summarize without --no-structure.";
      case "vocabulary" -> "Summarize with --inference inside or outside.";
      case "rejected" -> "No line was rejected.";
      default ->
          SummaryTables.NAMES.contains(table)
              ? "Summarize with --payload " + table + "."
              : "The tables are " + String.join(", ", SummaryTables.NAMES) + ".";
    };
  }
}
