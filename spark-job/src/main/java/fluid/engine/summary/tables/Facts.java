package fluid.engine.summary.tables;

import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Tuples;
import fluid.engine.summary.classify.SideEdges;
import fluid.id.IdList;
import fluid.id.IdTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The rows of {@code structure}, or the items of lists, that one partition writes. They come in
 * runs of one owner and one kind. A predicate or target is a number in {@link #terms} or {@link
 * #classes}, as the kind says, or {@link #NONE}.
 */
final class Facts implements Serializable {
  static final int NONE = -1;

  private static final long serialVersionUID = 1;

  private final IdTable terms = new IdTable();
  private final IdTable classes = new IdTable();

  // By run.
  private final IdList owners = new IdList();
  private final LongArrayList kinds = new LongArrayList();
  private final IntArrayList ends = new IntArrayList();

  /** By fact: its predicate in the high half, and its target in the low one. */
  private final LongArrayList pairs = new LongArrayList();

  /** The terms that the facts mention. */
  IdTable terms() {
    return terms;
  }

  /** The classes that the facts refer to. */
  IdTable classes() {
    return classes;
  }

  /** By run. */
  IdList owners() {
    return owners;
  }

  FactKind kind(int run) {
    return FactKind.ofCode(kinds.getLong(run));
  }

  int start(int run) {
    return run == 0 ? 0 : end(run - 1);
  }

  int end(int run) {
    return ends.getInt(run);
  }

  int size() {
    return pairs.size();
  }

  int predicate(int fact) {
    return (int) (pairs.getLong(fact) >> 32);
  }

  int target(int fact) {
    return (int) pairs.getLong(fact);
  }

  /** Adds one fact for each of these vertices. A target may be zero. */
  Facts addTargets(FactKind kind, BitSet vertices, IdList labels, IdList targets) {
    for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) {
      add(NONE, number(kind.targetIsTerm(), targets, v));
      endRun(kind, labels, v);
    }
    return this;
  }

  /** Adds the distinct edges of those of the vertices whose row is complete. */
  Facts addEdges(FactKind kind, BitSet vertices, IdList labels, SideEdges side) {
    SideEdges.Visitor adder =
        (owner, predicate, neighbour) ->
            add(
                number(kind.predicateIsTerm(), side.predicates(), predicate),
                number(kind.targetIsTerm(), side.neighbours(), neighbour));
    for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) {
      if (side.isComplete(v)) {
        side.forEach(v, adder);
        endRun(kind, labels, v);
      }
    }
    return this;
  }

  /** Adds the distinct facts that were sent as tuples; see {@link FactKind}. */
  Facts addSent(Inbox sent) {
    Tuples tuples = Tuples.receive(FactKind.WIDTH, sent);
    IdList cells = tuples.cells();
    for (int t = 0; t < tuples.size(); t++) {
      FactKind kind = FactKind.ofCode(cells.lo(tuples.cell(t, FactKind.KIND)));
      add(
          number(kind.predicateIsTerm(), cells, tuples.cell(t, FactKind.PREDICATE)),
          number(kind.targetIsTerm(), cells, tuples.cell(t, FactKind.TARGET)));
      endRun(kind, cells, tuples.cell(t, FactKind.CLASS));
    }
    return this;
  }

  /** Frees the unused capacity. */
  Facts trim() {
    owners.trim();
    kinds.trim();
    ends.trim();
    pairs.trim();
    return this;
  }

  private int number(boolean isTerm, @Nullable IdList ids, int index) {
    return ids == null || ids.isZero(index) ? NONE : (isTerm ? terms : classes).add(ids, index);
  }

  private void add(int predicate, int target) {
    pairs.add((long) predicate << 32 | Integer.toUnsignedLong(target));
  }

  /** Drops the repeats among the facts since the last run. No run is empty. */
  private void endRun(FactKind kind, IdList labels, int index) {
    int start = start(ends.size());
    if (start == pairs.size()) {
      return;
    }
    long[] all = pairs.elements();
    Arrays.sort(all, start, pairs.size());
    int end = start + 1;
    for (int fact = end; fact < pairs.size(); fact++) {
      if (all[fact] != all[end - 1]) {
        all[end++] = all[fact];
      }
    }
    pairs.size(end);
    owners.add(labels.hi(index), labels.lo(index));
    kinds.add(kind.code());
    ends.add(end);
  }
}
