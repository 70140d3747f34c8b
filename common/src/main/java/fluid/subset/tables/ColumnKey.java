package fluid.subset.tables;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a column holds.
 *
 * @param link the predicate that leads from the subject to the blank node that has the values; null
 *     if they are the subject's own
 */
public record ColumnKey(@Nullable String link, String predicate, String form)
    implements Serializable {
  /** Gives equal keys as one object, which is quick to compare. It is for one thread. */
  public static final class Interner {
    private static final int MOST = 1 << 16;

    private final Map<ColumnKey, ColumnKey> known = new HashMap<>();

    public ColumnKey of(@Nullable String link, String predicate, String form) {
      if (known.size() == MOST) {
        known.clear();
      }
      return known.computeIfAbsent(new ColumnKey(link, predicate, form), key -> key);
    }
  }

  /** The predicate, or the two of a nested value as a SPARQL path. */
  String path() {
    return link == null ? predicate : "<" + link + ">/<" + predicate + ">";
  }
}
