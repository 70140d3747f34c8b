package fluid.language.syntax;

import fluid.language.model.Direction;
import fluid.language.model.Labels;
import fluid.language.model.Relation;
import fluid.language.model.SetParameter;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A relation that is being parsed, and the rules for what may be written on it. It stays open for
 * more, because postfixes come in any order and parentheses round one element change nothing.
 */
final class Draft {
  private final Cursor cursor;
  private final int depth;
  private Relation base;
  private @Nullable Function<Relation.Complex, Relation> chain;
  private boolean directed;
  private boolean sigma;
  private boolean rho;

  /** Labels on {@code id} or {@code top}, which belong to the complex element around them. */
  private Labels edgeLabels = Labels.ALL;

  private int edgeLabelsPlace = -1;

  /** A draft of {@code base}, which was made of these parts. */
  Draft(Cursor cursor, Relation base, Draft... parts) {
    int deepest = 0;
    for (Draft part : parts) {
      deepest = Math.max(deepest, part.depth);
    }
    this.cursor = cursor;
    this.base = base;
    this.depth = deepest + 1;
    checkDepth(cursor, depth);
  }

  static void checkDepth(Cursor cursor, int depth) {
    if (depth > RelationParser.MAX_DEPTH) {
      throw cursor.error(
          cursor.position(),
          "it is nested more than %s levels deep. For a long chain, write (S, P, O)^k."
              .formatted(RelationParser.MAX_DEPTH));
    }
  }

  static Draft complex(Cursor cursor, Draft subject, Draft middle, Draft object) {
    Relation element =
        new Relation.Complex(
            Direction.OUT, subject.finish(), middle.build(), middle.edgeLabels, object.finish());
    return new Draft(cursor, element, subject, middle, object);
  }

  void labelEdges(int place, Labels labels) {
    edgeLabels = labels;
    edgeLabelsPlace = place;
  }

  void direct(int place, Direction direction) {
    if (directed) {
      throw cursor.error(place, "this element has a direction already.");
    }
    directed = true;
    if (base instanceof Relation.Simple simple) {
      base = new Relation.Simple(simple.compared(), direction, simple.labels(), simple.set());
    } else if (base instanceof Relation.Complex c) {
      base = new Relation.Complex(direction, c.subject(), c.predicate(), c.labels(), c.object());
    } else {
      throw cursor.error(place, "a direction goes only with PC, OC, POC or (S, P, O).");
    }
  }

  void restrict(int place, SetParameter set) {
    if (!(base instanceof Relation.Simple simple)) {
      throw cursor.error(place, "a set parameter '|' goes only with PC, OC or POC.");
    }
    if (!simple.set().equals(SetParameter.NONE)) {
      throw cursor.error(place, "this element has a set parameter '|' already.");
    }
    base = new Relation.Simple(simple.compared(), simple.direction(), simple.labels(), set);
  }

  void chain(int place, Function<Relation.Complex, Relation> repeat) {
    if (!(base instanceof Relation.Complex)) {
      throw cursor.error(place, "'^' goes only with a complex element, as in (top, id, top)^2.");
    }
    if (chain != null) {
      throw cursor.error(place, "this element has a '^' already.");
    }
    chain = repeat;
  }

  void sigma() {
    sigma = true;
  }

  void rho() {
    rho = true;
  }

  /** The relation, for any place but the middle of a complex element. */
  Relation finish() {
    if (edgeLabelsPlace >= 0) {
      throw cursor.error(
          edgeLabelsPlace,
          "id and top take labels only as the whole middle of a complex element, as in"
              + " (top, idrel, top).");
    }
    return build();
  }

  private Relation build() {
    return (chain == null ? base : chain.apply((Relation.Complex) base)).pooled(sigma, rho);
  }
}
