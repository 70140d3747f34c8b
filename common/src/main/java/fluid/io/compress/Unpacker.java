package fluid.io.compress;

import fluid.input.FileNames;
import fluid.io.Content;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** Goes through the texts in a file: the file itself, unpacked, or the entries of its archive. */
public final class Unpacker implements Closeable {
  /** The most packings round one text, as the two of {@code .tar.gz}. */
  private static final int LAYERS = 4;

  private final InputStream file;
  private final boolean ahead;
  private final Deque<Layer> layers = new ArrayDeque<>();
  private @Nullable Layer outermost;
  private boolean started;

  /**
   * One text.
   *
   * @param path empty for the file itself, else "!/" and the name in the archive
   */
  public record Entry(String path, Content content) {
    public String encodedPath() {
      try {
        return new URI(null, null, "/" + path, null).toASCIIString().substring(1);
      } catch (URISyntaxException e) {
        throw new IllegalStateException("An absolute path is always a URI", e);
      }
    }
  }

  /**
   * Closing this closes the stream.
   *
   * @param ahead whether a compressed file is unpacked on a second thread
   */
  public Unpacker(InputStream file, boolean ahead) {
    this.file = file;
    this.ahead = ahead;
  }

  /** The next text; the one before can no longer be read. */
  public Optional<Entry> next() throws IOException {
    Optional<Entry> entry =
        started ? nextInArchive() : Optional.of(new Entry("", new Content(file)));
    started = true;
    while (entry.isPresent()) {
      Optional<Packing> packing = Packing.of(entry.get().content());
      if (packing.isEmpty()) {
        break;
      } else if (layers.size() == LAYERS) {
        throw new IOException("it is packed more often than the limit of " + LAYERS + " times");
      }
      Layer layer = new Layer(packing.get(), entry.get(), ahead && layers.isEmpty());
      outermost = layers.isEmpty() ? layer : outermost;
      layers.push(layer);
      entry =
          layer.unpacked instanceof ArchiveInputStream<?>
              ? nextInArchive()
              : Optional.of(new Entry(layer.path, new Content(layer.content)));
    }
    return entry;
  }

  /** Whether the current text is the file, packed in just this way; plain if there is none. */
  public boolean isOnly(Packing... packings) {
    return layers.stream().map(layer -> layer.packing).toList().equals(Arrays.asList(packings));
  }

  /** The bytes of a packed file that were unpacked so far; -1 for a plain one. */
  public long packedPosition() {
    return outermost == null ? -1 : outermost.packed.position();
  }

  private Optional<Entry> nextInArchive() throws IOException {
    while (!layers.isEmpty()) {
      Layer layer = layers.getFirst();
      String name = layer.nextName();
      if (name == null) {
        layers.pop().release();
      } else if (!name.isEmpty() && Arrays.stream(name.split("/")).noneMatch(FileNames::isMarker)) {
        return Optional.of(new Entry(layer.path + "!/" + name, new Content(layer.content)));
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() throws IOException {
    try (file) {
      for (Layer layer : layers) {
        layer.release();
      }
    }
  }
}
