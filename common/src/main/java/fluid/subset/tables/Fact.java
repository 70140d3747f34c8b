package fluid.subset.tables;

import fluid.id.TermKind;
import fluid.store.format.QuadRows;
import fluid.subset.select.StatementRow;
import org.jspecify.annotations.Nullable;

/**
 * A triple on its way into a row. Terms are spelled as in a {@link StatementRow}.
 *
 * @param fits whether a cell can hold the object
 * @param label that of the object, if labels are wanted and it has one
 */
public record Fact(ColumnKey key, boolean fits, String object, @Nullable String label) {
  /** A blank node with more triples than this is not nested. */
  public static final int MOST_NESTED = 50;

  /** Makes facts of statements, for one thread. */
  public static final class Maker {
    private final ObjectForm.Finder forms = new ObjectForm.Finder();

    public Fact of(StatementRow statement) {
      return of(null, statement);
    }

    /** A triple of a fact's object, as a fact of the same row. */
    public Fact nested(Fact link, StatementRow ofObject) {
      return of(link.key().predicate(), ofObject);
    }

    private Fact of(@Nullable String link, StatementRow statement) {
      String object = statement.object();
      ObjectForm form = forms.of(object);
      return new Fact(
          new ColumnKey(link, statement.predicate(), form.name()), form.fits(object), object, null);
    }
  }

  public Fact withLabel(@Nullable String text) {
    return new Fact(key, fits, object, text);
  }

  public TermKind objectKind() {
    return QuadRows.kind(object);
  }
}
