package fluid.use.export;

import static fluid.use.describe.Texts.number;
import static java.util.Objects.requireNonNull;

import fluid.language.plan.ClassList;
import fluid.summary.SummaryData;
import fluid.summary.table.Table;
import fluid.use.describe.ClassRow;
import fluid.use.describe.Descriptions;
import fluid.use.describe.Diagram;
import fluid.use.describe.Link;
import fluid.use.describe.LinkDiagram;
import fluid.use.describe.Overview;
import fluid.use.describe.StructureDiagram;
import fluid.use.describe.TermNames;
import fluid.use.describe.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The largest classes for Graphviz, joined by the payload {@code links} or by the structure. */
final class Dot {
  private static final int PROPERTIES_SHOWN = 6;
  private static final String STYLE =
      """
        graph [rankdir=LR, fontname="Helvetica", fontsize=12, labelloc=t, nodesep=0.25];
        node [fontname="Helvetica", fontsize=11, shape=box, style="rounded,filled",
              color="#4f6bed", fillcolor="#eef1fe", margin="0.15,0.08"];
        edge [fontname="Helvetica", fontsize=9, color="#8a94a6", arrowsize=0.7];
      """;

  private final SummaryData summary;
  private final TermNames terms;
  private final Consumer<String> notices;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, String> names = new HashMap<>();

  Dot(SummaryData summary, TermNames terms, Consumer<String> notices) {
    this.summary = summary;
    this.terms = terms;
    this.notices = notices;
  }

  CharSequence draw(int limit) {
    Overview overview = new Overview(summary, limit, terms, size -> {});
    List<ClassRow> classes = overview.classes();
    Diagram diagram = diagram(overview, classes);
    String title = summary.manifest().model() + ": " + extent(classes.size(), diagram);
    if (classes.size() < summary.manifest().classes()) {
      notices.accept("This is " + title + ". --classes N shows more.");
    }
    text.append("digraph summary {\n").append(STYLE);
    text.append("  label=").append(label(List.of(title), "\\n")).append(";\n");
    for (int i = 0; i < diagram.nodes().size(); i++) {
      Diagram.Node node = diagram.nodes().get(i);
      names.put(node.key(), "n" + i);
      text.append("  n").append(i).append(" [");
      text.append(
          i < classes.size() ? primary(node, classes.get(i), overview.words()) : secondary(node));
      text.append("];\n");
    }
    diagram.arrows().forEach(this::append);
    return text.append("}\n");
  }

  private Diagram diagram(Overview overview, List<ClassRow> classes) {
    if (summary.has(Table.LINKS.name())) {
      LinkDiagram links = new LinkDiagram(overview, classes);
      summary.forEachRow(Table.LINKS, row -> links.add(Link.of(row)));
      return links.draw();
    }
    if (!summary.has(Table.STRUCTURE.name())) {
      notices.accept(
          "The classes have no arrows. Summarize without --no-structure, or with --payload links.");
    }
    return StructureDiagram.of(overview, classes);
  }

  private String extent(int shown, Diagram diagram) {
    long all = summary.manifest().classes();
    String classes = number(all) + (all == 1 ? " class" : " classes");
    return (shown == all ? classes : "the largest " + number(shown) + " of " + classes)
        + (diagram.hiddenArrows() == 0
            ? ""
            : ", arrows left out: " + number(diagram.hiddenArrows()));
  }

  private String primary(Diagram.Node node, ClassRow row, Descriptions words) {
    List<String> properties = row.list(ClassList.PROPERTIES);
    List<String> lines = new ArrayList<>();
    lines.add(node.label());
    lines.add(number(node.count()) + (node.count() == 1 ? " vertex" : " vertices"));
    properties.stream().limit(PROPERTIES_SHOWN).forEach(p -> lines.add("· " + words.term(p)));
    if (properties.size() > PROPERTIES_SHOWN) {
      lines.add("· and " + number(properties.size() - PROPERTIES_SHOWN) + " more");
    }
    return "label=" + label(lines, "\\l") + ", tooltip=" + label(List.of(row.id()), "");
  }

  private static String secondary(Diagram.Node node) {
    String style =
        node.kind() == Diagram.Kind.INNER
            ? "shape=ellipse, color=\"#8a94a6\", fillcolor=\"#f6f7f9\""
            : "shape=plaintext, style=\"\"";
    return "label=" + label(List.of(node.label()), "") + ", " + style;
  }

  private void append(Diagram.Arrow arrow) {
    String words =
        arrow.label() + (arrow.triples() == 0 ? "" : " (" + number(arrow.triples()) + ")");
    text.append("  ").append(requireNonNull(names.get(arrow.from())));
    text.append(" -> ").append(requireNonNull(names.get(arrow.to())));
    text.append(" [label=").append(label(List.of(words), ""));
    text.append(arrow.typing() ? ", style=dashed];\n" : "];\n");
  }

  /** A quoted string in which Graphviz finds no escape and no entity but the line ends. */
  private static String label(List<String> lines, String lineEnd) {
    StringBuilder out = new StringBuilder("\"");
    for (String line : lines) {
      String visible = Texts.harmless(line);
      out.append(visible.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"));
      out.append(lineEnd);
    }
    return out.append('"').toString();
  }
}
