package fluid.engine.load;

import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Outbox;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sends each statement to the partition that owns its subject, and drops recent repeats. A hub is a
 * subject with too many statements for one partition. Its statements are spread by their object
 * instead, so that equal triples still meet.
 *
 * <p>A record starts with a number that holds flags and a short code for the predicate. Subject,
 * source and predicate follow only where the earlier records of the block have not given them.
 */
public final class StatementWriter {
  static final int SUBJECT = 1;
  static final int SOURCE = 2;
  static final int OBJECT = 4;
  static final int LITERAL = 8;
  static final int PREDICATE = 16;
  static final int FLAG_BITS = 5;

  /** The codes start anew past this many predicates. */
  static final int CODES = 1 << 14;

  private final IdTable hubs;
  private final @Nullable Context[] contexts;
  private final RecentIds recent = new RecentIds(10);
  private IdTable codes = new IdTable();
  private int flushes;

  /** What the reader of a block will know when it gets to the next record. */
  private static final class Context {
    final BitSet codes = new BitSet();
    final StatementIds last = new StatementIds();

    /** A block may be joined to any other, so its first record gives even a source of zero. */
    Context() {
      last.setSource(StatementIds.ANY_LITERAL.hi(), StatementIds.ANY_LITERAL.lo());
    }
  }

  /** Writes to the first {@code partitions} of an outbox. */
  public StatementWriter(int partitions, IdTable hubs) {
    this.hubs = hubs;
    this.contexts = new Context[partitions];
  }

  /** Returns false if the statement was dropped as a repeat. */
  public boolean write(StatementIds s, Outbox out) {
    long hi = fingerprint(s.subjectHi, s.predicateHi, s.objectHi, s.sourceHi);
    if (!recent.isNew(hi, fingerprint(s.subjectLo, s.predicateLo, s.objectLo, s.sourceLo))) {
      return false;
    }
    boolean hub = hubs.size() > 0 && hubs.contains(s.subjectHi, s.subjectLo);
    long key = hub ? spreadKey(s) : s.subjectHi;
    int partition = Outbox.partitionOf(key, contexts.length);
    encode(s, context(partition, out), out.to(partition));
    return true;
  }

  /** Without its object, a statement goes by predicate and source, of which there may be many. */
  private static long spreadKey(StatementIds s) {
    boolean known = s.hasObject() && !s.hasAnyLiteral();
    return RecentIds.pair(s.subjectHi, known ? s.objectHi : s.predicateHi + s.sourceHi);
  }

  private static long fingerprint(long subject, long predicate, long object, long source) {
    return RecentIds.pair(RecentIds.pair(RecentIds.pair(subject, predicate), object), source);
  }

  private Context context(int partition, Outbox out) {
    if (codes.size() == CODES) {
      codes = new IdTable();
      Arrays.stream(contexts).filter(Objects::nonNull).forEach(context -> context.codes.clear());
    }
    if (flushes != out.flushes()) {
      flushes = out.flushes();
      Arrays.fill(contexts, null);
    }
    Context context = contexts[partition];
    if (context == null) {
      context = new Context();
      contexts[partition] = context;
    }
    return context;
  }

  private void encode(StatementIds s, Context context, Block block) {
    int code = codes.add(s.predicateHi, s.predicateLo);
    int flags =
        (context.codes.get(code) ? 0 : PREDICATE)
            | (context.last.hasSubject(s.subjectHi, s.subjectLo) ? 0 : SUBJECT)
            | (context.last.hasSource(s.sourceHi, s.sourceLo) ? 0 : SOURCE)
            | (s.hasAnyLiteral() ? LITERAL : s.hasObject() ? OBJECT : 0);
    block.putNumber((long) code << FLAG_BITS | flags);
    if ((flags & PREDICATE) != 0) {
      block.putId(s.predicateHi, s.predicateLo);
      context.codes.set(code);
    }
    if ((flags & SUBJECT) != 0) {
      block.putId(s.subjectHi, s.subjectLo);
      context.last.setSubject(s.subjectHi, s.subjectLo);
    }
    if ((flags & SOURCE) != 0) {
      block.putId(s.sourceHi, s.sourceLo);
      context.last.setSource(s.sourceHi, s.sourceLo);
    }
    if ((flags & OBJECT) != 0) {
      block.putId(s.objectHi, s.objectLo);
    }
  }
}
