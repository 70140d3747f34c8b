package fluid.reference;

import fluid.id.TermIds;

/** An edge of the graph. */
record Triple(Node subject, Node predicate, Node object) {
  boolean isType() {
    return predicate.id().equals(TermIds.TYPE);
  }

  /** Whether sigma makes one instance of both ends. */
  boolean isSameAsLink() {
    return predicate.id().equals(TermIds.SAME_AS) && subject.isResource() && object.isResource();
  }
}
