package fluid.engine.load;

import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Shards;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Everything that the read finds leaves in one shuffle, so that the input is read once. Each kind
 * of record, such as statements or the texts of terms, has its own range of that shuffle's
 * partitions. Such a range is called a channel.
 *
 * @param partitions those of the statements, and of each lookup table
 * @param extras the number of lookup tables of a {@link ReadExtension}
 */
record Channels(int partitions, int extras) implements Serializable {
  /** This many partitions of the data share one in a channel that carries little. */
  private static final int SHARED_BY = 64;

  /** About so many statements give one row of {@link #mentions} in data full of blank nodes. */
  static final int STATEMENTS_PER_MENTION = 4;

  record Channel(int start, int count) implements Serializable {
    Block to(Outbox out, int partition) {
      return out.to(start + partition);
    }

    Block toPartitionOf(Outbox out, long hi, long lo) {
      return to(out, Outbox.partitionOf(hi, count)).putId(hi, lo);
    }

    Shards<Inbox> of(Shards<Inbox> all) {
      return all.slice(start, end());
    }

    private int end() {
      return start + count;
    }
  }

  /** Comes first, where a {@link StatementWriter} writes. */
  Channel statements() {
    return new Channel(0, partitions);
  }

  /** A lookup table from a term id to its text. */
  Channel names() {
    return new Channel(statements().end(), partitions);
  }

  /** A lookup table from the subject of a vocabulary triple to its kind and object. */
  Channel axioms() {
    return new Channel(names().end(), partitions);
  }

  Channel rejected() {
    return narrow(axioms());
  }

  /** A sample of the subjects and sources, to find hubs and large sources in. */
  Channel samples() {
    return narrow(rejected());
  }

  /** One {@link TaskReport} for each task. */
  Channel reports() {
    return narrow(samples());
  }

  /** The rows of {@link ShuffledEvidence}. */
  Channel mentions() {
    return new Channel(reports().end(), 1 + partitions / STATEMENTS_PER_MENTION);
  }

  List<Channel> extraTables() {
    return IntStream.range(0, extras)
        .mapToObj(index -> new Channel(mentions().end() + index * partitions, partitions))
        .toList();
  }

  int total() {
    return mentions().end() + extras * partitions;
  }

  private Channel narrow(Channel before) {
    return new Channel(before.end(), 1 + partitions / SHARED_BY);
  }
}
