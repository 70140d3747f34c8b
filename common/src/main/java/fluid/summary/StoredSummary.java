package fluid.summary;

import static java.util.Objects.requireNonNull;

import fluid.error.FluidException;
import fluid.error.UsageException;
import fluid.io.Location;
import fluid.language.model.Model;
import fluid.summary.commit.Staging;
import fluid.summary.format.TableFormat;
import fluid.summary.format.TablePart;
import fluid.summary.table.Column;
import fluid.summary.table.SummaryTables;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A summary in the folder DIR/MODEL. Opening it reads only the manifest. */
public record StoredSummary(Location folder, Manifest manifest) implements SummaryData {
  /** Opens DIR/MODEL, or a DIR that holds just one summary. */
  public static StoredSummary open(Location folder) {
    List<StoredSummary> found = openAll(folder);
    if (found.size() > 1) {
      List<String> names = found.stream().map(summary -> summary.folder.name()).toList();
      throw new UsageException(
          "%s holds several summaries (%s). Name one, such as %s."
              .formatted(folder, String.join(", ", names), found.get(0).folder));
    }
    return found.get(0);
  }

  /** Opens the one summary in DIR/MODEL, or all in DIR by name. There is at least one. */
  public static List<StoredSummary> openAll(Location folder) {
    List<Location> folders = isSummary(folder) ? List.of(folder) : summariesIn(folder);
    if (folders.isEmpty()) {
      throw new UsageException(whyNoSummary(folder));
    }
    return folders.stream().map(StoredSummary::read).toList();
  }

  public static List<Location> summariesIn(Location folder) {
    return folder.list().stream().map(folder::resolve).filter(StoredSummary::isSummary).toList();
  }

  public static boolean isSummary(Location folder) {
    return !folder.isFile() && folder.resolve(Manifest.FILE).exists();
  }

  public static StoredSummary read(Location folder) {
    return new StoredSummary(folder, Manifest.read(folder.resolve(Manifest.FILE)));
  }

  public Model model() {
    return manifest.toModel();
  }

  /**
   * The files of a table.
   *
   * @param columns those wanted, in this order; none for all
   */
  public List<TablePart> parts(String table, String... columns) {
    List<Column> wanted = SummaryTables.select(table(table), columns);
    Manifest.TableEntry entry = requireNonNull(manifest.tables().get(table));
    Location files = folderOf(table);
    TableFormat format = entry.format();
    List<String> present = files.list().stream().filter(TableFormat::isPart).toList();
    if (format == null || present.size() != entry.parts()) {
      throw new FluidException(
          "%s has %s part files, but its summary was written with %s. Summarize again."
              .formatted(files, present.size(), entry.parts()));
    }
    return IntStream.range(0, entry.parts())
        .mapToObj(index -> new TablePart(files.resolve(format.partName(index)), format, wanted))
        .toList();
  }

  @Override
  public void forEachRow(String table, List<String> columns, Consumer<Object[]> action) {
    for (TablePart part : parts(table, columns.toArray(String[]::new))) {
      try (Stream<Object[]> rows = part.rows()) {
        rows.forEach(action);
      }
    }
  }

  @Override
  public void close() {}

  /** Where the part files of a table lie. */
  public Location folderOf(String table) {
    return (SummaryTables.SHARED.contains(table) ? folder.parent() : folder).resolve(table);
  }

  private static String whyNoSummary(Location folder) {
    if (Staging.isBeingReplaced(folder.parent(), folder.name())) {
      return folder
          + " is being replaced, or the run that replaced it was killed. In that case, the same"
          + " command without --overwrite puts the earlier summary back.";
    }
    return folder.exists()
        ? "%s is no summary: it has no %s.".formatted(folder, Manifest.FILE)
        : "There is no summary at " + folder + ": it does not exist.";
  }
}
