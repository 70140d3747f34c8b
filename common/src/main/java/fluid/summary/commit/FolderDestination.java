package fluid.summary.commit;

import fluid.language.model.Model;
import fluid.summary.Manifest;
import fluid.summary.StoredSummary;
import fluid.summary.SummaryData;
import fluid.summary.format.TableFormat;
import fluid.summary.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes summaries to an output folder. Each task attempt writes a staged file of its own, and only
 * the files of the attempts that Spark accepted are published, so retries and speculation add no
 * row. A table is kept as the names of these files.
 */
public final class FolderDestination extends Destination<List<String>> {

  private final OutputRequest claim;
  private final TableFormat format;
  private final Staging staging;

  /**
   * Checks the claim, before any work starts.
   *
   * @throws fluid.error.UsageException if something is in the way
   */
  public FolderDestination(OutputRequest claim, TableFormat format) {
    this.claim = claim;
    this.format = format;
    Staging.recover(claim.output(), claim.models());
    OverwriteCheck.of(claim);
    staging = new Staging(claim.output(), claim.models());
  }

  @Override
  public void put(@Nullable Model model, Table table, Iterable<Object[]> rows) {
    keepParts(model, table, List.of(writer(table).write(rows.iterator())));
  }

  @Override
  public List<SummaryData> finish(List<Manifest> manifests) {
    OverwriteCheck survey = OverwriteCheck.of(claim); // The folder may have changed during the run.
    Map<String, String> arriving = new LinkedHashMap<>();
    List<SummaryData> summaries = new ArrayList<>();
    for (Manifest draft : manifests) {
      Map<String, Manifest.TableEntry> entries = new LinkedHashMap<>();
      for (Kept<List<String>> table : tablesOf(draft).values()) {
        Manifest.TableEntry reused = survey.reused().get(table.name());
        entries.put(table.name(), reused != null ? reused : place(table, arriving));
      }
      Manifest manifest = draft.withTables(entries);
      arriving.put(manifest.model() + "/" + Manifest.FILE, staging.add(manifest.toJson()));
      summaries.add(new StoredSummary(claim.output().resolve(manifest.model()), manifest));
    }
    staging.publish(survey.leaving(), arriving);
    return summaries;
  }

  @Override
  public void close() {
    staging.close();
  }

  private Manifest.TableEntry place(Kept<List<String>> table, Map<String, String> arriving) {
    String folder = table.owner() == null ? table.name() : table.owner() + "/" + table.name();
    for (int i = 0; i < table.data().size(); i++) {
      arriving.put(folder + "/" + format.partName(i), table.data().get(i));
    }
    return entry(table.tally(), format, table.data().size());
  }

  /** Writes the part files of a table, here or in tasks. */
  public PartWriter writer(Table table) {
    return new PartWriter(staging.folder(), format, table);
  }

  /** Takes a table as the files that its {@link #writer} wrote, at least one. */
  public void keepParts(@Nullable Model model, Table table, List<PartWriter.Part> parts) {
    TableStatistics total = new TableStatistics(table);
    parts.forEach(part -> total.add(part.statistics()));
    keep(model, total, parts.stream().map(PartWriter.Part::file).toList());
  }
}
