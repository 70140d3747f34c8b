package fluid.io.compress;

import fluid.io.BlockInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;

/** What one packing holds; of an archive, the current entry. */
final class Layer extends BlockInputStream {
  /** The zeros that end a tar file, whose reader takes a cut-off header for the end too. */
  private static final int TAR_END = 1024;

  final Packing packing;
  final String path;
  final PackedBytes packed;
  final InputStream unpacked;

  /** This, or a stream that reads ahead in it. */
  final InputStream content;

  /** The zip reader checks no CRC itself. */
  private final CRC32 crc = new CRC32();

  private @Nullable ArchiveEntry entry;

  Layer(Packing packing, Unpacker.Entry outer, boolean ahead) throws IOException {
    this.packing = packing;
    path = outer.path();
    packed = new PackedBytes(outer.content().from(0));
    try {
      unpacked = packing.open(packed);
    } catch (IOException | RuntimeException e) {
      throw packed.explain(packing, e);
    }
    content = ahead && !(unpacked instanceof ArchiveInputStream<?>) ? new ReadAhead(this) : this;
  }

  void release() throws IOException {
    if (content instanceof ReadAhead ahead) {
      ahead.stop();
    }
    unpacked.close();
  }

  /**
   * Moves to the next entry, after reading the current one to its end so that its checksum counts.
   * Returns its name, which is empty for a folder; null if there is none.
   */
  @Nullable String nextName() throws IOException {
    if (!(unpacked instanceof ArchiveInputStream<?> archive)) {
      content.transferTo(OutputStream.nullOutputStream());
      return null;
    }
    ArchiveEntry before = entry;
    if (before != null) {
      transferTo(OutputStream.nullOutputStream());
    }
    long position = packed.position();
    ArchiveEntry next;
    try {
      next = archive.getNextEntry();
    } catch (IOException | RuntimeException e) {
      throw packed.explain(packing, e);
    }
    if (before instanceof ZipArchiveEntry zipped && zipped.getCrc() != crc.getValue()) {
      throw packed.explain(packing, new IOException("wrong checksum of " + zipped.getName()));
    }
    if (next == null && packing == Packing.TAR && packed.position() - position < TAR_END) {
      throw packed.explain(packing, new IOException("its end mark is missing"));
    }
    crc.reset();
    entry = next;
    if (next == null) {
      return null;
    } else if (!archive.canReadEntryData(next)) {
      throw new IOException(
          next.getName() + " is encrypted or packed by a rare method; unpack the archive first");
    }
    return next.isDirectory() ? "" : next.getName();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count;
    try {
      count = unpacked.read(into, offset, length);
    } catch (IOException | RuntimeException e) {
      throw packed.explain(packing, e);
    }
    if (packing == Packing.ZIP && count > 0) {
      crc.update(into, offset, count);
    }
    return count;
  }
}
