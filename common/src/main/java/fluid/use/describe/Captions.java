package fluid.use.describe;

import static java.util.Comparator.comparing;

import fluid.language.model.Iris;
import fluid.language.syntax.Prefixes;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Short names for terms and classes, for where there is little room. */
public record Captions(Prefixes prefixes) {
  private static final int LONGEST_TERM = 60;
  private static final int SHORT_ID = 8;
  private static final int LONGEST_LIST = 28;

  /** Longer terms are only cut. */
  private static final int LONGEST_IRI = 1000;

  private static final Pattern LAST_SEGMENTS =
      Pattern.compile("[a-z0-9]+://.*?([^/#]{1,60}[/#]{1,2}[^/#]{1,200}[/#]?)");

  /** A term with its prefix or, lacking one, the end of its IRI. */
  public String term(String term) {
    if (term.length() > LONGEST_IRI) {
      return clip(term, LONGEST_TERM);
    }
    String name = prefixed(term);
    Matcher end = LAST_SEGMENTS.matcher(name);
    if (end.matches()) {
      boolean startsWithHost = end.start(1) == name.indexOf("://") + "://".length();
      name = (startsWithHost ? "" : "…") + end.group(1);
    }
    return clip(name, LONGEST_TERM);
  }

  /** Nobody parses a caption, so any last segment will do as a local name. */
  private String prefixed(String term) {
    int local = 1 + Math.max(term.lastIndexOf('/'), term.lastIndexOf('#'));
    String namespace = term.substring(0, local);
    return prefixes.namespaces().entrySet().stream()
        .filter(prefix -> local < term.length() && prefix.getValue().equals(namespace))
        .map(prefix -> prefix.getKey() + ":" + term.substring(local))
        .findFirst()
        .orElseGet(() -> prefixes.shorten(term));
  }

  /** The first few terms, as far as they are short, and the number of the others. */
  public String terms(List<String> terms, int most) {
    String first = String.join(", ", terms.stream().limit(most).map(this::term).toList());
    if (most > 1 && first.length() > LONGEST_LIST) {
      return terms(terms, most - 1);
    }
    return terms.size() > most ? first + " +" + (terms.size() - most) : first;
  }

  /** A class by its types or, lacking those, by what else is known of it. */
  public String of(String id, Shape shape) {
    if (shape.term() != null) {
      return term(shape.term());
    }
    if (!shape.types().isEmpty()) {
      return terms(shape.types(), 2);
    }
    List<String> outgoing = shape.predicates(false);
    if (!outgoing.isEmpty()) {
      return "with " + terms(outgoing.stream().sorted(comparing(Iris.TYPE::equals)).toList(), 2);
    }
    if (!shape.predicates(true).isEmpty()) {
      return "target of " + terms(shape.predicates(true), 2);
    }
    List<String> neighbours =
        shape.edges().stream().map(Shape.Edge::term).filter(Objects::nonNull).toList();
    if (!neighbours.isEmpty()) {
      return "next to " + terms(neighbours, 2);
    }
    if (shape.rest()) {
      return "the rest";
    }
    return shape.typesFixed() ? "untyped" : "class " + clipId(id);
  }

  /** At most {@code length} characters, with an ellipsis where some are left out. */
  public static String clip(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(length - 2)) ? length - 2 : length - 1;
    return text.substring(0, end) + "…";
  }

  private static String clipId(String id) {
    return id.substring(0, Math.min(SHORT_ID, id.length()));
  }
}
