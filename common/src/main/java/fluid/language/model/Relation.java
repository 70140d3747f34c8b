package fluid.language.model;

import java.io.Serializable;

/** An equivalence relation on the vertices of a graph, as a tree that compares by structure. */
public sealed interface Relation extends Serializable {
  /** {@code top}: one class for all. */
  record Top() implements Relation {}

  /** {@code id}: a class for each vertex. */
  record Identity() implements Relation {}

  /** {@code PC}, {@code OC} or {@code POC}. */
  record Simple(Compared compared, Direction direction, Labels labels, SetParameter set)
      implements Relation {}

  /**
   * The complex schema element {@code (S, P, O)}.
   *
   * @param labels those written on {@code id} or {@code top} in the middle
   */
  record Complex(
      Direction direction, Relation subject, Relation predicate, Labels labels, Relation object)
      implements Relation {
    public Complex {
      Relation middle = predicate instanceof Pooled pooled ? pooled.inner() : predicate;
      if (!labels.equals(Labels.ALL) && !(middle instanceof Identity || middle instanceof Top)) {
        throw new IllegalArgumentException("Labels go with id or top in the middle");
      }
    }
  }

  /** {@code C^k}. */
  record Chain(Complex element, int length) implements Relation {
    public static final int MAX_LENGTH = 10_000;

    public Chain {
      if (length < 1 || length > MAX_LENGTH) {
        throw new IllegalArgumentException("Chain length out of range: " + length);
      }
    }
  }

  /** {@code C^*}: refined until a round splits no class. */
  record Fixpoint(Complex element) implements Relation {}

  /** {@code A & B}. */
  record Intersection(Relation left, Relation right) implements Relation {}

  /**
   * {@code A union B} or {@code A or B}.
   *
   * @param restLinks true for {@code union}, in which a rest class links its vertices
   */
  record Union(Relation left, Relation right, boolean restLinks) implements Relation {}

  /**
   * {@code X[sigma]}, {@code X[rho]} or both: vertices pool their edges. Build it with {@link
   * Relation#pooled}.
   */
  record Pooled(Relation inner, boolean sigma, boolean rho) implements Relation {
    public Pooled {
      if (inner instanceof Pooled || !(sigma || rho)) {
        throw new IllegalArgumentException("Not in normal form; use Relation.pooled");
      }
    }
  }

  /** This relation with {@code [sigma]}, {@code [rho]}, both or neither added. */
  default Relation pooled(boolean sigma, boolean rho) {
    if (this instanceof Pooled pooled) {
      return new Pooled(pooled.inner(), sigma || pooled.sigma(), rho || pooled.rho());
    }
    return sigma || rho ? new Pooled(this, sigma, rho) : this;
  }
}
