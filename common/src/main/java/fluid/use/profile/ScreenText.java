package fluid.use.profile;

import fluid.use.describe.TermNames;
import fluid.use.describe.Texts;
import java.util.ArrayList;
import java.util.List;

/** Lays out sentences and remarks for a terminal. */
final class ScreenText {
  static final int WIDTH = 100;

  private static final int LONGEST_EXAMPLE = 56;
  private static final int SHORTEST_SOURCE = 30;
  private static final String UNDER = "    ";

  private ScreenText() {}

  /** Breaks a text at spaces. Its first line starts with {@code first}, and the others under it. */
  static List<String> wrap(String first, String text) {
    return wrap(first, List.of(text.split(" ", -1)));
  }

  /** As {@link #wrap(String, String)}, but breaks only between these pieces. */
  static List<String> wrap(String first, List<String> pieces) {
    return wrap(first, pieces, WIDTH);
  }

  static List<String> wrap(String first, List<String> pieces, int width) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder(first);
    for (String piece : pieces) {
      if (line.length() > first.length() && line.length() + 1 + piece.length() > width) {
        lines.add(line.toString());
        line = new StringBuilder(" ".repeat(first.length()));
      }
      line.append(line.length() > first.length() ? " " : "").append(piece);
    }
    lines.add(line.toString());
    return lines;
  }

  /** The sentence, and one line with as many examples as fit beside a source. */
  static List<String> brief(Remark remark, TermNames names) {
    List<String> lines = wrap("  - ", remark.sentence());
    int room = WIDTH - UNDER.length() - "e.g. ".length();
    String examples = "";
    if (!remark.places().isEmpty()) {
      examples = Texts.clipMiddle(remark.places().get(0), room);
    }
    String source = remark.sources().isEmpty() ? "" : names.name(remark.sources().get(0), room);
    int reserved =
        source.isEmpty() ? 0 : " in ".length() + Math.min(source.length(), SHORTEST_SOURCE);
    for (String example : remark.examples()) {
      String name = names.name(example, LONGEST_EXAMPLE);
      if (examples.isEmpty()) {
        examples = name;
      } else if (examples.length()
              + name.length()
              + ", ".length()
              + " in ".length()
              + source.length()
          <= room) {
        examples += ", " + name;
      }
    }
    if (!examples.isEmpty()) {
      String in =
          reserved == 0
              ? ""
              : " in "
                  + Texts.clipMiddle(
                      source,
                      Math.max(SHORTEST_SOURCE, room - examples.length() - " in ".length()));
      lines.add(UNDER + "e.g. " + examples + in);
    }
    return lines;
  }

  /** The sentence, and each example and source uncut. */
  static List<String> full(Remark remark, TermNames names) {
    List<String> lines = wrap("  - ", remark.sentence());
    list(lines, UNDER + "e.g. ", remark.examples(), names);
    list(lines, UNDER + "in   ", remark.sources(), names);
    return lines;
  }

  /** The texts, each but the last followed by a comma. */
  static List<String> withCommas(List<String> texts) {
    List<String> pieces = new ArrayList<>(texts);
    for (int i = 0; i < pieces.size() - 1; i++) {
      pieces.set(i, pieces.get(i) + ",");
    }
    return pieces;
  }

  private static void list(List<String> lines, String first, List<String> terms, TermNames names) {
    if (!terms.isEmpty()) {
      lines.addAll(
          wrap(first, withCommas(terms.stream().map(term -> names.name(term, 1000)).toList())));
    }
  }
}
