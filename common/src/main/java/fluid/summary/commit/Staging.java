package fluid.summary.commit;

import fluid.error.FluidException;
import fluid.error.UsageException;
import fluid.io.Location;
import fluid.summary.StagingFolders;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * The folder in which a run gathers its files until all are there. It lies in the output, under a
 * name that Spark passes over, and goes when it is closed or the JVM ends in good order.
 *
 * <p>It records the names in the output that its run is going to write. A later run for one of
 * these names clears it away, since it cannot tell a killed run from a slow one.
 */
public final class Staging implements AutoCloseable {

  private final Location output;
  private final Location folder;
  private final boolean outputIsNew;
  private final Thread onExit = new Thread(this::discard, "fluid-staging");

  /** Claims names in the output, which must be writable. */
  Staging(Location output, Collection<String> names) {
    this.output = output;
    outputIsNew = !output.exists();
    StagingFolders.claiming(output, names).forEach(Location::delete);
    folder = output.resolve(StagingFolders.PREFIX + UUID.randomUUID());
    try {
      output.makeFolder();
      folder.resolve(StagingFolders.CLAIM).writeText(String.join("\n", names));
    } catch (FluidException e) {
      throw new UsageException("Cannot write to %s. %s".formatted(output, e.getMessage()));
    }
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Puts back what a killed run for one of these names had begun to replace. */
  static void recover(Location output, Collection<String> names) {
    if (output.isFile()) {
      throw new UsageException("The output " + output + " is a file. Name a folder.");
    }
    StagingFolders.claiming(output, names).forEach(rival -> new Swap(output, rival).settle());
  }

  Location folder() {
    return folder;
  }

  /** Stages a text, and gives the name of its file. */
  String add(String text) {
    String name = UUID.randomUUID().toString();
    folder.resolve(name).writeText(text);
    return name;
  }

  /** See {@link Swap#run}. An orderly end of the JVM waits for this. */
  synchronized void publish(List<String> leaving, Map<String, String> arriving) {
    if (!folder.resolve(StagingFolders.CLAIM).exists()) {
      throw new FluidException(
          "Another run has taken over " + output + ", so this one has published nothing.");
    }
    new Swap(output, folder).run(leaving, arriving);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      return;
    }
    discard();
  }

  /** If the earlier files cannot be put back, this fails, and they stay for the next run. */
  private synchronized void discard() {
    new Swap(output, folder).settle();
    folder.delete();
    if (outputIsNew) {
      output.deleteIfEmptyFolder();
    }
  }
}
