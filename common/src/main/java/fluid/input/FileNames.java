package fluid.input;

import fluid.io.compress.Packing;
import fluid.rdf.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the name of a file suggests. The content has the last word. */
public final class FileNames {
  /** What tools leave beside data: Spark's and Hadoop's markers, and the folder notes of macOS. */
  private static final Pattern MARKER =
      Pattern.compile(
          "_(SUCCESS|temporary|metadata|common_metadata|spark_metadata|(started|committed)_\\w+)"
              + "|\\..*\\.crc|.*_\\$folder\\$|\\.spark-staging.*|\\.DS_Store|\\._.*|__MACOSX");

  /** What is often published beside a dump. */
  private static final Pattern COMPANION =
      Pattern.compile(
          "(?i)(.*/)?(readme|licen[cs]e|notice|changelog|(md5|sha\\d*)sums?)[^/]*"
              + "|.*\\.(md|html?|pdf|png|jpe?g|md5|sha\\d*|sig|asc|log)");

  private static final Pattern NUMBER = Pattern.compile("[-_]\\d+$|^\\d+$");

  private FileNames() {}

  public static boolean isMarker(String name) {
    return MARKER.matcher(name).matches();
  }

  static boolean isCompanion(String path) {
    return COMPANION.matcher(path).matches();
  }

  /** By the last extension that is neither a part number nor that of a compression. */
  static Optional<Syntax> syntax(String path) {
    return extensions(path).stream()
        .filter(extension -> Packing.ofExtension(extension).isEmpty())
        .findFirst()
        .flatMap(Syntax::ofExtension);
  }

  static Optional<Packing> packing(String path) {
    return extensions(path).stream().findFirst().flatMap(Packing::ofExtension);
  }

  /** From the last to the first, in lower case, without part numbers. */
  private static List<String> extensions(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    List<String> extensions = new ArrayList<>();
    for (int dot = name.lastIndexOf('.'); dot >= 0; dot = name.lastIndexOf('.')) {
      String extension = NUMBER.matcher(name.substring(dot + 1)).replaceFirst("");
      if (!extension.isEmpty()) {
        extensions.add(extension);
      }
      name = name.substring(0, dot);
    }
    return extensions;
  }
}
