package fluid.engine.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import fluid.engine.graph.EdgePartition;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.TermIds;
import fluid.id.TermKind;
import fluid.profile.statistics.Degrees;
import fluid.profile.statistics.DistinctValue;
import fluid.profile.statistics.ValueForm;
import fluid.profile.statistics.ValueTarget;
import fluid.read.term.TextTerm;
import fluid.store.table.TopK;
import fluid.value.Quantity;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The objects that one partition owns, with their {@link IncomingEdges} and what their texts tell.
 * The texts stream by once, and only those of numbers and times are kept.
 */
final class ObjectValues implements Serializable {
  private static final long serialVersionUID = 1;
  private static final ValueForm[] FORMS = ValueForm.values();
  private static final int FORM = 0b1111;
  private static final int HAS_QUANTITY = 0b10000;
  private static final int KIND_SHIFT = 5;

  /** This many texts are looked up in one loop, so that their cache misses overlap. */
  private static final int BATCH = 64;

  final IncomingEdges edges;
  private final IdList ids;
  private final IriOrigins origins = new IriOrigins();
  private final ArrayList<ValueTarget> targets = new ArrayList<>();
  private final ArrayList<Degrees.Degree> degrees = new ArrayList<>();

  /**
   * By object, in one word so that it costs one cache miss: the length of a literal in the high
   * half, then the number of its target or of an IRI's origin, whether it has a quantity, and one
   * more than its form. An IRI that is no subject has the form {@code EXTERNAL} here, even if it
   * dangles.
   */
  private final long[] facts;

  private final @Nullable Quantity[] quantities;

  /** {@code texts} is this partition of {@link ProfileRead#OBJECTS}. */
  ObjectValues(Inbox records, Inbox texts, EdgePartition subjects, OwnedHubs hubs) {
    IdTable objects = new IdTable(subjects.edgeCount() / 2);
    edges = new IncomingEdges(records, objects);
    ids = objects.ids();
    ids.trim();
    facts = new long[ids.size()];
    quantities = new Quantity[ids.size()];

    readTexts(objects, texts);
    for (int row = 0; row < subjects.ownRows(); row++) {
      markSubject(objects.find(subjects.ids(), row));
    }
    hubs.types().keySet().forEach(hub -> markSubject(objects.find(hub)));
  }

  int size() {
    return ids.size();
  }

  /** The largest of the objects. */
  List<Degrees.Degree> degrees() {
    return degrees;
  }

  /** The ids of the namespaces that its IRIs have. */
  IdTable namespaces() {
    return origins.namespaceIds();
  }

  /**
   * Gives each object by its number. {@code described} are those of the {@link #namespaces} that
   * have a subject.
   */
  IntFunction<DistinctValue> values(IdTable described) {
    BitSet dangles = new BitSet();
    for (int origin = 0; origin < origins.size(); origin++) {
      dangles.set(origin, described.find(TermIds.iri(origins.namespace(origin))) != IdTable.ABSENT);
    }
    return object -> {
      Id id = ids.get(object);
      ValueForm form = form(object);
      return TermKind.LITERAL.matches(id.lo())
          ? new DistinctValue(
              id,
              form,
              targets.get(kind(object)),
              (int) (facts[object] >>> 32),
              (facts[object] & HAS_QUANTITY) == 0 ? null : quantities[object])
          : DistinctValue.of(
              id,
              form == ValueForm.EXTERNAL && dangles.get(kind(object)) ? ValueForm.DANGLING : form);
    };
  }

  /** Sends the distinct objects of each predicate to {@link TermCounts}. */
  void sendDistinct(Outbox out) {
    int[] lastPredicates = new int[size()];
    for (int p = 0; p < edges.predicates.size(); p++) {
      int distinct = 0;
      for (int use = edges.firstUseOf(p); use < edges.firstUseOf(p + 1); use++) {
        distinct += lastPredicates[edges.object(use)] == p + 1 ? 0 : 1;
        lastPredicates[edges.object(use)] = p + 1;
      }
      TermCounts.send(out, edges.predicates.get(p), 0, 0, 0, distinct);
    }
  }

