package fluid.io;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A local file or folder. Hadoop's local file system is slow to start, reads through a layer of
 * checksums and fails on a colon in a name, so the JDK's is used.
 */
record LocalLocation(Path path, BasicFileAttributes attributes) implements InputLocation {
  static Optional<InputLocation> find(String path) throws IOException {
    try {
      return find(Path.of(path).toAbsolutePath());
    } catch (InvalidPathException e) {
      throw new IOException(e.getReason() + "; a name that is not ASCII needs a UTF-8 locale", e);
    }
  }

  private static Optional<InputLocation> find(Path path) throws IOException {
    // After a link, ".." is not the folder that the text of the path suggests.
    boolean exists = Files.exists(path);
    Path normal = path.normalize();
    if (exists && !(Files.exists(normal) && Files.isSameFile(path, normal))) {
      normal = path.toRealPath();
    }
    LinkOption[] options =
        exists ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
    try {
      return Optional.of(
          new LocalLocation(
              normal, Files.readAttributes(path, BasicFileAttributes.class, options)));
    } catch (AccessDeniedException e) {
      throw e;
    } catch (FileSystemException missing) {
      return Optional.empty();
    }
  }

  static InputStream open(URI uri, long offset) throws IOException {
    return Channels.newInputStream(FileChannel.open(Path.of(uri)).position(offset));
  }

  @Override
  public URI uri() {
    return path.toUri();
  }

  @Override
  public String name() {
    return String.valueOf(path.getFileName());
  }

  @Override
  public boolean isFolder() {
    return attributes.isDirectory();
  }

  @Override
  public long size() {
    return attributes.size();
  }

  @Override
  public long modified() {
    return attributes.lastModifiedTime().toMillis();
  }

  @Override
  public Optional<String> obstacle() {
    if (attributes.isSymbolicLink()) {
      return Optional.of("it is a link to a file that does not exist");
    } else if (!attributes.isRegularFile()) {
      return Optional.of("it is a pipe or a device; save the data to a file first");
    }
    return Files.isReadable(path) ? Optional.empty() : Optional.of("permission denied");
  }

  @Override
  public List<InputLocation> children() throws IOException {
    List<InputLocation> children = new ArrayList<>();
    try (Stream<Path> paths = Files.list(path)) {
      for (Path child : paths.sorted().toList()) {
        find(child).ifPresent(children::add);
      }
    }
    return children;
  }

  @Override
  public Optional<InputLocation> child(String name) throws IOException {
    return find(path + "/" + name);
  }

  @Override
  public Object identity() {
    try {
      return path.toRealPath();
    } catch (IOException brokenLink) {
      return path;
    }
  }
}
