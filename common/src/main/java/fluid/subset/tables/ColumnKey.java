package fluid.subset.tables;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a column holds.
 *
 * @param link the predicate that leads from the subject to the blank node that has the values; null
 *     if they are the subject's own
 */
public record ColumnKey(@Nullable String link, String predicate, String form)
    implements Serializable {
  /** The predicate, or the two of a nested value as a SPARQL path. */
  String path() {
    return link == null ? predicate : "<" + link + ">/<" + predicate + ">";
  }
}
