package fluid.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;

/**
 * Renamed copies of the {@link Crawl}, each a folder of zstd parts, and each generated on first
 * use.
 *
 * <p>The number of a copy, in two digits, goes into each of its entities, blank nodes, literals,
 * documents and rare types. So copies share the hosts, the predicates and the common types, and
 * each adds classes and patterns of its own. The parts are of one dump, and need {@code
 * --blank-nodes global}.
 */
record CrawlCopies(Workloads workloads) {
  static final int MOST = 100;

  /** Finds the number of a copy in a rare type or a document, between its two groups. */
  static final String NUMBER = "(/Class|/document-)[0-9]{2}([0-9]{4}\\b|[0-9]+\\.rdf)";

  /** The types from this number on have four digits. About 450 of them have instances. */
  private static final int FIRST_RARE_TYPE = 2000;

  private static final String TYPE = "/Class";
  private static final String DOCUMENT = "/document-";
  private static final String ENTITY = "/Entity_";
  private static final String BLANK_NODE = "_:node";
  private static final int PARTS = 20;
  private static final int FASTEST = 1;
  private static final int PACKED_BYTES_PER_QUAD = 18;

  /** The folders of the first so many copies. */
  List<String> first(int copies) throws IOException {
    int[] missing = IntStream.range(0, copies).filter(n -> !Files.exists(folder(n))).toArray();
    if (missing.length > 0) {
      generate(missing);
    }
    return IntStream.range(0, copies).mapToObj(n -> folder(n).toString()).toList();
  }

  private Path folder(int copy) {
    return workloads
        .folder()
        .resolve("crawl-copies-%d/copy-%02d".formatted(workloads.quads(), copy));
  }

  private Path draft(int copy) {
    return Path.of(folder(copy) + ".draft");
  }

  private void generate(int[] copies) throws IOException {
    Path crawl = Path.of(workloads.crawl());
    long needed = copies.length * workloads.quads() * PACKED_BYTES_PER_QUAD;
    long free = Files.getFileStore(crawl).getUsableSpace();
    if (needed > free) {
      throw new IOException(
          "The copies take about %,d MB, but only %,d MB are free in %s."
              .formatted(needed / 1_000_000, free / 1_000_000, workloads.folder()));
    }
    System.err.printf("Generating %d copies in %s%n", copies.length, folder(0).getParent());
    for (int copy : copies) {
      FileUtils.deleteDirectory(draft(copy).toFile());
      Files.createDirectories(draft(copy));
    }
    // As Latin-1, the bytes pass through unchanged.
    try (BufferedReader lines = Files.newBufferedReader(crawl, ISO_8859_1)) {
      Parts parts = new Parts(lines, workloads.quads() / PARTS + 1);
      IntStream.range(0, PARTS).parallel().forEach(turn -> writeNext(parts, copies));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    for (int copy : copies) {
      Files.move(draft(copy), folder(copy));
    }
  }

  private void writeNext(Parts parts, int[] copies) {
    try {
      Part part = parts.next();
      for (int copy : copies) {
        Path file = draft(copy).resolve("part-%02d.nq.zst".formatted(part.number));
        try (OutputStream out = new ZstdOutputStream(Files.newOutputStream(file), FASTEST)) {
          out.write(part.renamed(copy));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Some lines, with two bytes left free at each of the gaps. */
  private static final class Part {
    final int number;
    private final byte[] text;
    private final int[] gaps;

    Part(int number, byte[] text, int[] gaps) {
      this.number = number;
      this.text = text;
      this.gaps = gaps;
    }

    /** Valid until the next call. */
    byte[] renamed(int copy) {
      for (int gap : gaps) {
        text[gap] = (byte) ('0' + copy / 10);
        text[gap + 1] = (byte) ('0' + copy % 10);
      }
      return text;
    }
  }

  /** Cuts the crawl into parts, of which the last takes all that is left. */
  private static final class Parts {
    private final BufferedReader lines;
    private final long linesEach;
    private int number;

    Parts(BufferedReader lines, long linesEach) {
      this.lines = lines;
      this.linesEach = linesEach;
    }

    synchronized Part next() throws IOException {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      IntStream.Builder gaps = IntStream.builder();
      long wanted = number == PARTS - 1 ? Long.MAX_VALUE : linesEach;
      for (String line; wanted-- > 0 && (line = lines.readLine()) != null; ) {
        byte[] bytes = line.getBytes(ISO_8859_1);
        int done = 0;
        for (int place : places(line)) {
          if (place >= 0) {
            text.write(bytes, done, place - done);
            gaps.add(text.size());
            text.write(0);
            text.write(0);
            done = place;
          }
        }
        text.write(bytes, done, bytes.length - done);
        text.write('\n');
      }
      return new Part(number++, text.toByteArray(), gaps.build().toArray());
    }

    /** Where the number goes in the subject, the object and the source; -1 in a shared term. */
    private static int[] places(String line) {
      int object = line.indexOf(' ', line.indexOf(' ') + 1) + 1;
      int source = line.lastIndexOf('<');
      return new int[] {
        place(line, 0), place(line, object), after(DOCUMENT, line, source, line.length())
      };
    }

    private static int place(String line, int term) {
      return switch (line.charAt(term)) {
        case '"' -> term + 1;
        case '_' -> term + BLANK_NODE.length();
        default -> placeInIri(line, term, line.indexOf('>', term));
      };
    }

    private static int placeInIri(String line, int from, int to) {
      int entity = after(ENTITY, line, from, to);
      int type = entity < 0 ? after(TYPE, line, from, to) : -1;
      return type >= 0 && Integer.parseInt(line, type, to, 10) >= FIRST_RARE_TYPE ? type : entity;
    }

    private static int after(String mark, String line, int from, int to) {
      int start = line.indexOf(mark, from);
      return start < 0 || start >= to ? -1 : start + mark.length();
    }
  }
}
