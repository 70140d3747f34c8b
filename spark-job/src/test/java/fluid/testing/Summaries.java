package fluid.testing;

import static org.assertj.core.api.Assertions.assertThat;

import fluid.cli.Call;
import fluid.io.Location;
import fluid.summary.StoredSummary;
import fluid.summary.scan.Backends;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;

/** Stored summaries for the tests that read them, made by the sequential engine. */
public final class Summaries {
  /** Fails a task that asks for Spark. */
  public static final Backends ON_DRIVER =
      Backends.of(
          () -> {
            throw new AssertionError("Spark was asked for");
          });

  private Summaries() {}

  /** Summarizes into a new folder below {@code scratch}, which it returns. */
  public static Path of(Path scratch, List<Quad> quads, String... options) {
    try {
      Path data = Files.createTempFile(scratch, "data", ".nq");
      Files.write(data, quads.stream().map(Quad::toString).toList());
      return of(scratch, data.toString(), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same for a file or folder. Blank nodes keep their labels, and {@code e:} is a prefix. */
  public static Path of(Path scratch, String input, String... options) {
    try {
      Path output = Files.createTempDirectory(scratch, "summary").resolve("out");
      List<Object> call = new ArrayList<>(List.of("summarize", input, "--output", output));
      call.addAll(
          List.of("--engine=sequential", "--blank-nodes=global", "--prefix=e=" + Quad.NAMESPACE));
      call.addAll(List.of(options));
      Call made = Call.withoutSpark(call.toArray());
      assertThat(made.status()).as(made.err()).isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<StoredSummary> open(Path folder) {
    return StoredSummary.openAll(Location.of(folder.toString(), new Configuration(false)));
  }
}
