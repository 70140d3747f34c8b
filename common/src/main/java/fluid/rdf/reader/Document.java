package fluid.rdf.reader;

import fluid.error.FluidException;
import org.jspecify.annotations.Nullable;

/**
 * A file, or an entry of an archive, and how to take what it holds.
 *
 * @param name what messages call it
 * @param uri the source of its statements that have no graph name, and the base of Turtle and the
 *     like
 * @param key the letters and digits that stand for it in blank node labels
 * @param globalBlankNodes whether its labels are kept as they are, and so shared with other files
 */
public record Document(
    String name, String uri, String key, boolean globalBlankNodes, boolean strict) {

  public String labelPrefix() {
    return globalBlankNodes ? "" : key + "_";
  }

  /** The error for a fault in this document. */
  public FluidException refusal(String position, String reason, @Nullable Throwable cause) {
    String stop = reason.endsWith(".") ? "" : ".";
    return new FluidException(
        "Cannot read " + name + ", " + position + ": " + reason + stop, cause);
  }
}
