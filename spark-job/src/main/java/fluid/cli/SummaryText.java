package fluid.cli;

import fluid.action.Summarize;
import fluid.language.plan.ClassList;
import fluid.language.syntax.Prefixes;
import fluid.summary.Manifest;
import fluid.summary.commit.LargeClass;
import java.util.ArrayList;
import java.util.List;

/** The short result of {@code fluid summarize}. */
final class SummaryText {
  /** Of more models than this, only the sizes are shown. */
  private static final int MODELS_IN_WORDS = 3;

  /** A list is cut after the term that makes it this long. */
  private static final int LIST_WIDTH = 60;

  private SummaryText() {}

  static List<String> lines(List<Summarize.Made> results, String output) {
    Manifest first = results.get(0).summary().manifest();
    List<String> lines = new ArrayList<>(List.of(statements(first), ""));
    if (results.size() > MODELS_IN_WORDS) {
      lines.addAll(sizes(results));
      lines.add("");
    } else {
      results.forEach(result -> lines.addAll(describe(result)));
    }
    lines.add(
        "Written to " + (results.size() == 1 ? Display.below(output, first.model()) : output));
    return lines;
  }

  private static String statements(Manifest manifest) {
    return "Read "
        + Display.count(manifest.statements(), "statement", "statements")
        + (manifest.irregular() == 0
            ? ""
            : ", " + Display.number(manifest.irregular()) + " irregular")
        + (manifest.rejected() == 0
            ? ""
            : "; rejected " + Display.count(manifest.rejected(), "line", "lines"))
        + ".";
  }

  private static List<String> sizes(List<Summarize.Made> results) {
    TextTable table = new TextTable("lrrr").row("Model", "Vertices", "Classes", "Largest");
    for (Summarize.Made result : results) {
      Manifest manifest = result.summary().manifest();
      table.row(
          manifest.model(),
          Display.number(manifest.vertices()),
          Display.number(manifest.classes()),
          Display.number(result.largest().isEmpty() ? 0 : result.largest().get(0).count()));
    }
    return table.lines();
  }

  private static List<String> describe(Summarize.Made result) {
    Manifest manifest = result.summary().manifest();
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: %s in %s%s.%s"
            .formatted(
                manifest.model(),
                Display.count(manifest.vertices(), "vertex", "vertices"),
                Display.count(manifest.classes(), "class", "classes"),
                manifest.rounds() == null
                    ? ""
                    : " after " + Display.count(manifest.rounds(), "round", "rounds"),
                manifest.classes() > result.largest().size() ? " The largest:" : ""));
    TextTable table = new TextTable("lrll");
    for (LargeClass large : result.largest()) {
      String count = Display.number(large.count());
      String id = large.lists().isEmpty() ? large.id() : large.id().substring(0, 8);
      table.row("", count, id, inWords(large, manifest.allPrefixes()));
    }
    lines.addAll(table.lines());
    lines.add("");
    return lines;
  }

  private static String inWords(LargeClass large, Prefixes prefixes) {
    List<String> phrases = new ArrayList<>();
    for (LargeClass.Excerpt list : large.lists()) {
      boolean empty = list.size() == 0;
      String terms = terms(list, prefixes);
      if (list.column().equals(ClassList.TYPES.column())) {
        phrases.add(empty ? "no type" : "a " + terms);
      } else if (list.column().equals(ClassList.PROPERTIES.column())) {
        phrases.add(empty ? "no properties" : "with " + terms);
      } else {
        phrases.add(empty ? "nothing points to it" : "target of " + terms);
      }
    }
    return String.join("; ", phrases);
  }

  private static String terms(LargeClass.Excerpt list, Prefixes prefixes) {
    StringBuilder text = new StringBuilder();
    int shown = 0;
    while (shown < list.terms().size() && text.length() < LIST_WIDTH) {
      text.append(shown == 0 ? "" : ", ").append(Display.term(list.terms().get(shown++), prefixes));
    }
    return text
        + (shown == list.size() ? "" : " and " + Display.number(list.size() - shown) + " more");
  }
}
