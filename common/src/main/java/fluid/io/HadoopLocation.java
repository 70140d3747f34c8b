package fluid.io;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A file or folder in HDFS, S3 or another of Hadoop's file systems. */
record HadoopLocation(FileSystem system, FileStatus status) implements InputLocation {
  static Optional<InputLocation> find(String path, Configuration hadoop) throws IOException {
    try {
      Path parsed = new Path(path);
      return find(parsed.getFileSystem(hadoop), parsed);
    } catch (RuntimeException e) {
      // So Hadoop reports a malformed path, an unknown host and a connector that is missing.
      throw new IOException(e.getMessage(), e);
    }
  }

  private static Optional<InputLocation> find(FileSystem system, Path path) throws IOException {
    try {
      return Optional.of(new HadoopLocation(system, system.getFileStatus(path)));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  static InputStream open(URI uri, long offset, Configuration hadoop) throws IOException {
    FSDataInputStream in = FileSystem.get(uri, hadoop).open(new Path(uri));
    try {
      in.seek(offset);
      return in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  @Override
  public URI uri() {
    return status.getPath().toUri();
  }

  @Override
  public String name() {
    return status.getPath().getName();
  }

  @Override
  public boolean isFolder() {
    return status.isDirectory();
  }

  @Override
  public long size() {
    return status.getLen();
  }

  @Override
  public long modified() {
    return status.getModificationTime();
  }

  @Override
  public Optional<String> obstacle() {
    return Optional.empty();
  }

  @Override
  public List<InputLocation> children() throws IOException {
    return Arrays.stream(system.listStatus(status.getPath()))
        .sorted()
        .<InputLocation>map(child -> new HadoopLocation(system, child))
        .toList();
  }

  @Override
  public Optional<InputLocation> child(String name) throws IOException {
    return find(system, new Path(status.getPath() + "/" + name));
  }

  @Override
  public Object identity() {
    return uri();
  }
}
