package fluid.summary.commit;

import fluid.io.Location;
import fluid.language.model.Model;
import fluid.spark.TaskResults;
import fluid.summary.Manifest;
import fluid.summary.StoredSummary;
import fluid.summary.SummaryData;
import fluid.summary.format.TableFormat;
import fluid.summary.table.RowWriter;
import fluid.summary.table.Table;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * Writes summaries to an output folder. Each task attempt writes a staged file of its own, and only
 * the files of the attempts that Spark accepted are published, so retries and speculation add no
 * row. A table is kept as the names of these files.
 */
public final class FolderDestination extends Destination<List<String>> {
  private static final int BUFFER_BYTES = 1 << 16;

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
    keepParts(model, table, List.of(write(staging.folder(), format, table, rows.iterator())));
  }

  @Override
  public void put(@Nullable Model model, Table table, JavaRDD<Object[]> rows) {
    Location folder = staging.folder();
    TableFormat as = format;
    List<Part> parts =
        TaskResults.of(rows, part -> part.hasNext() ? write(folder, as, table, part) : null)
            .stream()
            .filter(Objects::nonNull)
            .toList();
    if (parts.isEmpty()) {
      put(model, table, List.<Object[]>of()); // An empty table still shows its columns.
    } else {
      keepParts(model, table, parts);
    }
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

  private void keepParts(@Nullable Model model, Table table, List<Part> parts) {
    TableStatistics total = new TableStatistics(table);
    parts.forEach(part -> total.add(part.tally()));
    keep(model, total, parts.stream().map(Part::file).toList());
  }

  private static Part write(
      Location folder, TableFormat format, Table table, Iterator<Object[]> rows) {
    Location file = folder.resolve(UUID.randomUUID().toString());
    TableStatistics tally = new TableStatistics(table);
    try (OutputStream out = file.create();
        RowWriter writer = format.writer(new BufferedOutputStream(out, BUFFER_BYTES), table)) {
      while (rows.hasNext()) {
        Object[] row = rows.next();
        writer.write(row);
        tally.add(row);
      }
    } catch (IOException e) {
      throw file.failure("write", e);
    }
    return new Part(file.name(), tally);
  }

  private record Part(String file, TableStatistics tally) implements Serializable {}
}
