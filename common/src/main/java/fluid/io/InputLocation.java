package fluid.io;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;

/** A file or folder that exists: on the local disk, or in one of Hadoop's file systems. */
public interface InputLocation {
  URI uri();

  /** The last part of the path. */
  String name();

  boolean isFolder();

  long size();

  long modified();

  /** Why it cannot be read as a file, in words; empty if it can. */
  Optional<String> obstacle();

  List<InputLocation> children() throws IOException;

  Optional<InputLocation> child(String name) throws IOException;

  /** What two names of one file or folder have in common. */
  Object identity();

  /** The bytes of a file from this one on. */
  static InputStream open(InputFile file, long offset, Configuration hadoop) throws IOException {
    return file.isLocal()
        ? LocalLocation.open(file.uri(), offset)
        : HadoopLocation.open(file.uri(), offset, hadoop);
  }
}
