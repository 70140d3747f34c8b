package fluid.input;

import fluid.error.UsageException;
import fluid.rdf.Syntax;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How files are read.
 *
 * @param strict whether an irregular or bad line ends the run
 * @param encoding the name of the character set of files that mark or declare none
 * @param globalBlankNodes whether a label means one node in all files
 * @param format the syntax of all files, or null to go by each one's name and content
 */
public record ReadOptions(
    boolean strict, String encoding, boolean globalBlankNodes, @Nullable Syntax format)
    implements Serializable {
  public static final ReadOptions DEFAULT = new ReadOptions(false, "UTF-8", false, null);

  public ReadOptions {
    try {
      encoding = Charset.forName(encoding).name();
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "There is no encoding '%s'. Use a name such as UTF-8, ISO-8859-1 or windows-1252."
              .formatted(encoding));
    }
  }

  public ReadOptions withStrict(boolean strict) {
    return new ReadOptions(strict, encoding, globalBlankNodes, format);
  }

  /** Throws a {@link UsageException} for an unknown name. */
  public ReadOptions withEncoding(String encoding) {
    return new ReadOptions(strict, encoding, globalBlankNodes, format);
  }

  public ReadOptions withGlobalBlankNodes(boolean globalBlankNodes) {
    return new ReadOptions(strict, encoding, globalBlankNodes, format);
  }

  /** Takes a name such as "turtle" or "nq", and throws a {@link UsageException} for another. */
  public ReadOptions withFormat(String format) {
    return new ReadOptions(strict, encoding, globalBlankNodes, Syntax.named(format));
  }

  Charset charset() {
    return Charset.forName(encoding);
  }

  Optional<Syntax> syntax() {
    return Optional.ofNullable(format);
  }
}
