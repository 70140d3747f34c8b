package fluid.engine.profile;

import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.IntLists;
import fluid.engine.shuffle.Outbox;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import fluid.profile.result.ProfileTables.PropertyRow;
import fluid.profile.statistics.PropertyStatistics;
import fluid.profile.statistics.Statistic;
import fluid.profile.statistics.SubjectCounts;
import fluid.profile.statistics.ValueTarget;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.apache.commons.collections4.IteratorUtils;

/**
 * The merged statistics that one partition was sent: of some pairs of a type and a predicate, here
 * called properties, each with all of its patterns. They are kept as bytes, and only one property
 * at a time becomes objects.
 */
final class PatternCounts implements Serializable {
  private static final long serialVersionUID = 1;

  // What a record is. Those of types that are left out follow one that gives their predicate.
  private static final int OF_SUBJECTS = 0;
  private static final int OF_VALUES = 1;
  private static final int PREDICATE = 2;
  private static final int LEFT_OUT = 3;

  private static final byte[] MERGED = {};

  /** The types, predicates and targets. */
  private final IdTable terms = new IdTable();

  private final States detailed;
  private final States leftOut;
  private final States ofAllSubjects;

  /**
   * Some properties.
   *
   * @param keys by property: the numbers of its type and its predicate
   * @param states of one after the other
   * @param patterns the same for their patterns, which not every reader needs
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record States(LongArrayList keys, byte[] states, byte[] patterns)
      implements Serializable {}

  PatternCounts(Inbox records) {
    Keys keys = new Keys();
    List<byte[]> received = new ArrayList<>();
    BitSet ofValues = new BitSet();
    IntLists byProperty = new IntLists();
    Keys small = new Keys();
    SubjectCounts.Many ofSmall = new SubjectCounts.Many();
    for (int predicate = 0; records.hasRecord(); ) {
      Block record = records.block();
      int kind = record.getInt();
      int term = terms.add(record.getLong(), record.getLong());
      if (kind == PREDICATE) {
        predicate = term;
      } else if (kind == LEFT_OUT) {
        ofSmall.merge(small.number(term, predicate), record::getNumber);
      } else {
        byProperty.add(
            keys.number(term, terms.add(record.getLong(), record.getLong())), received.size());
        ofValues.set(received.size(), kind == OF_VALUES);
        received.add(record.getBytes());
      }
    }
    IntFunction<Sum> sums =
        property -> {
          Sum sum = new Sum();
          for (int i = byProperty.first(property); i != IntLists.END; i = byProperty.next(i)) {
            int record = byProperty.value(i);
            sum.merge(StateBytes.reader(received.set(record, MERGED)), ofValues.get(record));
          }
          return sum;
        };
    int anyType = terms.find(ValueIds.ANY_TYPE);
    IntPredicate ofAll = property -> keys.all.getLong(property) >>> 32 == anyType;
    detailed = merge(keys.all, sums, ofAll.negate());
    ofAllSubjects = merge(keys.all, sums, ofAll);
    StateBytes counts = new StateBytes();
    for (int property = 0; property < small.all.size(); property++) {
      ofSmall.take(property, counts::count);
    }
    small.all.trim();
    leftOut = new States(small.all, counts.take(), new byte[0]);
  }

  private States merge(LongArrayList keys, IntFunction<Sum> sums, IntPredicate wanted) {
    LongArrayList chosen = new LongArrayList();
    StateBytes states = new StateBytes();
    StateBytes patterns = new StateBytes();
    for (int property = 0; property < keys.size(); property++) {
      if (wanted.test(property)) {
        chosen.add(keys.getLong(property));
        sums.apply(property).write(states, patterns);
      }
    }
    return new States(chosen, states.take(), patterns.take());
  }

  /**
   * Sends the counts of a property, the number of its patterns, and each one's target and counts.
   */
  static void sendSubjects(Outbox out, Id type, Id predicate, byte[] state) {
    send(out, type, predicate, OF_SUBJECTS, state);
  }

  /** Sends the {@link PropertyStatistics.Values} of a property. */
  static void sendValues(Outbox out, Id type, Id predicate, byte[] state) {
    send(out, type, predicate, OF_VALUES, state);
  }

  /** Sends and empties the counts of one predicate on some types, by their numbers in a list. */
  static void sendLeftOut(
      Outbox out, Id predicate, IdList ids, IntList types, SubjectCounts.Many counts) {
    BitSet named = new BitSet();
    for (int i = 0; i < types.size(); i++) {
      int type = types.getInt(i);
      int partition = partitionOf(ids.hi(type), predicate, out);
      Block block = out.to(partition);
      if (!named.get(partition)) {
        named.set(partition);
        block.putNumber(PREDICATE).putId(predicate.hi(), predicate.lo());
      }
      counts.take(type, block.putNumber(LEFT_OUT).putId(ids, type)::putNumber);
    }
  }

