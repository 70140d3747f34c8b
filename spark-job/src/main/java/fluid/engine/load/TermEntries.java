package fluid.engine.load;

import fluid.engine.load.Channels.Channel;
import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Shards;
import fluid.id.TermHasher;
import fluid.id.TermKind;
import fluid.read.term.Term;

/**
 * The entries of the lookup tables that a read sends. The text of a term goes without its id, which
 * would be larger than the compressed text, and the receiver hashes it again.
 *
 * <p>An entry starts with a number: zero if its key follows, and else the lowest bits of that.
 */
final class TermEntries {

  /** The bits in which a {@link ReadExtension} may change the id of a literal at no cost. */
  private static final int MARKS = (1 << 14) - 1;

  private static final int KEY_FOLLOWS = 0;
  private static final int KIND_FROM = 1;
  private static final int MARKS_FROM = KIND_FROM + TermKind.MASK + 1;

  private TermEntries() {}

  /** Starts an entry, which the caller ends with a length and bytes. */
  static Block start(Channel table, Outbox out, long hi, long lo) {
    return blockOf(table, out, hi).putNumber(KEY_FOLLOWS).putId(hi, lo);
  }

  /** Writes an entry from this id to the text of a term. */
  static void put(Channel table, Outbox out, long hi, long lo, Term term) {
    long changed = lo ^ term.idLo();
    Block entry =
        hi != term.idHi() || (changed & ~MARKS) != 0
            ? start(table, out, hi, lo)
            : blockOf(table, out, hi)
                .putNumber(
                    changed == 0 ? KIND_FROM + (lo & TermKind.MASK) : MARKS_FROM + (lo & MARKS));
    entry.putBytes(term.bytes(), term.offset(), term.length());
  }

  /** A channel of the read's shuffle, as a table for {@link fluid.engine.shuffle.Lookup}. */
  static Shards<Inbox> table(Channel table, Shards<Inbox> all) {
    return table
        .of(all)
        .map(
            sent -> {
              TermHasher hasher = new TermHasher();
              return sent.rewritten((entry, whole) -> addKey(entry, whole, hasher));
            });
  }

  private static Block blockOf(Channel table, Outbox out, long hi) {
    return table.to(out, Outbox.partitionOf(hi, table.count()));
  }

  private static void addKey(Block entry, Block whole, TermHasher hasher) {
    int head = entry.getInt();
    if (head == KEY_FOLLOWS) {
      whole.putId(entry.getLong(), entry.getLong());
    }
    int length = entry.getInt();
    if (head != KEY_FOLLOWS) {
      entry.hash(length, TermKind.IRI, hasher);
      whole.putId(
          hasher.hi(),
          head < MARKS_FROM
              ? hasher.lo() | (head - KIND_FROM)
              : (hasher.lo() & ~MARKS) | (head - MARKS_FROM));
    }
    whole.putBytes(entry, length);
    entry.skip(length);
  }
}
