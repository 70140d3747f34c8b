package fluid.use.describe;

import static org.assertj.core.api.Assertions.assertThat;

import fluid.action.Cluster;
import fluid.cli.Call;
import fluid.io.Location;
import fluid.summary.StoredSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;

/** Stored summaries for the tests of the report and the exports. */
public final class Summaries {
  public static final String ALL_PAYLOADS = "--payload=members,sources,properties,links";

  /** Terms that hold markup, escapes and control characters, and some that RDF forbids. */
  public static final String ODD_DATA =
      """
      <http://e/a> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://e/\\u003Cimg/src=x/onerror=alert(1)\\u003E> <javascript:alert(2)> .
      <http://e/a> <http://e/says> "</script><script>alert(3)</script><!-- {{script}} $1" <http://e/g> .
      <http://e/a> <http://e/says> "a \\" b \\\\N &lt; \\n \\u001B[2J \\u202E \\U0001F600"@en <http://e/g> .
      <javascript:alert(4)> <http://e/with space> "x"@zh_tw <http://e/g> .
      <javascript:alert(4)> <http://e/q{"}> <relative> <http://e/g> .
      _:b <http://example.org/ends.> <<( _:b <http://e/p> "x" )>> <http://e/g> .
      """;

  /** Fails if it is asked for Spark. */
  public static final Cluster NO_SPARK =
      new Cluster() {
        @Override
        public Configuration hadoop() {
          return new Configuration(false);
        }

        @Override
        public JavaSparkContext spark() {
          throw new AssertionError("Spark was asked for");
        }
      };

  private Summaries() {}

  /** Runs {@code fluid summarize} with these arguments, on the sequential engine. */
  public static List<StoredSummary> make(Path output, Object... arguments) {
    Stream<Object> call = Stream.of("summarize", "--engine=sequential", "--output", output);
    Call made = Call.withoutSpark(Stream.concat(call, Stream.of(arguments)).toArray());
    assertThat(made.status()).as(made.err()).isZero();
    return StoredSummary.openAll(Location.of(output.toString(), NO_SPARK.hadoop()));
  }

  /** Saves N-Quads as a file in the folder. */
  public static Path input(Path folder, String quads) throws IOException {
    return Files.writeString(Files.createDirectories(folder).resolve("data.nq"), quads);
  }
}
