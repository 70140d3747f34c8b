package fluid.engine.profile;

import fluid.engine.shuffle.IntLists;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Sender;
import fluid.id.IdTable;
import fluid.profile.statistics.DistinctValue;
import fluid.profile.statistics.PropertyStatistics;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Sends the {@link PropertyStatistics.Values} of each type and predicate to {@link PatternCounts},
 * for the objects that one partition owns.
 *
 * <p>Most objects have one use with a predicate. These are added once for their set of types, and
 * that state is merged into each of its types. The others are <b>shared</b>: their triples are
 * added up for each type in turn. As in {@link PatternSender}, the result is never held.
 */
final class ValueSender implements Sender {
  private final IncomingEdges edges;
  private final IntFunction<DistinctValue> values;
  private final Targets targets;
  private final StateBytes state = new StateBytes();

  /** The current predicate, and the types that are still to be sent for it. */
  private int predicate = -1;

  private final IntArrayList openTypes = new IntArrayList();

  /** By type: its runs of the current predicate, counted among those that have a type. */
  private final IntLists runsByType = new IntLists();

  // By run of the current predicate: the state of its own objects, and the uses of shared ones.
  private final List<byte[]> ownStates = new ArrayList<>();
  private final IntArrayList firstShared = new IntArrayList();
  private final IntArrayList sharedUses = new IntArrayList();

  /**
   * By object: twice the number of the last predicate that has it, plus 2, or 3 if it is shared.
   */
  private final int[] marks;

  /** By shared object: its triples with the current type. */
  private final long[] triples;

  private final IntArrayList present = new IntArrayList();

  /** {@code targets} are those of {@link IncomingEdges#sets}. */
  ValueSender(ObjectValues objects, Targets targets, IdTable describedNamespaces) {
    this.edges = objects.edges;
    this.values = objects.values(describedNamespaces);
    this.targets = targets;
    marks = new int[objects.size()];
    triples = new long[objects.size()];
  }

  @Override
  public boolean sendSome(Outbox out) {
    while (openTypes.isEmpty()) {
      if (++predicate >= edges.predicates.size()) {
        return false;
      } else if (!edges.isType(predicate)) {
        startPredicate();
      }
    }
    int type = openTypes.popInt();
    PatternCounts.sendValues(
        out, targets.all().ids().get(type), edges.predicates.get(predicate), stateOf(type));
    runsByType.clear(type);
    return true;
  }

  private void startPredicate() {
    int once = 2 * predicate + 2;
    for (int use = edges.firstUseOf(predicate); use < edges.firstUseOf(predicate + 1); use++) {
      marks[edges.object(use)] = marks[edges.object(use)] < once ? once : once + 1;
    }
    runsByType.reset();
    ownStates.clear();
    firstShared.clear();
    sharedUses.clear();
    for (int run = edges.firstRun(predicate); run < edges.firstRun(predicate + 1); run++) {
      int[] types = targets.of(edges.set(run));
      if (types.length == 0) {
        continue;
      }
      for (int type : types) {
        if (runsByType.first(type) == IntLists.END) {
          openTypes.add(type);
        }
        runsByType.add(type, ownStates.size());
      }
      firstShared.add(sharedUses.size());
      ownStates.add(addOwn(run, once));
    }
    firstShared.add(sharedUses.size());
  }

  private byte[] addOwn(int run, int once) {
    PropertyStatistics.Values own = new PropertyStatistics.Values();
    for (int use = edges.firstUse(run); use < edges.firstUse(run + 1); use++) {
      if (marks[edges.object(use)] == once) {
        own.add(values.apply(edges.object(use)), edges.triples(use));
      } else {
        sharedUses.add(use);
      }
    }
    own.write(state);
    return state.take();
  }

  private byte[] stateOf(int type) {
    PropertyStatistics.Values sum = new PropertyStatistics.Values();
    for (int link = runsByType.first(type); link != IntLists.END; link = runsByType.next(link)) {
      int run = runsByType.value(link);
      sum.merge(StateBytes.reader(ownStates.get(run)));
      for (int i = firstShared.getInt(run); i < firstShared.getInt(run + 1); i++) {
        int object = edges.object(sharedUses.getInt(i));
        if (triples[object] == 0) {
          present.add(object);
        }
        triples[object] += edges.triples(sharedUses.getInt(i));
      }
    }
    while (!present.isEmpty()) {
      int object = present.popInt();
      sum.add(values.apply(object), triples[object]);
      triples[object] = 0;
    }
    sum.write(state);
    return state.take();
  }
}
