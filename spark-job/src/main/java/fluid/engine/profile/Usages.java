package fluid.engine.profile;

import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.Mixer;
import fluid.id.TermIds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The distinct ways in which the subjects of a partition use a predicate. A <b>usage</b> is a set
 * of types, a predicate, and so many triples for each of some value ids. All subjects with one
 * usage add the same to the tables, so sets of types are taken apart only once for them.
 */
final class Usages implements Serializable {
  private static final long serialVersionUID = 1;

  final IdList predicates;
  final IdList values;

  /** By value: the subjects that have it as their set of types. */
  final int[] instances;

  /** By predicate: its first usage. */
  private final int[] firstUsages;

  // By usage.
  private final int[] types;
  private final int[] subjects;
  private final int[] firstParts;

  // By part of a usage.
  private final int[] partValues;
  private final long[] partTriples;

  Usages(SubjectValues source) {
    predicates = source.predicates();
    values = source.values();
    instances = new int[values.size()];
    Distinct found = new Distinct(source);
    for (int row = 0; row < source.rows(); row++) {
      instances[source.types(row)] += source.isInChargeOf(row, TermIds.TYPE) ? 1 : 0;
      found.addRow(row);
    }
    int count = found.size();
    firstUsages = new int[predicates.size() + 1];
    int[] order = found.byPredicate(firstUsages);
    types = new int[count];
    subjects = new int[count];
    firstParts = new int[count + 1];
    IntArrayList allValues = new IntArrayList(count);
    LongArrayList allTriples = new LongArrayList(count);
    int[] lastPart = new int[values.size()];
    Arrays.fill(lastPart, -1);
    for (int usage = 0; usage < count; usage++) {
      int at = order[usage];
      types[usage] = found.get(at, Distinct.TYPES);
      subjects[usage] = found.get(at, Distinct.SUBJECTS);
      for (int edge = found.get(at, Distinct.FIRST); edge < found.get(at, Distinct.END); edge++) {
        int value = source.value(edge);
        if (lastPart[value] < firstParts[usage]) {
          lastPart[value] = allValues.size();
          allValues.add(value);
          allTriples.add(0);
        }
        allTriples.elements()[lastPart[value]] += source.triples(edge);
      }
      firstParts[usage + 1] = allValues.size();
    }
    partValues = allValues.toIntArray();
    partTriples = allTriples.toLongArray();
  }

  /** The usages of a predicate end where those of the next begin. */
  int firstUsage(int predicate) {
    return firstUsages[predicate];
  }

  /** The value that is the usage's set of types. */
  int types(int usage) {
    return types[usage];
  }

  long subjects(int usage) {
    return subjects[usage];
  }

  /** The parts of a usage end where those of the next begin. */
  int firstPart(int usage) {
    return firstParts[usage];
  }

  int value(int part) {
    return partValues[part];
  }

  /** The triples that each subject has with the part's value. */
  long triples(int part) {
    return partTriples[part];
  }

  /** The triples that each subject of a usage has. */
  long allTriples(int usage) {
    long sum = 0;
    for (int part = firstPart(usage); part < firstPart(usage + 1); part++) {
      sum += partTriples[part];
    }
    return sum;
  }

  /** Tells usages apart by a hash, and notes the edges of one subject for each. */
  private static final class Distinct {
    static final int PREDICATE = 0;
    static final int TYPES = 1;
    static final int FIRST = 2;
    static final int END = 3;
    static final int SUBJECTS = 4;
    private static final int WIDTH = 5;

    private final SubjectValues source;
    private final IdTable hashes = new IdTable();
    private final IntArrayList fields = new IntArrayList();
    private final Mixer mixer = new Mixer();

    Distinct(SubjectValues source) {
      this.source = source;
    }

    int size() {
      return hashes.size();
    }

    int get(int usage, int field) {
      return fields.getInt(WIDTH * usage + field);
    }

    void addRow(int row) {
      int types = source.types(row);
      for (int first = source.firstEdge(row), end; first < source.endEdge(row); first = end) {
        end = source.endOfPredicate(first, source.endEdge(row));
        long hi = 0;
        long lo = 0;
        for (int edge = first; edge < end; edge++) {
          mixer.start(0, 0).add(0, source.value(edge));
          hi += source.triples(edge) * mixer.hi();
          lo += source.triples(edge) * mixer.lo();
        }
        mixer.start(hi, lo).add(types, source.predicate(first));
        int usage = hashes.add(mixer.hi(), mixer.lo());
        if (WIDTH * usage == fields.size()) {
          fields.add(source.predicate(first));
          fields.add(types);
          fields.add(first);
          fields.add(end);
          fields.add(0);
        }
        fields.elements()[WIDTH * usage + SUBJECTS]++;
      }
    }

    /** The usages in the order of their predicates. Fills in where each predicate starts. */
    int[] byPredicate(int[] starts) {
      for (int usage = 0; usage < size(); usage++) {
        starts[get(usage, PREDICATE)]++;
      }
      for (int predicate = 1; predicate < starts.length; predicate++) {
        starts[predicate] += starts[predicate - 1];
      }
      int[] order = new int[size()];
      for (int usage = size() - 1; usage >= 0; usage--) {
        order[--starts[get(usage, PREDICATE)]] = usage;
      }
      return order;
    }
  }
}
