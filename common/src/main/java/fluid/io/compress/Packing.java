package fluid.io.compress;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import fluid.io.Content;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The kinds of compression and archive. None needs a native Hadoop library. */
public enum Packing {
  GZIP(10),
  BZIP2(16),
  ZSTD(12),
  XZ(16),
  ZIP(10),
  TAR(1);

  /** The largest window that zstd writes, with {@code --long=31}. */
  private static final int ZSTD_WINDOW_BITS = 31;

  /** Four times what {@code xz -9} needs. The decoder takes it from the heap. */
  private static final int XZ_MEMORY_KIB = 256 << 10;

  /** How many times larger RDF text usually is than this packing of it. */
  public final int expansion;

  Packing(int expansion) {
    this.expansion = expansion;
  }

  public static Optional<Packing> ofExtension(String extension) {
    return Optional.ofNullable(
        switch (extension) {
          case "gz", "gzip", "tgz" -> GZIP;
          case "bz2", "bzip2", "tbz2" -> BZIP2;
          case "zst", "zstd" -> ZSTD;
          case "xz", "txz" -> XZ;
          case "zip" -> ZIP;
          case "tar" -> TAR;
          default -> null;
        });
  }

  /** By the bytes that the content starts with. */
  static Optional<Packing> of(Content content) {
    if (content.has(0, 0x1f, 0x8b)) {
      return Optional.of(GZIP);
    } else if (content.has(0, 'B', 'Z', 'h')) {
      return Optional.of(BZIP2);
    } else if (content.has(0, 0x28, 0xb5, 0x2f, 0xfd) || content.has(1, 0x2a, 0x4d, 0x18)) {
      // The second is a frame to be skipped, which pzstd puts first.
      return Optional.of(ZSTD);
    } else if (content.has(0, 0xfd, '7', 'z', 'X', 'Z', 0)) {
      return Optional.of(XZ);
    } else if (content.has(0, 'P', 'K', 3, 4) || content.has(0, 'P', 'K', 5, 6)) {
      return Optional.of(ZIP);
    }
    boolean tar =
        content.has(257, 'u', 's', 't', 'a', 'r') && (content.has(262, 0) || content.has(264, 0));
    return tar ? Optional.of(TAR) : Optional.empty();
  }

  /** A stream of all members or streams; for zip and tar, an archive stream. */
  InputStream open(InputStream in) throws IOException {
    return switch (this) {
      case GZIP ->
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get();
      case BZIP2 -> new BZip2CompressorInputStream(in, true);
      case ZSTD -> new ZstdInputStreamNoFinalizer(in).setLongMax(ZSTD_WINDOW_BITS);
      case XZ -> new XZInputStream(in, XZ_MEMORY_KIB);
      case ZIP -> new ZipArchiveInputStream(in, "UTF-8", true, true);
      case TAR -> new TarArchiveInputStream(in, "UTF-8");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
