package fluid.engine.graph;

import fluid.engine.load.LabelFilter;
import fluid.engine.load.Needs;

/** Tells how much of an object one plan needs. The shared read may have kept more for others. */
public final class ObjectFilter {
  /** How much of an object is needed, from least to most. */
  public enum Detail {
    NONE,
    RESOURCES,
    ALL
  }

  private final LabelFilter resources;
  private final LabelFilter literals;

  public ObjectFilter(Needs needs) {
    this.resources = LabelFilter.of(needs.ids().resources());
    this.literals = LabelFilter.of(needs.ids().literals());
  }

  public Detail detail(long predicateHi, long predicateLo) {
    if (literals.admits(predicateHi, predicateLo)) {
      return Detail.ALL;
    }
    return resources.admits(predicateHi, predicateLo) ? Detail.RESOURCES : Detail.NONE;
  }
}
