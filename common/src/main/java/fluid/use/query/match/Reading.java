package fluid.use.query.match;

import fluid.language.model.Relation;
import fluid.language.model.Vertices;
import org.jspecify.annotations.Nullable;

/**
 * How a model reads a pattern.
 *
 * @param pattern widened, where inference is outside
 * @param sigma whether it is matched on the sameAs instances
 */
public record Reading(Formula<Demand> pattern, boolean sigma, Translation translation) {
  /**
   * On the graph as it is, unless the model tells more about the instances.
   *
   * @param vocabulary what to widen the pattern with
   */
  public static Reading of(
      Formula<Demand> pattern,
      Relation relation,
      Vertices reported,
      @Nullable StoredVocabulary vocabulary) {
    Reading plain = of(pattern, relation, reported, vocabulary, false);
    if (plain.translation.exact()) {
      return plain;
    }
    Reading merged = of(pattern, relation, reported, vocabulary, true);
    boolean provesMore =
        plain.translation.facts().isNever() && !merged.translation.facts().isNever();
    return merged.translation.exact() || provesMore ? merged : plain;
  }

  private static Reading of(
      Formula<Demand> pattern,
      Relation relation,
      Vertices reported,
      @Nullable StoredVocabulary vocabulary,
      boolean sigma) {
    Formula<Demand> wide =
        vocabulary == null
            ? pattern
            : new Widening(vocabulary, sigma).widen(pattern, reported == Vertices.RESOURCES);
    return new Reading(wide, sigma, new Translator(relation, sigma).translate(wide));
  }
}
