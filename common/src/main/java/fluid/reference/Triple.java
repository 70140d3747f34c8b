package fluid.reference;

import fluid.id.TermIds;
import java.util.List;

/** An edge of the graph. */
record Triple(Node subject, Node predicate, Node object) {
  boolean isType() {
    return predicate.id().equals(TermIds.TYPE);
  }

  /** Whether this edge makes one instance of both ends, if these predicates are links. */
  boolean isLink(List<String> links) {
    return links.contains(predicate.text()) && subject.isResource() && object.isResource();
  }
}
