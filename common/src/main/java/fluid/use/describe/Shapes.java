package fluid.use.describe;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import fluid.language.model.Compared;
import fluid.language.model.Labels;
import fluid.language.model.SetParameter;
import fluid.language.plan.Plan;
import fluid.language.plan.Step;
import fluid.language.syntax.RelationPrinter;
import fluid.summary.table.Role;
import fluid.summary.table.Table;
import fluid.use.describe.Shape.Edge;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The shapes of some classes and of their neighbours' classes. The rows of {@code structure} come
 * in no order, so each level of the relation takes a pass over the table.
 */
public final class Shapes {
  private static final int MOST_PASSES = 8;

  /** A shape takes in no more parts once it has the rows of this many large ones. */
  private static final int PARTS_IN_FULL = 4;

  /** A row of {@code structure}. Its edge also holds the term or target of the other roles. */
  private record Fact(Role role, Edge edge, boolean fixesTypes) {
    static final Comparator<Fact> PARTS_FIRST =
        comparing((Fact fact) -> fact.role == Role.EDGE)
            .thenComparing(Fact::role)
            .thenComparing(Fact::edge, Edge.ORDER);
  }

  private record Part(String id, boolean joined) {}

  private final Map<String, Step> steps = new HashMap<>();
  private final Map<String, Best<Fact>> facts = new HashMap<>();
  private final Map<String, Shape> shapes = new HashMap<>();
  private final Set<String> missing = new HashSet<>();
  private final int rowsPerClass;
  private long rowsLeft;

  private Shapes(int rowsPerClass, long rowsInAll) {
    this.rowsPerClass = rowsPerClass;
    this.rowsLeft = rowsInAll;
  }

  /** Reads no more rows than the limits allow. A shape that lacks some says that it is cut. */
  public static Shapes read(
      SummaryRows rows, Collection<String> ids, int rowsPerClass, long rowsInAll) {
    Shapes shapes = new Shapes(rowsPerClass, rowsInAll);
    if (rows.has(Table.STRUCTURE)) {
      Plan plan = Plan.of(List.of(rows.manifest().toModel())).get(0);
      plan.goals()
          .get(0)
          .relations()
          .forEach(
              (i, relation) -> shapes.steps.put(RelationPrinter.print(relation), plan.step(i)));
      shapes.fold(ids);
      for (int pass = 0; pass < MOST_PASSES && !shapes.missing.isEmpty(); pass++) {
        shapes.readMissing(rows);
        shapes.fold(ids);
      }
    }
    return shapes;
  }

  /** The shape of a class that was asked for, or of the target of one of its edges. */
  public Shape of(String id) {
    return shapes.getOrDefault(id, Shape.UNKNOWN);
  }

  private void readMissing(SummaryRows rows) {
    Map<String, Best<Fact>> found = new HashMap<>();
    Set<String> dropped = new HashSet<>();
    rows.forEachOf(
        missing,
        Table.STRUCTURE,
        row -> {
          String id = (String) row[0];
          Best<Fact> own =
              found.computeIfAbsent(id, unused -> new Best<>(rowsPerClass, Fact.PARTS_FIRST));
          if (rowsLeft > 0) {
            own.add(fact(row));
            rowsLeft -= own.isCut() ? 0 : 1;
          } else {
            dropped.add(id);
          }
        });
    found.keySet().removeAll(dropped);
    facts.putAll(found);
  }

  private Fact fact(Object[] row) {
    String predicate = (String) row[4];
    boolean fixesTypes = false;
    if (steps.get((String) row[1]) instanceof Step.Simple simple
        && simple.compared() == Compared.OC) {
      Labels labels = simple.side().labels();
      predicate = !labels.except() && labels.iris().size() == 1 ? labels.iris().get(0) : null;
      fixesTypes =
          labels.equals(Labels.TYPE)
              && !simple.side().incoming()
              && simple.set().equals(SetParameter.NONE);
    }
    return new Fact(
        Role.valueOf(((String) row[2]).toUpperCase(Locale.ROOT)),
        new Edge(Role.IN.equals(row[3]), predicate, (String) row[6], (String) row[7], false),
        fixesTypes);
  }

  /** Makes the shapes from what has been read, and notes which classes are still missing. */
  private void fold(Collection<String> ids) {
    shapes.clear();
    missing.clear();
    for (String id : ids) {
      for (Edge edge : shapes.computeIfAbsent(id, this::foldOne).edges()) {
        if (edge.target() != null) {
          shapes.computeIfAbsent(edge.target(), this::foldOne);
        }
      }
    }
    if (rowsLeft <= 0) {
      missing.clear();
    }
  }

  private Shape foldOne(String id) {
    Set<String> types = new TreeSet<>();
    Set<Edge> edges = new TreeSet<>(Edge.ORDER);
    @Nullable String term = null;
    boolean typesFixed = false;
    boolean cut = false;
    boolean rest = false;
    Set<String> visited = new HashSet<>(List.of(id));
    Deque<Part> parts = new ArrayDeque<>(List.of(new Part(id, false)));
    while (!parts.isEmpty() && edges.size() / PARTS_IN_FULL <= rowsPerClass) {
      Part part = parts.remove();
      Best<Fact> known = facts.get(part.id());
      if (known == null) {
        missing.add(part.id());
        cut = true;
        continue;
      }
      cut |= known.isCut();
      for (Fact fact : known.items()) {
        Edge edge = part.joined() ? fact.edge().viaUnion() : fact.edge();
        typesFixed |= fact.fixesTypes() && !part.joined();
        rest |= fact.role() == Role.REST && part.id().equals(id);
        if (fact.role() == Role.TERM) {
          term = part.joined() ? term : edge.term();
        } else if (fact.role() == Role.EDGE && edge.givesType()) {
          types.add(requireNonNull(edge.term()));
        } else if (fact.role() == Role.EDGE) {
          edges.add(edge);
        } else if (edge.target() != null && visited.add(edge.target())) {
          parts.add(new Part(edge.target(), part.joined() || fact.role() == Role.JOINED));
        }
      }
    }
    cut |= !parts.isEmpty();
    return new Shape(List.copyOf(types), List.copyOf(edges), term, typesFixed && !cut, rest, cut);
  }
}
