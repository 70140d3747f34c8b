package fluid.benchmark;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Writes lines into a folder: as one plain file, or as gzip parts. */
final class Lines implements Closeable {
  enum Form {
    N_QUADS("all.nq"),
    N_TRIPLES("all.nt"),
    GZIP_PARTS("");

    /** What to read within the folder. */
    final String input;

    Form(String input) {
      this.input = input;
    }
  }

  private static final long LINES_PER_PART = 2_000_100;
  private static final int BUFFER = 1 << 16;

  private final Path folder;
  private final Form form;
  private OutputStream out = OutputStream.nullOutputStream();
  private long written;

  Lines(Path folder, Form form) {
    this.folder = folder;
    this.form = form;
  }

  void add(String line) throws IOException {
    if (written == 0 || (form == Form.GZIP_PARTS && written % LINES_PER_PART == 0)) {
      out.close();
      out = new BufferedOutputStream(open(), BUFFER);
    }
    out.write(line.getBytes(StandardCharsets.UTF_8));
    out.write('\n');
    written++;
  }

  long written() {
    return written;
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private OutputStream open() throws IOException {
    if (form != Form.GZIP_PARTS) {
      return Files.newOutputStream(folder.resolve(form.input));
    }
    Path part = folder.resolve("part-" + written / LINES_PER_PART + ".nq.gz");
    return new GZIPOutputStream(Files.newOutputStream(part), BUFFER) {
      {
        def.setLevel(Deflater.BEST_SPEED);
      }
    };
  }
}
