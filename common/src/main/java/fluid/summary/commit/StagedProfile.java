package fluid.summary.commit;

import static java.util.Objects.requireNonNull;

import fluid.io.Location;
import fluid.summary.StoredTables;
import fluid.summary.format.PartCheck;
import fluid.summary.format.TableFormat;
import fluid.summary.format.TablePart;
import fluid.summary.profile.ProfileData;
import fluid.summary.profile.ProfileManifest;
import fluid.summary.table.Column;
import fluid.summary.table.SummaryTables;
import java.util.List;
import java.util.Map;

/** A profile that is not yet published, whose files all lie in the staging folder. */
record StagedProfile(
    ProfileManifest manifest,
    Location staging,
    TableFormat format,
    Map<String, List<PartWriter.Part>> files)
    implements ProfileData, StoredTables {
  @Override
  public Location folderOf(String table) {
    return staging;
  }

  @Override
  public List<TablePart> parts(String table, String... columns) {
    List<Column> wanted = SummaryTables.select(table(table), columns);
    return requireNonNull(files.get(table)).stream()
        .map(
            part ->
                new TablePart(
                    staging.resolve(part.file()),
                    format,
                    wanted,
                    new PartCheck(part.checksum(), null)))
        .toList();
  }
}
