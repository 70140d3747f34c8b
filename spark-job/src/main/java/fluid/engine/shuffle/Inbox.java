package fluid.engine.shuffle;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one partition received in a shuffle, in no fixed order. It can be read only once. */
public final class Inbox {
  private static final int RECORDS_PER_TURN = 256;

  private final List<Iterator<Block>> streams;
  private int stream;
  private Block block = new Block(new byte[0], 0);

  Inbox(List<Iterator<Block>> streams) {
    this.streams = streams;
  }

  /** This inbox and then another, both unread. */
  public Inbox and(Inbox other) {
    return new Inbox(Stream.concat(streams.stream(), other.streams.stream()).toList());
  }

  /** Whether there is another record; if so, {@link #block} is at its start. */
  public boolean hasRecord() {
    while (!block.hasMore()) {
      if (stream == streams.size()) {
        return false;
      } else if (streams.get(stream).hasNext()) {
        block = streams.get(stream).next();
      } else {
        stream++;
      }
    }
    return true;
  }

  public Block block() {
    return block;
  }

  /** Calls {@code read}, which reads one record, for each record. */
  public void forEach(Consumer<Block> read) {
    while (hasRecord()) {
      read.accept(block);
    }
  }

  /** The row that {@code read} makes of each record, unless it makes none. */
  public Iterator<Object[]> rows(RowReader read) {
    return new Iterator<>() {
      private Object @Nullable [] row;

      @Override
      public boolean hasNext() {
        while (row == null && hasRecord()) {
          row = read.read(block);
        }
        return row != null;
      }

      @Override
      public Object[] next() {
        Object[] next = Objects.requireNonNull(hasNext() ? row : null);
        row = null;
        return next;
      }
    };
  }

  /** Reads one record. */
  public interface RowReader {
    Object @Nullable [] read(Block record);
  }

  /** Sends on what {@code read} makes of each record, so that the inbox is never held whole. */
  public Sender forward(BiConsumer<Block, Outbox> read) {
    return out -> {
      for (int i = 0; i < RECORDS_PER_TURN && hasRecord(); i++) {
        read.accept(block, out);
      }
      return hasRecord();
    };
  }
}