  TextCounts linkHosts() {
    TextCounts counts = new TextCounts();
    int[] labels = new int[origins.size()];
    for (int origin = 0; origin < labels.length; origin++) {
      String host = origins.host(origin);
      labels[origin] =
          host == null ? IdTable.ABSENT : counts.label(TextCounts.Counted.LINK_HOSTS, host);
    }
    long[] triples = new long[origins.size()];
    IntArrayList present = new IntArrayList();
    for (int p = 0; p < edges.predicates.size(); p++) {
      for (int use = edges.firstUseOf(p);
          !edges.isType(p) && use < edges.firstUseOf(p + 1);
          use++) {
        int label = isIri(edges.object(use)) ? labels[kind(edges.object(use))] : IdTable.ABSENT;
        if (label != IdTable.ABSENT) {
          if (triples[label] == 0) {
            present.add(label);
          }
          triples[label] += edges.triples(use);
        }
      }
      while (!present.isEmpty()) {
        int label = present.popInt();
        counts.add(label, counts.terms().add(edges.predicates, p), triples[label]);
        triples[label] = 0;
      }
    }
    return counts;
  }

  private boolean isIri(int object) {
    return form(object) == ValueForm.DESCRIBED || form(object) == ValueForm.EXTERNAL;
  }

  private void readTexts(IdTable objects, Inbox texts) {
    BitSet largest = new BitSet();
    for (Degrees.Degree degree : largest()) {
      degrees.add(degree);
      largest.set(objects.find(degree.term()));
    }
    DistinctValue.Literals literals = new DistinctValue.Literals();
    IdentityHashMap<ValueTarget, Integer> numbers = new IdentityHashMap<>();
    IdList keys = new IdList(BATCH);
    byte[][] batch = new byte[BATCH][];
    int[] found = new int[BATCH];
    while (texts.hasRecord()) {
      int size = 0;
      for (; size < BATCH && texts.hasRecord(); size++) {
        keys.set(size, texts.block().getLong(), texts.block().getLong());
        batch[size] = texts.block().getBytes();
      }
      objects.prefetch(keys, size);
      for (int i = 0; i < size; i++) {
        found[i] = objects.find(keys, i);
      }
      for (int i = 0; i < size; i++) {
        found[i] = found[i] != IdTable.ABSENT && facts[found[i]] == 0 ? found[i] : IdTable.ABSENT;
      }
      for (int i = 0; i < size; i++) {
        int object = found[i];
        if (object == IdTable.ABSENT || facts[object] != 0) {
          continue;
        } else if (TermKind.LITERAL.matches(keys.lo(i))) {
          setLiteral(
              object,
              literals.of(
                  keys.get(i),
                  new TextTerm(TermKind.LITERAL, batch[i]),
                  ValueIds.validity(keys.lo(i))),
              numbers);
          continue;
        }
        boolean iri = TermKind.IRI.matches(keys.lo(i));
        set(object, iri ? ValueForm.EXTERNAL : ValueForm.OTHER, iri ? origins.add(batch[i]) : 0);
        if (largest.get(object)) {
          degrees.add(new Degrees.Degree(keys.get(i), 0, new String(batch[i], UTF_8)));
        }
      }
    }
  }

  private void setLiteral(
      int object, DistinctValue value, IdentityHashMap<ValueTarget, Integer> numbers) {
    set(
        object,
        value.form(),
        numbers.computeIfAbsent(
            requireNonNull(value.literals()),
            target -> {
              targets.add(target);
              return targets.size() - 1;
            }));
    facts[object] |= (long) value.length() << 32;
    if (value.quantity() != null) {
      facts[object] |= HAS_QUANTITY;
      quantities[object] = value.quantity();
    }
  }

  private List<Degrees.Degree> largest() {
    long[] triples = new long[size()];
    for (int p = 0; p < edges.predicates.size(); p++) {
      for (int use = edges.firstUseOf(p);
          !edges.isType(p) && use < edges.firstUseOf(p + 1);
          use++) {
        triples[edges.object(use)] += edges.triples(use);
      }
    }
    TopK<Degrees.Degree> largest = Degrees.largest();
    for (int object = 0; object < size(); object++) {
      if (triples[object] > 0 && TermKind.isResource(ids.lo(object))) {
        largest.add(new Degrees.Degree(ids.get(object), triples[object], null));
      }
    }
    return largest.items();
  }

  private void markSubject(int object) {
    if (object != IdTable.ABSENT && isIri(object)) {
      set(object, ValueForm.DESCRIBED, kind(object));
    }
  }

  @SuppressWarnings("EnumOrdinal") // The number lasts for one run.
  private void set(int object, ValueForm form, int kind) {
    facts[object] = (long) kind << KIND_SHIFT | (form.ordinal() + 1);
  }

  private ValueForm form(int object) {
    return FORMS[(int) (facts[object] & FORM) - 1];
  }

  private int kind(int object) {
    return (int) facts[object] >>> KIND_SHIFT;
  }
}
