package fluid.language.syntax;

import fluid.language.model.Direction;
import fluid.language.model.Labels;
import fluid.language.model.Relation;
import fluid.language.model.SetParameter;

/** Writes a relation in the one spelling that summaries store. Parsing it gives an equal tree. */
public final class RelationPrinter {
  private RelationPrinter() {}

  public static String print(Relation relation) {
    if (relation instanceof Relation.Union union) {
      String left =
          union.left() instanceof Relation.Union ? print(union.left()) : term(union.left());
      return left + (union.restLinks() ? " union " : " or ") + term(union.right());
    }
    if (relation instanceof Relation.Intersection both) {
      String left =
          both.left() instanceof Relation.Intersection ? print(both.left()) : term(both.left());
      return left + " & " + term(both.right());
    }
    return term(relation);
  }

  static String sign(Direction direction) {
    return switch (direction) {
      case OUT -> "o-";
      case IN -> "i-";
      case BOTH -> "b-";
    };
  }

  private static String term(Relation relation) {
    return term(relation, Labels.ALL);
  }

  /** A term, with the labels that it carries as the middle of a complex element. */
  private static String term(Relation relation, Labels edgeLabels) {
    if (relation instanceof Relation.Pooled pooled) {
      String pooling = (pooled.sigma() ? "[sigma]" : "") + (pooled.rho() ? "[rho]" : "");
      return pooled.inner() instanceof Relation.Simple simple
          ? simple(simple, pooling)
          : term(pooled.inner(), edgeLabels) + pooling;
    }
    if (relation instanceof Relation.Top) {
      return "top" + labels(edgeLabels);
    }
    if (relation instanceof Relation.Identity) {
      return "id" + labels(edgeLabels);
    }
    if (relation instanceof Relation.Simple simple) {
      return simple(simple, "");
    }
    if (relation instanceof Relation.Complex complex) {
      return complex(complex);
    }
    if (relation instanceof Relation.Chain chain) {
      return complex(chain.element()) + "^" + chain.length();
    }
    if (relation instanceof Relation.Fixpoint fixpoint) {
      return complex(fixpoint.element()) + "^*";
    }
    return "(" + print(relation) + ")";
  }

  private static String simple(Relation.Simple simple, String pooling) {
    return direction(simple.direction())
        + simple.compared()
        + labels(simple.labels())
        + pooling
        + set(simple.set());
  }

  private static String complex(Relation.Complex complex) {
    String middle =
        complex.labels().equals(Labels.ALL)
            ? print(complex.predicate())
            : term(complex.predicate(), complex.labels());
    return "%s(%s, %s, %s)"
        .formatted(
            direction(complex.direction()),
            print(complex.subject()),
            middle,
            print(complex.object()));
  }

  private static String direction(Direction direction) {
    return direction == Direction.OUT ? "" : sign(direction);
  }

  private static String labels(Labels labels) {
    if (labels.equals(Labels.ALL)) {
      return "";
    }
    if (labels.equals(Labels.TYPE)) {
      return "type";
    }
    if (labels.equals(Labels.REL)) {
      return "rel";
    }
    return (labels.except() ? "_!" : "_") + IriSyntax.print(labels.iris());
  }

  private static String set(SetParameter set) {
    return switch (set.kind()) {
      case NONE -> "";
      case ANY -> "|*";
      case EMPTY, WITHIN -> "|" + IriSyntax.print(set.iris());
    };
  }
}
