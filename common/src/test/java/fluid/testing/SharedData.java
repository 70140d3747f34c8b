package fluid.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Other people's data, which lies in {@code ../shared} beside the project if it is there at all.
 */
public final class SharedData {
  private SharedData() {}

  /** A file or folder of it. Where that is missing, the calling test is skipped. */
  public static Path require(String name) {
    Path path = Path.of(System.getProperty("fluid.root"), "..", "shared", name).normalize();
    assumeTrue(Files.exists(path), "Skipped, because there is no " + path);
    return path;
  }
}
