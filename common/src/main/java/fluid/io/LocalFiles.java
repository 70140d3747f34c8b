package fluid.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** The local disk without Hadoop's checksum files, and without a chmod process for each file. */
final class LocalFiles extends RawLocalFileSystem {
  static final LocalFiles INSTANCE = new LocalFiles();

  private LocalFiles() {
    try {
      initialize(URI.create("file:///"), new Configuration(false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {
    // The umask has done it.
  }
}
