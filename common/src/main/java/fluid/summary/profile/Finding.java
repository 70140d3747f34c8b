package fluid.summary.profile;

import fluid.option.Choices;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something in the data that deserves a look: a row of the table {@code findings}.
 *
 * @param rank from 1, the most important first
 * @param count the exceptions, out of {@code total}
 * @param examples a few of the subjects concerned
 * @param sources where the examples stand
 */
public record Finding(
    long rank,
    Kind kind,
    @Nullable String type,
    @Nullable String predicate,
    @Nullable ValueKind valueKind,
    @Nullable String target,
    @Nullable String other,
    long count,
    long total,
    List<String> examples,
    List<String> sources)
    implements Serializable {
  /** The column {@code finding}. */
  public enum Kind {
    /** Of the predicate's triples, a few have this kind of value, where nearly all have another. */
    ODD_VALUE,
    /** A few instances of the type lack the predicate. */
    MISSING,
    /** A few instances of the type have the predicate more than once. */
    REPEATED,
    /** Literals of the predicate that do not fit the target, their datatype. */
    ILL_FORMED,
    /** The type or predicate also occurs as {@code other}, under the other scheme of schema.org. */
    OTHER_SCHEME,
    /** The type or predicate also occurs as {@code other}, in another letter case. */
    OTHER_CASE,
    /** Subjects without a type. */
    UNTYPED
  }

  @SuppressWarnings("unchecked") // The only lists in tables are of texts.
  public static Finding of(Object[] row) {
    return new Finding(
        (Long) row[0],
        Choices.of(Kind.class, "finding", (String) row[1]),
        (String) row[2],
        (String) row[3],
        row[4] == null ? null : ValueKind.of((String) row[4]),
        (String) row[5],
        (String) row[6],
        (Long) row[7],
        (Long) row[8],
        (List<String>) row[9],
        (List<String>) row[10]);
  }

  public Object[] toRow() {
    return new Object[] {
      rank,
      Choices.word(kind),
      type,
      predicate,
      valueKind == null ? null : valueKind.cell(),
      target,
      other,
      count,
      total,
      examples,
      sources
    };
  }
}
