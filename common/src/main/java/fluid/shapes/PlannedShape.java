package fluid.shapes;

import static java.util.stream.Collectors.joining;

import fluid.render.Texts;
import fluid.shapes.Condition.Comparison;
import fluid.shapes.PropertyPath.Link;
import fluid.shapes.ValueTest.Conforms;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A shape in a plan, which stands for two sets of nodes: its focus nodes, and those of them that
 * fail. The focus nodes are its targets, and the values of the shapes that refer to it.
 *
 * <p>A shape either <b>reports</b> its offences, or only tells other shapes who conforms. One that
 * is used in both ways is in the plan twice.
 *
 * @param properties the reporting shapes that its values are handed to. Their failures are their
 *     own.
 */
public record PlannedShape(
    int number,
    About about,
    boolean reports,
    @Nullable PropertyPath path,
    List<Target> targets,
    List<Constraint> constraints,
    List<Integer> properties)
    implements Serializable {

  /**
   * What the shapes graph says of a shape, beyond its meaning.
   *
   * @param term an IRI or a blank node
   * @param parent the nearest shape around it that has an IRI, which may be itself
   */
  public record About(String term, String parent, String severity, List<String> messages)
      implements Serializable {}

  /** What an error calls it. */
  public String title() {
    return title(about.term(), about.parent(), path);
  }

  /** The same for a shape that is still being read. */
  public static String title(String term, String parent, @Nullable PropertyPath path) {
    String own = term.startsWith("_:") ? "a shape" : "the shape <" + term + ">";
    String of = path == null || !term.startsWith("_:") ? "" : " for " + path;
    return Texts.harmless(
        own + of + (parent.equals(term) || parent.startsWith("_:") ? "" : " in <" + parent + ">"));
  }

  public String targetsInWords() {
    return Texts.clip(targets.stream().map(Target::words).collect(joining(", ")), 400);
  }

  /** Whether its values are pairs of nodes to be found, and not simply its focus nodes. */
  public boolean hasLinks() {
    return path != null
        || constraints.stream().anyMatch(one -> one.condition() instanceof Comparison);
  }

  /** Whether those pairs are other than the edges of one predicate. */
  public boolean needsWalk() {
    return hasLinks() && !(path instanceof Link);
  }

  /**
   * Whether it is only an operand that tests a node's id and classes, as most alternatives of an
   * {@code sh:or} do. The shape that refers to it can then apply these tests itself.
   */
  public boolean isPlainOperand() {
    return !reports
        && path == null
        && targets.isEmpty()
        && constraints.stream().map(Constraint::condition).allMatch(PlannedShape::isPlain);
  }

  private static boolean isPlain(Condition condition) {
    return condition instanceof Condition.Each each
        && (each.test() instanceof ValueTest.OfId || each.test() instanceof ValueTest.InstanceOf);
  }

  /** Whether a focus node that has no values fails it. */
  public boolean needsValues() {
    return constraints.stream()
        .anyMatch(one -> one.condition() instanceof Condition.Count count && !count.allows(0));
  }

  /** The shapes whose verdicts it needs. */
  public List<Integer> operands() {
    List<Integer> operands = new ArrayList<>();
    for (Constraint constraint : constraints) {
      if (constraint.condition().test() instanceof Conforms conforms) {
        operands.addAll(conforms.shapes());
        operands.addAll(conforms.excluded());
      }
    }
    return operands;
  }

  /** The shapes whose focus nodes its values are. */
  public List<Integer> successors() {
    return Stream.concat(operands().stream(), properties.stream()).toList();
  }
}
