package fluid.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fluid.error.FluidException;
import fluid.option.Options;
import fluid.read.compress.Bzip2Bits;
import fluid.read.compress.Bzip2Range;
import fluid.read.compress.Compression;
import fluid.read.io.InputFile;
import fluid.read.io.LineSlice;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No line is lost or repeated, wherever a file is cut. */
class SplittingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\n\n"})
  void plainAtEverySize(String lineEnd) throws IOException {
    String text = "\uFEFF" + Pack.lines(4, lineEnd) + "bad" + lineEnd + "_:b <e:p> _:c .";
    Path file = Files.writeString(folder.resolve("a.nt"), text);
    Read whole = Read.of(file);
    assertThat(whole.subjects()).containsExactly("e:0", "e:1", "e:2", "e:3", "_:f1_b");
    int bad = Pack.utf8(text.substring(0, text.lastIndexOf("bad"))).length;
    for (int size = 1; size < Files.size(file) / 2; size++) {
      Read split = Read.inTasks(Read.list(file), size);
      assertThat(split.triples).isEqualTo(whole.triples);
      assertThat(split.report.statements()).isEqualTo(5);
      assertThat(split.rejected).singleElement().extracting("position").isEqualTo("byte " + bad);
    }
  }

  /** Tiny streams put a block at a line's start, middle and end, within CRLF, and leave one out. */
  @Test
  void bzip2StreamsAtEverySize() throws IOException {
    String[] parts = {"<e:a> <e:p> 1\n", "<e:b> <e:", "", "p>", " _:c .\r", "\n#\n", "last"};
    byte[] compressed =
        Pack.pack(Compression.BZIP2, Arrays.stream(parts).map(Pack::utf8).toArray(byte[][]::new));
    for (int size = 1; size <= compressed.length; size += 1 + size / 24) {
      assertThat(slices(compressed, size)).as("size " + size).isEqualTo(String.join("", parts));
    }
  }

  /** Blocks within a stream start at any bit. One line spans several of them. */
  @Test
  void bzip2BlocksAtManySizes() throws IOException {
    String first = Pack.lines(6000, "\n") + Pack.lines(5000, " ") + "\r\n";
    String second = Pack.lines(5000, "\r\n");
    byte[] compressed = Pack.pack(Compression.BZIP2, Pack.utf8(first), Pack.utf8(second));
    for (int size = 997; size < compressed.length; size = size * 2) {
      assertThat(slices(compressed, size).equals(first + second)).as("size " + size).isTrue();
    }
  }

  /** The start of a block lists the bytes that occur in it, and these make that list a mark. */
  @Test
  void bzip2DataThatLooksLikeAMark() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int bit = 0; bit < 48; bit++) {
      if ((0x314159265359L >>> (47 - bit) & 1) == 1) {
        text.append((char) (32 + bit));
      }
    }
    String part = text + "\n";
    byte[] compressed = Pack.pack(Compression.BZIP2, Pack.utf8(part), Pack.utf8(part));
    assertThat(new Bzip2Bits(new ByteArrayInputStream(compressed), 0).nextMark(33, 250))
        .isPositive();
    for (int size = 1; size <= compressed.length; size += 1 + size / 8) {
      assertThat(slices(compressed, size)).isEqualTo(part + part);
    }
  }

  @Test
  void aDamagedBzip2FailsHoweverItIsSplit() throws IOException {
    byte[] compressed = Pack.pack(Compression.BZIP2, Pack.utf8(Pack.lines(7000, "\n")));
    for (int at = compressed.length - 20; at > 0; at -= compressed.length / 4) {
      byte[] flipped = compressed.clone();
      flipped[at] ^= 4;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(compressed, at))) {
        for (int size : new int[] {5_000, 30_000}) {
          assertThatThrownBy(() -> slices(damaged, size))
              .hasMessageContaining("damaged or cut off");
        }
      }
    }
  }

  @Test
  void linesNamedTurtleAreSplitAndSurviveABadOne() throws IOException {
    byte[] text = Pack.utf8(Pack.lines(6000, "\n") + "<e:cut\n" + Pack.lines(2000, "\n"));
    Path file = Files.write(folder.resolve("a.ttl.bz2"), Pack.pack(Compression.BZIP2, text));
    Read split = Read.inTasks(Read.list(file), 400_000);
    assertThat(split.triples).hasSize(8000).isEqualTo(Read.of(file).triples);
    assertThat(split.rejected.get(0).position()).matches("line \\d+ after byte \\d+");
  }

  @Test
  void whatCannotBeSplitIsReadOnce() throws IOException {
    String lines = Pack.lines(50, "\n");
    Files.writeString(folder.resolve("turtle.ttl"), "PREFIX e: <e:>\n" + lines);
    Files.writeString(folder.resolve("wide.nt"), lines, StandardCharsets.UTF_16);
    Files.write(folder.resolve("compressed.nt"), Pack.pack(Compression.GZIP, Pack.utf8(lines)));
    Files.write(
        folder.resolve("zip.bz2"),
        Pack.pack(Compression.BZIP2, Pack.pack(Compression.ZIP, Pack.utf8(lines))));
    assertThat(Read.inTasks(Read.list(folder), 500).triples).hasSize(4 * 50);
  }

  @Test
  void aSingleByteEncodingIsSplit() throws IOException {
    String lines = Pack.lines(50, "\n");
    Path file =
        Files.writeString(folder.resolve("a.nt"), lines + "bad", StandardCharsets.ISO_8859_1);
    Read split =
        Read.inTasks(Read.list(ReadOptions.DEFAULT.with(Options.ENCODING, "latin1"), file), 300);
    assertThat(split.objects()).hasSize(50).allMatch(object -> object.startsWith("\"é"));
    assertThat(split.rejected.get(0).position()).contains("after byte");
  }

  @Test
  void aFileIsJudgedAsAWhole() throws IOException {
    String good = Pack.lines(100, "\n");
    Path half = Files.writeString(folder.resolve("half.nt"), "bad line\n".repeat(100) + good);
    ReadReport passed = Read.inTasks(Read.list(half), 200).report;
    assertThat(passed.rejected()).isEqualTo(100);
    assertThat(passed.examples()).hasSize(3);
    assertThat(passed.files().worstFile().orElseThrow()).contains("100 of them are in " + half);
    Files.writeString(folder.resolve("a-most.nt"), good + "bad line\n".repeat(101));
    assertThatThrownBy(() -> Read.inTasks(Read.list(folder), 200))
        .isInstanceOf(FluidException.class)
        .hasMessageContaining("a-most.nt: 101 of 201 lines do not parse");
  }

  @Test
  void sharesTheWorkOut() {
    assertThat(tasks(1, "a.nt", 5L << 20, 64)).isEqualTo(1);
    assertThat(tasks(1, "a.nt", 100L << 20, 8)).isEqualTo(8);
    assertThat(tasks(1, "a.nt", 4400L << 20, 2)).isEqualTo(36);
    assertThat(tasks(1, "a.ttl.bz2", 800L << 20, 2)).isBetween(100, 102);
    assertThat(tasks(1, "a.nq.gz", 800L << 20, 2)).isEqualTo(1);
    assertThat(tasks(40, "a.nq.gz", 30L << 20, 2)).isEqualTo(40);
    assertThat(tasks(5000, "a.nt", 2000, 2)).isBetween(2, 5);
    assertThat(tasks(1, "a.nt", 50L << 30, 2)).isEqualTo(200);
    assertThat(tasks(1, "a.nt", 200L << 30, 2)).isEqualTo(400);
    assertThat(tasks(1, "a.nt", 5L << 40, 1000)).isEqualTo(4_000);
    assertThat(tasks(1, "a.nt", 5L << 40, 3000)).isEqualTo(12_000);
  }

  private static int tasks(int count, String name, long size, int parallelism) {
    InputFile file = new InputFile(URI.create("file:///" + name), name, size, 0, true);
    List<Split> files = IntStream.range(0, count).mapToObj(i -> Split.whole(file, i)).toList();
    return Splitter.tasks(files, Splitter.taskSize(files, parallelism), ReadOptions.DEFAULT).size();
  }

  /** The texts of all ranges of a bzip2 file, each of which must end with a line, joined. */
  private static String slices(byte[] compressed, int size) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int start = 0; start < compressed.length; start += size) {
      var in = new ByteArrayInputStream(compressed, start, compressed.length);
      byte[] slice =
          new LineSlice(new Bzip2Range(in, start, start + size), start == 0).readAllBytes();
      if (slice.length > 0 && !text.isEmpty()) {
        assertThat(text.charAt(text.length() - 1)).isIn('\n', '\r');
      }
      text.append(new String(slice, StandardCharsets.UTF_8));
    }
    return text.toString();
  }
}
