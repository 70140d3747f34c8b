package fluid.id;

import java.util.Collection;

/**
 * How class ids are made: a stored format, pinned by test vectors.
 *
 * <p>A class id mixes the seed of its step with these parts, in order:
 *
 * <ul>
 *   <li>{@code top}, and a rest class: none;
 *   <li>{@code id}: the term id, or the least one of the instance;
 *   <li>a simple element: the {@linkplain #set set} of its {@linkplain #edge edges}, each made of
 *       the term ids of predicate and neighbour, with {@link Id#ZERO} for what is not compared;
 *   <li>a complex element: the S class, then the set of its edges, each made of the predicate (its
 *       term id under {@code id}, zero under {@code top}, else its class) and the O class;
 *   <li>{@code &}: both halves; it is a rest class if either is;
 *   <li>{@code union}, {@code or}: the least class that it joined;
 *   <li>{@code ^*}: the class in the round before, then one set for each side, whose edges hold the
 *       neighbours' classes in the round before.
 * </ul>
 *
 * The Spark engine's kernels do the same on arrays, with a {@link Mixer}.
 */
public final class ClassIds {
  private ClassIds() {}

  public static Id of(Id seed, Id... parts) {
    return mix(seed, parts).toClass(false).id();
  }

  /** The id of a rest class. */
  public static Id rest(Id seed, Id... parts) {
    return mix(seed, parts).toClass(true).id();
  }

  public static boolean isRest(long lo) {
    return (lo & 1) != 0;
  }

  public static Id edge(Id predicate, Id neighbour) {
    return mix(Id.ZERO, predicate, neighbour).id();
  }

  /**
   * The hash of a set: the sum of its edges, with high and low halves added separately. Parts of a
   * set can so be summed in different tasks.
   */
  public static Id set(Collection<Id> distinctEdges) {
    long hi = 0;
    long lo = 0;
    for (Id edge : distinctEdges) {
      hi += edge.hi();
      lo += edge.lo();
    }
    return new Id(hi, lo);
  }

  private static Mixer mix(Id seed, Id... parts) {
    Mixer mixer = new Mixer().start(seed);
    for (Id part : parts) {
      mixer.add(part);
    }
    return mixer;
  }
}
