package fluid.engine.shuffle;

import java.util.HashSet;
import java.util.Set;

/**
 * The caches, shuffles and checkpoints that Spark would go back through to compute some shards
 * again. Whatever may have to be computed again holds its lineage.
 *
 * @param depth the most kept results in a row since a checkpoint
 * @param stored all of them since the last checkpoints, and those checkpoints
 */
record Lineage(int depth, Set<Lineage.Stored> stored) {
  static final Lineage NONE = new Lineage(0, Set.of());

  /** The lineage of a checkpoint, which ends at itself. */
  static Lineage cutAt(Stored checkpoint) {
    return new Lineage(0, Set.of(checkpoint));
  }

  Lineage and(Lineage other) {
    Set<Stored> both = new HashSet<>(stored);
    both.addAll(other.stored);
    return new Lineage(Math.max(depth, other.depth), both);
  }

  Lineage withShuffle(Stored shuffle) {
    return and(new Lineage(depth, Set.of(shuffle)));
  }

  Lineage withCache(Stored cache) {
    return and(new Lineage(depth + 1, Set.of(cache)));
  }

  /** Holds all of it, until the result is run. */
  Runnable hold() {
    stored.forEach(Stored::hold);
    return () -> stored.forEach(Stored::letGo);
  }

  /** Something that Spark stores while it has a holder. It may be held again after its deletion. */
  static final class Stored {
    private final Runnable prepare;
    private final Runnable delete;
    private int holders;

    /**
     * @param prepare makes Spark store it when it is computed; runs for the first holder
     * @param delete runs when the last holder lets go
     */
    Stored(Runnable prepare, Runnable delete) {
      this.prepare = prepare;
      this.delete = delete;
    }

    /** Deletes the data. If a holder needs it after all, it is computed and stored once more. */
    void evict() {
      if (holders > 0) {
        delete.run();
        prepare.run();
      }
    }

    private void hold() {
      if (holders++ == 0) {
        prepare.run();
      }
    }

    private void letGo() {
      if (--holders == 0) {
        delete.run();
      }
    }
  }
}
