package fluid.use.export;

import fluid.language.syntax.Prefixes;
import fluid.use.describe.Texts;
import fluid.use.export.Value.Description;
import fluid.use.export.Value.Iri;
import fluid.use.export.Value.Sequence;
import fluid.use.export.Value.Spelled;
import fluid.use.export.Value.Typed;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes Turtle with nested blank nodes and lists, which Jena does only for a graph in memory. A
 * prefix is declared before the first batch of text that uses it.
 */
final class TurtleWriter implements RdfWriter {
  private static final Pattern PREFIX = Pattern.compile("([A-Za-z][\\w-]*)?");
  private static final Pattern LOCAL_NAME = Pattern.compile("\\w[\\w-]*");
  private static final String INDENT = "    ";
  private static final int ITEMS_ON_A_LINE = 3;

  private final Consumer<CharSequence> out;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, String> prefixOf = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Map<String, String> undeclared = new TreeMap<>();
  private @Nullable Iri subject;

  TurtleWriter(Consumer<CharSequence> out, Prefixes prefixes) {
    this.out = out;
    prefixes.namespaces().entrySet().stream()
        .filter(prefix -> PREFIX.matcher(prefix.getKey()).matches())
        .forEach(prefix -> prefixOf.put(prefix.getValue(), prefix.getKey()));
  }

  @Override
  public void write(Iri next, Description description) {
    boolean continued = next.equals(subject);
    if (!continued) {
      text.append(subject == null ? "" : " .\n\n");
      append(next, 0);
      subject = next;
    }
    for (Value.Property property : description.properties()) {
      text.append(continued ? " ;\n" : "\n").append(INDENT);
      append(property, 1);
      continued = true;
    }
    if (text.length() > BATCH) {
      finish();
    }
  }

  @Override
  public void finish() {
    StringBuilder head = new StringBuilder();
    undeclared.forEach(
        (prefix, namespace) -> {
          head.append("@prefix ").append(prefix).append(": <");
          Texts.appendHarmless(head, namespace).append("> .\n");
        });
    out.accept(undeclared.isEmpty() ? "" : head.append('\n'));
    out.accept(text.append(subject == null ? "" : " .\n\n"));
    undeclared.clear();
    text.setLength(0);
    subject = null;
  }

  private void append(Value.Property property, int depth) {
    if (property.predicate().equals(ExportIris.TYPE)) {
      text.append('a');
    } else {
      append(property.predicate(), depth);
    }
    text.append(' ');
    append(property.object(), depth);
  }

  private void append(Value value, int depth) {
    if (value instanceof Iri iri) {
      appendIri(iri.text());
    } else if (value instanceof Typed typed) {
      text.append(typed.form());
    } else if (value instanceof Spelled spelled) {
      Texts.appendHarmless(text, spelled.text());
    } else if (value instanceof Sequence list) {
      String gap = list.items().size() > ITEMS_ON_A_LINE ? newLine(depth + 1) : " ";
      text.append('(');
      for (Value item : list.items()) {
        text.append(gap);
        append(item, depth + 1);
      }
      text.append(" )");
    } else {
      appendNested((Description) value, depth);
    }
  }

  private void appendNested(Description description, int depth) {
    boolean deep =
        description.properties().stream().anyMatch(p -> p.object() instanceof Description);
    String gap = deep ? newLine(depth + 1) : " ";
    String separator = "";
    text.append('[');
    for (Value.Property property : description.properties()) {
      text.append(separator).append(gap);
      append(property, depth + 1);
      separator = " ;";
    }
    text.append(" ]");
  }

  private void appendIri(String iri) {
    int split =
        1 + Math.max(iri.lastIndexOf(':'), Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')));
    String namespace = iri.substring(0, split);
    String prefix = prefixOf.get(namespace);
    if (prefix == null || !LOCAL_NAME.matcher(iri).region(split, iri.length()).matches()) {
      Texts.appendHarmless(text.append('<'), iri).append('>');
      return;
    }
    if (used.add(prefix)) {
      undeclared.put(prefix, namespace);
    }
    text.append(prefix).append(':').append(iri, split, iri.length());
  }

  private static String newLine(int depth) {
    return "\n" + INDENT.repeat(depth);
  }
}
