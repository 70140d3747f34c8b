package fluid.engine.shuffle;

import java.util.HashSet;
import java.util.Set;

/**
 * What Spark would go back through to compute some shards again.
 *
 * @param depth the most kept results in a row since a checkpoint
 * @param checkpoints those at which it would stop, and which must therefore stay
 */
record Lineage(int depth, Set<Lineage.Checkpoint> checkpoints) {
  static final Lineage NONE = new Lineage(0, Set.of());

  Lineage and(Lineage other) {
    Set<Checkpoint> both = new HashSet<>(checkpoints);
    both.addAll(other.checkpoints);
    return new Lineage(Math.max(depth, other.depth), both);
  }

  Lineage deeper() {
    return new Lineage(depth + 1, checkpoints);
  }

  /** Holds on to the checkpoints, until the result is run. */
  Runnable hold() {
    checkpoints.forEach(checkpoint -> checkpoint.holders++);
    return () -> checkpoints.forEach(Checkpoint::letGo);
  }

  /** Stored shards that cannot be computed again. They are deleted with their last holder. */
  static final class Checkpoint {
    private final Runnable delete;
    private int holders;

    Checkpoint(Runnable delete) {
      this.delete = delete;
    }

    private void letGo() {
      if (--holders == 0) {
        delete.run();
      }
    }
  }
}
