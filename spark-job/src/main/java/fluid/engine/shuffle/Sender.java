package fluid.engine.shuffle;

import java.util.function.Consumer;

/**
 * What a task sends in a shuffle. A retried task must send the same set of records to each
 * partition; their order and their repeats may differ.
 */
public interface Sender {
  /** Writes some whole records, and returns false once all are written. */
  boolean sendSome(Outbox out);

  /** Writes all records at once. They must not be larger than the task's partition. */
  static Sender once(Consumer<Outbox> all) {
    return out -> {
      all.accept(out);
      return false;
    };
  }
}
