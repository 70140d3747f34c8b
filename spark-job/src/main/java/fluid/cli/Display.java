package fluid.cli;

import fluid.language.syntax.Prefixes;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** Numbers, terms and paths as a person reads them. */
final class Display {
  private static final int LONGEST_TERM = 70;

  private Display() {}

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String count(long value, String one, String many) {
    return number(value) + " " + (value == 1 ? one : many);
  }

  /** A term with its prefix, on one line, and cut in the middle if it is long. */
  static String term(String term, Prefixes prefixes) {
    return StringUtils.abbreviateMiddle(prefixes.shorten(term), "...", LONGEST_TERM)
        .replace("\n", "\\n");
  }

  static String below(String folder, String name) {
    return folder + (folder.endsWith("/") ? "" : "/") + name;
  }
}
