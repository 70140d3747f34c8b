package fluid.io;

import java.io.Serializable;
import java.net.URI;

/**
 * A file of the input.
 *
 * @param uri absolute and percent-encoded; {@code new Path(uri)} is Hadoop's name for it
 * @param name as the user would write it, for messages
 * @param size in bytes, as stored
 * @param modified when it was last changed, in milliseconds since 1970
 * @param named whether the user named it outright, and not by a folder or a pattern
 */
public record InputFile(URI uri, String name, long size, long modified, boolean named)
    implements Serializable {
  public boolean isLocal() {
    return "file".equals(uri.getScheme());
  }
}
