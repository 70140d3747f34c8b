package fluid.use.describe;

import fluid.language.model.Direction;
import fluid.language.model.Iris;
import fluid.language.model.Labels;
import fluid.language.model.Relation;
import fluid.language.model.SetParameter;
import fluid.language.syntax.Prefixes;
import fluid.language.syntax.RelationParser;
import fluid.summary.SummaryData;
import fluid.summary.scan.Backend;
import fluid.summary.table.Role;
import fluid.summary.table.Table;
import fluid.use.describe.Outlines.Line;
import fluid.use.describe.Outlines.Outline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Puts classes into words, much as Turtle would describe one of their members. */
public final class Descriptions {
  /** How many edges away a neighbour is still described, and not just named by its class. */
  private static final int DEPTH = 1;

  private static final int SHORT_ID = 8;
  private static final int LONGEST_TERM = 100;
  private static final int NESTED_PHRASES = 6;

  private final Map<String, Outline> outlines;
  private final Prefixes prefixes;
  private final Map<String, Relation> relations = new HashMap<>();

  /** Ready to describe these classes. Without the table {@code structure} it has no words. */
  public Descriptions(Collection<String> classes, SummaryData summary, Backend backend) {
    outlines =
        summary.has(Table.STRUCTURE.name())
            ? Outlines.around(classes, DEPTH, summary, backend)
            : Map.of();
    prefixes = summary.manifest().allPrefixes();
  }

  /** The start of a class id, which is enough to name it. */
  public static String shortId(String id) {
    return id.substring(0, SHORT_ID);
  }

  /** A term with its prefix, on one line. */
  public static String term(String term, Prefixes prefixes) {
    return StringUtils.abbreviateMiddle(prefixes.shorten(term), "...", LONGEST_TERM)
        .replace("\n", "\\n");
  }

  /** What holds of the members of a class, one phrase for each thing. */
  public List<String> phrases(String id) {
    if (!outlines.containsKey(id)) {
      return List.of();
    }
    List<String> phrases = phrases(id, 0);
    return phrases.isEmpty() ? List.of("nothing that the relation compares") : phrases;
  }

  private List<String> phrases(String id, int depth) {
    Outline outline = outlines.get(id);
    if (outline == null || depth > DEPTH) {
      return List.of("class " + shortId(id));
    }
    Set<String> phrases = new LinkedHashSet<>();
    List<String> joined = new ArrayList<>();
    Relation relation = relations.computeIfAbsent(outline.relation(), RelationParser::parse);
    for (Line line : outline.lines()) {
      String target = String.valueOf(line.target());
      switch (line.role()) {
        case EDGE -> phrases.add(edge(line, relation, depth));
        case SUBJECT, LEFT, RIGHT -> phrases.addAll(phrases(target, depth));
        case START -> phrases.addAll(start(target, depth));
        case JOINED -> joined.add(target);
        case TERM -> phrases.add("is " + term(String.valueOf(line.term()), prefixes));
        case EMPTY -> phrases.add(nothing(relation));
        case REST -> phrases.add(rest(relation, outline.relation()));
        case TOP -> {}
      }
    }
    if (joined.size() == 1) {
      phrases.addAll(phrases(joined.get(0), depth));
    } else {
      joined.forEach(target -> phrases.add("some are " + nested(target, depth)));
    }
    long more = outline.size() - outline.lines().size();
    if (more > 0) {
      phrases.add(String.format(Locale.ROOT, "and %,d more", more));
    }
    return List.copyOf(phrases);
  }

  /** The edges of the first round of {@code ^*} say less than its own, so they are left out. */
  private List<String> start(String id, int depth) {
    Outline outline = outlines.get(id);
    List<String> phrases = new ArrayList<>();
    for (Line line : outline == null ? List.<Line>of() : outline.lines()) {
      String target = String.valueOf(line.target());
      if (line.role() != Role.EDGE) {
        phrases.addAll(line.role() == Role.SUBJECT ? phrases(target, depth) : start(target, depth));
      }
    }
    return phrases;
  }

  private String edge(Line line, Relation relation, int depth) {
    String predicate = line.predicate() == null ? onlyPredicate(relation) : line.predicate();
    String verb;
    if (!predicate.isEmpty()) {
      verb = predicate.equals(Iris.TYPE) && !line.incoming() ? "a" : term(predicate, prefixes);
    } else {
      String kind = line.predicateClass();
      verb = kind == null ? "(any property)" : "(a property of class " + shortId(kind) + ")";
    }
    String far = "[]";
    if (line.term() != null) {
      far = term(line.term(), prefixes);
    } else if (line.target() != null) {
      far = nested(line.target(), depth + 1);
    }
    return (line.incoming() ? "is " + verb + " of " : verb + " ") + far + pooling(relation);
  }

  private String nested(String id, int depth) {
    List<String> phrases = phrases(id, depth);
    return "["
        + String.join("; ", phrases.subList(0, Math.min(phrases.size(), NESTED_PHRASES)))
        + (phrases.size() > NESTED_PHRASES ? "; ...]" : "]");
  }

  private static String nothing(Relation relation) {
    Relation.Simple simple = (Relation.Simple) unpooled(relation);
    boolean incoming = simple.direction() == Direction.IN;
    if (simple.labels().equals(Labels.TYPE)) {
      return incoming ? "type of nothing" : "no type";
    }
    boolean all = simple.labels().covers(Labels.REL);
    return "no " + (incoming ? "incoming " : "") + (all ? "properties" : "compared properties");
  }

  private static String rest(Relation relation, String text) {
    return unpooled(relation) instanceof Relation.Simple simple
            && simple.set().equals(SetParameter.ANY)
        ? nothing(relation)
        : "in the rest class of " + text;
  }

  /** The one predicate that an element looks at, or nothing. */
  private static String onlyPredicate(Relation relation) {
    Relation element = unpooled(relation);
    Labels labels = Labels.ALL;
    if (element instanceof Relation.Simple simple) {
      labels = simple.labels();
    } else if (element instanceof Relation.Complex complex) {
      labels = complex.labels();
    }
    return !labels.except() && labels.iris().size() == 1 ? labels.iris().get(0) : "";
  }

  private static String pooling(Relation relation) {
    return relation instanceof Relation.Pooled pooled && pooled.rho() ? " (pooled)" : "";
  }

  private static Relation unpooled(Relation relation) {
    return relation instanceof Relation.Pooled pooled ? pooled.inner() : relation;
  }
}