  private static int partitionOf(long typeHi, Id predicate, Outbox out) {
    return Outbox.partitionOf(RecentIds.pair(typeHi, predicate.hi()), out.partitions());
  }

  private static void send(Outbox out, Id type, Id predicate, int kind, byte[] state) {
    out.to(partitionOf(type.hi(), predicate, out))
        .putNumber(kind)
        .putId(type.hi(), type.lo())
        .putId(predicate.hi(), predicate.lo())
        .putBytes(state, 0, state.length);
  }

  IdTable terms() {
    return terms;
  }

  /** With the texts of its {@link #terms}, from {@link TermCounts#answer}. */
  Named named(Inbox answers) {
    return new Named(answers);
  }

  /** Numbers properties, by the numbers of their type and predicate. */
  private static final class Keys {
    final LongArrayList all = new LongArrayList();
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

    Keys() {
      numbers.defaultReturnValue(-1);
    }

    int number(long type, int predicate) {
      int known = numbers.putIfAbsent(type << 32 | predicate, all.size());
      if (known < 0) {
        all.add(type << 32 | predicate);
      }
      return known < 0 ? all.size() - 1 : known;
    }
  }

  /** The statistics of one property, with its patterns by the numbers of their targets. */
  private final class Sum {
    final SubjectCounts counts = new SubjectCounts();
    final PropertyStatistics.Values values = new PropertyStatistics.Values();
    final Int2ObjectOpenHashMap<SubjectCounts> patterns = new Int2ObjectOpenHashMap<>(4);

    void merge(Statistic.Reader in, boolean ofValues) {
      if (ofValues) {
        values.merge(in);
        return;
      }
      counts.merge(in);
      for (long left = in.count(); left > 0; left--) {
        patterns
            .computeIfAbsent(terms.add(in.bits(), in.bits()), target -> new SubjectCounts())
            .merge(in);
      }
    }

    void write(StateBytes out, StateBytes patternsOut) {
      counts.write(out);
      values.write(out);
      patternsOut.count(patterns.size());
      for (Int2ObjectMap.Entry<SubjectCounts> pattern : patterns.int2ObjectEntrySet()) {
        patternsOut.count(pattern.getIntKey());
        pattern.getValue().write(patternsOut);
      }
    }
  }

  /** The statistics as the tables and the rules for findings take them. */
  final class Named {
    private final String[] names = new String[terms.size()];
    private final long[] instances = new long[terms.size()];
    private final ValueTarget[] targets = new ValueTarget[terms.size()];

    private Named(Inbox answers) {
      answers.forEach(
          entry -> {
            int term = terms.find(entry.getLong(), entry.getLong());
            instances[term] = entry.getNumber();
            names[term] = entry.getText();
          });
    }

    Iterator<PropertyRow> propertyRows() {
      Statistic.Reader in = StateBytes.reader(leftOut.states());
      PropertyStatistics.Values none = new PropertyStatistics.Values();
      LongFunction<PropertyRow> ofLeftOut =
          key -> {
            SubjectCounts counts = new SubjectCounts();
            counts.merge(in);
            int type = (int) (key >>> 32);
            return new PropertyStatistics(
                    names[type], names[(int) key], instances[type], counts, Map.of(), none)
                .row();
          };
      return IteratorUtils.chainedIterator(
          detailed(false).map(PropertyStatistics::row).iterator(),
          leftOut.keys().longStream().mapToObj(ofLeftOut).iterator());
    }

    /** Those of the {@link DetailedTypes}, which may include the null type. */
    Stream<PropertyStatistics> detailed(boolean withPatterns) {
      return read(detailed, withPatterns);
    }

    /** The values that the table {@code values} lists. */
    IdTable commonestValues() {
      IdTable ids = new IdTable();
      detailed(false).forEach(property -> property.values().commonest().ids().forEach(ids::add));
      return ids;
    }

    /** For each predicate, the patterns of its literals over all subjects. */
    Stream<PropertyStatistics> ofAllSubjects() {
      return read(ofAllSubjects, true);
    }

    private Stream<PropertyStatistics> read(States some, boolean withPatterns) {
      Statistic.Reader in = StateBytes.reader(some.states());
      Statistic.Reader patternsIn = StateBytes.reader(some.patterns());
      return some.keys()
          .longStream()
          .mapToObj(
              key -> {
                int type = (int) (key >>> 32);
                PropertyStatistics property =
                    new PropertyStatistics(names[type], names[(int) key], instances[type]);
                property.counts().merge(in);
                property.values().merge(in);
                for (long left = withPatterns ? patternsIn.count() : 0; left > 0; left--) {
                  property.pattern(target((int) patternsIn.count())).merge(patternsIn);
                }
                return property;
              });
    }

    private ValueTarget target(int term) {
      if (targets[term] == null) {
        targets[term] = ValueIds.describe(terms.ids().get(term), names[term]);
      }
      return targets[term];
    }
  }
}
