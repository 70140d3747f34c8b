package fluid.engine.profile;

import fluid.engine.shuffle.IntLists;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Sender;
import fluid.id.IdList;
import fluid.profile.statistics.SubjectCounts;
import fluid.value.Validity;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Takes the sets of types in a partition's {@link SubjectGroups} apart, and sends one record for
 * each type and predicate to {@link PatternCounts}.
 *
 * <p>This is a product of sparse matrices, types × groups times groups × targets, by Gustavson's
 * method: one row of the result at a time is added up in an array with a place for each target. The
 * result can be far larger than the partition, and is never held.
 */
final class PatternSender implements Sender {
  private final SubjectGroups groups;
  private final Targets targets;
  private final BitSet leftOut;
  private final IdList targetIds;

  /** The current predicate, and the types that are still to be sent for it. */
  private int predicate = -1;

  private final IntArrayList openTypes = new IntArrayList();

  /** By type: its groups of the current predicate. */
  private final IntLists byType = new IntLists();

  // The types that are left out and have the current predicate, and their counts.
  private final IntArrayList smallTypes = new IntArrayList();
  private final SubjectCounts.Many ofSmallTypes = new SubjectCounts.Many();

  // The current row: the type, the counts of its property, and those of the targets that it has.
  private int type;
  private SubjectCounts counts = new SubjectCounts();
  private final SubjectCounts[] patterns;
  private final IntArrayList present = new IntArrayList();

  // What each subject of the current group has: in all, by target, and which targets these are.
  private final SubjectCounts.Triples all = new SubjectCounts.Triples();
  private final SubjectCounts.Triples[] byTarget;
  private final IntArrayList inGroup = new IntArrayList();

  private final StateBytes state = new StateBytes();

  /** The types in {@code leftOut} get no patterns. */
  PatternSender(SubjectGroups groups, Targets targets, BitSet leftOut) {
    this.leftOut = leftOut;
    this.groups = groups;
    this.targets = targets;
    this.targetIds = targets.all().ids();
    this.patterns = new SubjectCounts[targetIds.size()];
    this.byTarget = new SubjectCounts.Triples[targetIds.size()];
    Arrays.setAll(byTarget, target -> new SubjectCounts.Triples());
  }

  @Override
  public boolean sendSome(Outbox out) {
    if (openTypes.isEmpty()) {
      if (++predicate >= groups.predicates.size()) {
        return false;
      }
      listGroupsByType(predicate);
      PatternCounts.sendLeftOut(
          out, groups.predicates.get(predicate), targetIds, smallTypes, ofSmallTypes);
      return true;
    }
    nextRow();
    counts.write(state);
    state.count(present.size());
    for (int i = 0; i < present.size(); i++) {
      int target = present.getInt(i);
      state.bits(targetIds.hi(target));
      state.bits(targetIds.lo(target));
      patterns[target].write(state);
    }
    PatternCounts.sendSubjects(
        out, targetIds.get(type), groups.predicates.get(predicate), state.take());
    return true;
  }

  private void nextRow() {
    while (!present.isEmpty()) {
      patterns[present.popInt()] = null;
    }
    type = openTypes.popInt();
    counts = new SubjectCounts();
    for (int link = byType.first(type); link != IntLists.END; link = byType.next(link)) {
      add(byType.value(link));
    }
    byType.clear(type);
  }

  /** The types that are left out need no row of patterns, and are counted right here. */
  private void listGroupsByType(int p) {
    byType.reset();
    smallTypes.clear();

    for (int group = groups.firstGroup(p), end = groups.endOfPatterns(p); group < end; group++) {
      SubjectCounts ofGroup = null;
      for (int each : targets.of(groups.types(group))) {
        if (!leftOut.get(each)) {
          link(each, group);
          continue;
        }
        if (ofGroup == null) {
          ofGroup = new SubjectCounts();
          addAllTriples(group, ofGroup);
        }
        if (ofSmallTypes.isEmpty(each)) {
          smallTypes.add(each);
        }
        ofSmallTypes.merge(each, ofGroup);
      }
      for (int part = groups.firstPart(group); part < groups.endPart(group); part++) {
        if (ValueIds.isLiteral(groups.values.lo(groups.value(part)))) {
          link(Targets.ANY_TYPE, group);
          break;
        }
      }
    }
  }

  private void link(int owner, int group) {
    if (byType.first(owner) == IntLists.END) {
      openTypes.add(owner);
    }
    byType.add(owner, group);
  }

  private void addAllTriples(int group, SubjectCounts into) {
    all.clear();
    for (int part = groups.firstPart(group); part < groups.endPart(group); part++) {
      all.add(ValueIds.validity(groups.values.lo(groups.value(part))), groups.triples(part));
    }
    into.add(all, groups.subjects(group));
  }

  /** Over all subjects, only the patterns of literals are wanted. */
  private void add(int group) {
    addAllTriples(group, counts);
    for (int part = groups.firstPart(group); part < groups.endPart(group); part++) {
      long valueLo = groups.values.lo(groups.value(part));
      Validity validity = ValueIds.validity(valueLo);
      if (type != Targets.ANY_TYPE || ValueIds.isLiteral(valueLo)) {
        for (int target : targets.of(groups.value(part))) {
          if (byTarget[target].isEmpty()) {
            inGroup.add(target);
          }
          byTarget[target].add(validity, groups.triples(part));
        }
      }
    }
    while (!inGroup.isEmpty()) {
      int target = inGroup.popInt();
      if (patterns[target] == null) {
        patterns[target] = new SubjectCounts();
        present.add(target);
      }
      patterns[target].add(byTarget[target], groups.subjects(group));
      byTarget[target].clear();
    }
  }
}
