package fluid.engine.profile;

import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.IntLists;
import fluid.engine.shuffle.Items;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.profile.statistics.PatternLimit;
import fluid.profile.statistics.PatternSample;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the long tail of types is cut.
 *
 * @param from the instances that a type needs to be detailed; null if all are
 * @param rows about the most properties and patterns that the partitions will send
 * @param leftOut for each partition, the numbers of its {@link Targets} that are not detailed
 */
record DetailedTypes(@Nullable Long from, long rows, Shards<BitSet> leftOut) {
  /**
   * What is quick to tell of some groups.
   *
   * @param pairs as in {@link PatternLimit}
   */
  private record UpperBounds(long properties, long patterns, long pairs) implements Serializable {
    UpperBounds plus(UpperBounds other) {
      return new UpperBounds(
          properties + other.properties, patterns + other.patterns, pairs + other.pairs);
    }
  }

  /** An input that is far below the limit needs no sample. */
  static DetailedTypes find(
      Scope scope, Shards<SubjectGroups> groups, Shards<Targets> targets, PatternLimit limit) {
    UpperBounds most =
        groups.zip(targets, DetailedTypes::bounds).collect().stream()
            .reduce(UpperBounds::plus)
            .orElseThrow();
    long rows = most.properties + Math.min(most.patterns, limit.rows());
    if (most.patterns > limit.rows() / 2 || most.pairs > limit.pairs()) {
      Shards<long[]> instances = scope.keepOnUse(instances(scope, groups, targets));
      Shards<Sender> samples =
          groups.zip(
              targets,
              instances,
              (part, all, sizes) ->
                  Items.sender(List.of(sample(part, all, sizes, limit)), any -> 0));
      Long from =
          scope.shuffle(samples, 1).map(all -> merge(all, limit)).collect().get(0).detailedFrom();
      if (from != null) {
        return new DetailedTypes(from, rows, instances.map(sizes -> smallerThan(from, sizes)));
      }
    }
    return new DetailedTypes(null, rows, scope.broadcast(new BitSet(), targets.count()));
  }

  private static UpperBounds bounds(SubjectGroups groups, Targets targets) {
    long properties = 0;
    long patterns = 0;
    long pairs = 0;
    for (int p = 0; p < groups.predicates.size(); p++) {
      long ofPredicate = 0;
      for (int group = groups.firstGroup(p), end = groups.endOfPatterns(p); group < end; group++) {
        long types = targets.of(groups.types(group)).length;
        ofPredicate += types;
        for (int part = groups.firstPart(group); part < groups.endPart(group); part++) {
          long product = types * targets.of(groups.value(part)).length;
          patterns += product;
          pairs += product * groups.subjects(group) * groups.triples(part);
        }
      }
      properties += Math.min(ofPredicate, targets.all().size());
    }
    return new UpperBounds(properties, patterns, pairs);
  }

  /** For each partition and target, its instances in the whole graph. */
  private static Shards<long[]> instances(
      Scope scope, Shards<SubjectGroups> groups, Shards<Targets> targets) {
    Shards<Sender> sums =
        scope
            .shuffle(groups.zip(targets, DetailedTypes::sendShares), targets.count())
            .map(DetailedTypes::returnSums);
    return targets.zip(
        scope.shuffle(sums, targets.count()),
        (part, answers) -> {
          long[] instances = new long[part.all().size()];
          answers.forEach(
              sum -> instances[part.all().find(sum.getLong(), sum.getLong())] = sum.getNumber());
          return instances;
        });
  }

  private static Sender sendShares(SubjectGroups groups, Targets targets) {
    long[] instances = groups.instances(targets);
    IdList ids = targets.all().ids();
    return Sender.once(
        out -> {
          for (int i = 0; i < instances.length; i++) {
            out.toPartitionOf(ids.hi(i), ids.lo(i)).putNumber(instances[i]).putNumber(out.sender());
          }
        });
  }

  private static Sender returnSums(Inbox shares) {
    IdTable types = new IdTable();
    Int2LongOpenHashMap sums = new Int2LongOpenHashMap();
    IntLists senders = new IntLists();
    shares.forEach(
        share -> {
          int type = types.add(share.getLong(), share.getLong());
          sums.addTo(type, share.getNumber());
          senders.add(type, share.getInt());
        });
    return Sender.once(
        out -> {
          for (int type = 0; type < types.size(); type++) {
            for (int i = senders.first(type); i != IntLists.END; i = senders.next(i)) {
              out.to(senders.value(i)).putId(types.ids(), type).putNumber(sums.get(type));
            }
          }
        });
  }

  private static PatternSample sample(
      SubjectGroups groups, Targets targets, long[] instances, PatternLimit limit) {
    PatternSample sample = new PatternSample(limit);
    IdList ids = targets.all().ids();
    PatternSample.Subjects[] byTypes = new PatternSample.Subjects[groups.values.size()];
    for (int p = 0; p < groups.predicates.size(); p++) {
      for (int group = groups.firstGroup(p), end = groups.endOfPatterns(p); group < end; group++) {
        int set = groups.types(group);
        if (byTypes[set] == null) {
          byTypes[set] =
              sample
              .new Subjects(
                  Arrays.stream(targets.of(set)).mapToLong(ids::hi).toArray(),
                  Arrays.stream(targets.of(set)).mapToLong(type -> instances[type]).toArray());
        }
        for (int part = groups.firstPart(group); part < groups.endPart(group); part++) {
          long triples = groups.subjects(group) * groups.triples(part);
          for (int target : targets.of(groups.value(part))) {
            byTypes[set].add(groups.predicates.hi(p), ids.hi(target), triples);
          }
        }
      }
    }
    Arrays.stream(byTypes).filter(each -> each != null).forEach(PatternSample.Subjects::finish);
    return sample;
  }

  private static PatternSample merge(Inbox parts, PatternLimit limit) {
    PatternSample all = new PatternSample(limit);
    Items.<PatternSample>receive(parts).forEachRemaining(all::addAll);
    return all;
  }

  private static BitSet smallerThan(long least, long[] instances) {
    BitSet small = new BitSet();
    for (int type = 0; type < instances.length; type++) {
      small.set(type, type != Targets.ANY_TYPE && instances[type] < least);
    }
    return small;
  }
}
