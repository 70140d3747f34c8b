package fluid.engine.shuffle;

import fluid.spark.faults.Checksummed;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.collections4.iterators.LazyIteratorChain;
import org.jspecify.annotations.Nullable;

/** Sends a few serializable objects through a shuffle, for which a codec would not pay. */
public final class Items {
  private Items() {}

  /** Those with one key meet. It must not depend on the JVM. */
  public static <T> Sender sender(List<T> items, ToIntFunction<T> key) {
    return Sender.once(
        out ->
            items.stream()
                .collect(
                    Collectors.groupingBy(
                        item -> Math.floorMod(key.applyAsInt(item), out.partitions())))
                .forEach(
                    (partition, some) -> {
                      byte[] bytes = Checksummed.toBytes(new ArrayList<>(some));
                      out.to(partition).putBytes(bytes, 0, bytes.length);
                    }));
  }

  /** Holds the items of only one sender at a time. */
  @SuppressWarnings("unchecked") // The caller knows what was sent.
  public static <T> Iterator<T> receive(Inbox inbox) {
    return new LazyIteratorChain<>() {
      @Override
      protected @Nullable Iterator<T> nextIterator(int count) {
        return inbox.hasRecord()
            ? ((List<T>) Checksummed.fromBytes(inbox.block().getBytes())).iterator()
            : null;
      }
    };
  }
}
