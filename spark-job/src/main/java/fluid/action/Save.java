package fluid.action;

import fluid.io.Location;
import fluid.option.Choices;
import fluid.spark.FolderSink;
import fluid.spark.TableRdds;
import fluid.summary.Manifest;
import fluid.summary.SummaryData;
import fluid.summary.commit.FolderDestination;
import fluid.summary.commit.OutputRequest;
import fluid.summary.format.TableFormat;
import fluid.summary.table.SummaryTables;
import fluid.summary.table.Table;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;

/** Copies a summary into an output folder. */
public final class Save {
  private Save() {}

  /** Returns the copy. */
  public static SummaryData run(
      SummaryData summary,
      JavaSparkContext spark,
      String output,
      String format,
      boolean overwrite) {
    Manifest manifest = summary.manifest();
    OutputRequest claim =
        new OutputRequest(
            Location.of(output, spark.hadoopConfiguration()),
            overwrite,
            List.of(manifest.model()),
            SummaryTables.SHARED.stream().filter(summary::has).collect(Collectors.toSet()),
            manifest.inputDigest(),
            List.of());
    TableFormat as = Choices.of(TableFormat.class, "--format", format);
    return Failures.explained(
        () -> {
          try (FolderDestination destination = new FolderDestination(claim, as)) {
            for (Table table : summary.tables()) {
              new FolderSink(destination)
                  .put(
                      SummaryTables.SHARED.contains(table.name()) ? null : manifest.toModel(),
                      table,
                      TableRdds.of(spark, summary, table.name()));
            }
            return destination.finish(List.of(manifest)).get(0);
          }
        });
  }
}
