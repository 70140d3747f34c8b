package fluid.use.query.match;

import fluid.language.model.Iris;
import fluid.language.model.Model;
import fluid.language.plan.ClassList;
import fluid.language.plan.Plan;
import fluid.language.plan.Step;
import fluid.summary.SummaryData;
import fluid.summary.scan.Backend;
import fluid.summary.scan.Rows;
import fluid.summary.table.Cells;
import fluid.summary.table.SummaryTables;
import fluid.use.query.match.Demand.Edge;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The quick way for a star of types and properties: one scan of the lists in {@code classes}. */
public final class ListMatches {
  private ListMatches() {}

  /** That the list in a column has one of the terms. */
  private record Listed(int column, Set<String> terms) implements Serializable {
    boolean holds(Cells row) {
      for (String term : row.list(column)) {
        if (terms.contains(term)) {
          return true;
        }
      }
      return false;
    }
  }

  /** The id and count of each class that meets the pattern, if the unpooled lists tell. */
  public static Optional<Rows> of(Formula<Demand> pattern, SummaryData summary, Backend backend) {
    Model model = summary.manifest().toModel();
    Plan plan = Plan.of(List.of(model)).get(0);
    Map<ClassList, Step.Simple> lists = ClassList.fixedBy(plan, plan.goals().get(0).step());
    lists.values().removeIf(element -> element.side().pools());
    if (!pattern
        .atoms()
        .allMatch(demand -> listOf(demand).filter(lists::containsKey).isPresent())) {
      return Optional.empty();
    }
    List<String> columns = new ArrayList<>(List.of("class_id", "count"));
    Formula<Listed> test =
        pattern.replace(
            demand -> {
              String column = listOf(demand).orElseThrow().column();
              if (!columns.contains(column)) {
                columns.add(column);
              }
              return Formula.of(new Listed(columns.indexOf(column), terms((Edge) demand)));
            });
    return Optional.of(
        backend.scan(
            summary,
            SummaryTables.CLASSES,
            columns,
            row ->
                test.holds(listed -> listed.holds(row)) ? Rows.of(row.get(0), row.get(1)) : null));
  }

  private static Optional<ClassList> listOf(Demand demand) {
    if (!(demand instanceof Edge edge)) {
      return Optional.empty();
    }
    if (edge.far().isAlways()) {
      return Optional.of(edge.incoming() ? ClassList.INCOMING_PROPERTIES : ClassList.PROPERTIES)
          .filter(list -> !edge.predicates().contains(Iris.TYPE));
    }
    boolean isType =
        !edge.incoming()
            && edge.predicates().equals(Set.of(Iris.TYPE))
            && edge.far() instanceof Formula.Atom<Demand> far
            && far.atom() instanceof Demand.Is;
    return isType ? Optional.of(ClassList.TYPES) : Optional.empty();
  }

  private static Set<String> terms(Edge edge) {
    return edge.far() instanceof Formula.Atom<Demand> far
        ? ((Demand.Is) far.atom()).terms()
        : edge.predicates();
  }
}
