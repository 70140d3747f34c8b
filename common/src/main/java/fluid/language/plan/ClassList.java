package fluid.language.plan;

import fluid.language.model.Compared;
import fluid.language.model.Labels;
import fluid.language.model.SetParameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A list that describes a class in words, where the relation makes it the same for all members. */
public enum ClassList {
  TYPES("types", Compared.OC, false, Labels.TYPE),
  PROPERTIES("properties", Compared.PC, false, Labels.REL),
  INCOMING_PROPERTIES("incoming_properties", Compared.PC, true, Labels.REL);

  private final String column;
  private final Compared compared;
  private final boolean incoming;

  @SuppressWarnings("ImmutableEnumChecker") // Labels copies its list.
  private final Labels labels;

  ClassList(String column, Compared compared, boolean incoming, Labels labels) {
    this.column = column;
    this.compared = compared;
    this.incoming = incoming;
    this.labels = labels;
  }

  public String column() {
    return column;
  }

  /**
   * The lists that a step fixes, in column order. Each comes as the element whose compared terms,
   * for any one member, are the list. Of several poolings that are fixed, the least one is taken.
   */
  public static Map<ClassList, Step.Simple> fixedBy(Plan plan, int step) {
    List<Step.Simple> fixed = conjuncts(plan, step).stream().flatMap(s -> fixes(plan, s)).toList();
    Map<ClassList, Step.Simple> lists = new EnumMap<>(ClassList.class);
    for (ClassList list : values()) {
      fixed.stream()
          .filter(list::followsFrom)
          .map(Step.Simple::side)
          .min(Comparator.comparing(Side::rho).thenComparing(Side::sigma))
          .map(side -> new Side(list.incoming, list.labels, side.sigma(), side.rho()))
          .ifPresent(side -> lists.put(list, element(list.compared, side)));
    }
    return lists;
  }

  private boolean followsFrom(Step.Simple element) {
    Side side = element.side();
    boolean sameTerms =
        element.compared() == compared && (compared == Compared.PC || side.labels().equals(labels));
    return side.incoming() == incoming
        && side.labels().covers(labels)
        && (sameTerms || element.compared() == Compared.POC);
  }

  /** The step and the inner steps in whose class all members of one of its classes agree. */
  private static List<Step> conjuncts(Plan plan, int root) {
    List<Integer> found = new ArrayList<>(List.of(root));
    for (int i = 0; i < found.size(); i++) {
      Step step = plan.step(found.get(i));
      List<Integer> inner = List.of();
      if (step instanceof Step.And) {
        inner = step.inputs();
      } else if (step instanceof Step.Complex complex) {
        inner = List.of(complex.subject());
      } else if (step instanceof Step.Fixpoint fixpoint) {
        inner = List.of(fixpoint.start());
      }
      inner.stream().filter(index -> !found.contains(index)).forEach(found::add);
    }
    return found.stream().map(plan::step).toList();
  }

  /** The simple elements whose compared terms are the same throughout a class of this step. */
  private static Stream<Step.Simple> fixes(Plan plan, Step step) {
    if (step instanceof Step.Identity identity) {
      return Stream.of(false, true)
          .map(in -> element(Compared.POC, new Side(in, Labels.ALL, identity.sigma(), false)));
    }
    if (step instanceof Step.Simple simple) {
      SetParameter set = simple.set();
      return Stream.of(simple)
          .filter(unused -> set.equals(SetParameter.NONE) || set.equals(SetParameter.ANY));
    }
    if (step instanceof Step.Complex complex) {
      boolean neighbours =
          plan.step(complex.object()).equals(new Step.Identity(complex.side().sigma()));
      if (complex.predicate() == Step.BY_IRI) {
        return Stream.of(element(neighbours ? Compared.POC : Compared.PC, complex.side()));
      }
      return neighbours ? Stream.of(element(Compared.OC, complex.side())) : Stream.empty();
    }
    if (step instanceof Step.Union union && !union.restLinks()) {
      return Stream.concat(
          caseSplit(plan, union.left(), union.right()),
          caseSplit(plan, union.right(), union.left()));
    }
    return Stream.empty();
  }

  /** {@code (E|{} & X) or E|*} fixes E, because no vertex is linked on both sides. */
  private static Stream<Step.Simple> caseSplit(Plan plan, int without, int with) {
    if (plan.step(with) instanceof Step.Simple simple && simple.set().equals(SetParameter.ANY)) {
      Step none = new Step.Simple(simple.compared(), simple.side(), SetParameter.EMPTY);
      return isRestWith(plan, without, none) ? Stream.of(simple) : Stream.empty();
    }
    return Stream.empty();
  }

  private static boolean isRestWith(Plan plan, int index, Step half) {
    Step step = plan.step(index);
    return Objects.equals(step, half)
        || (step instanceof Step.And
            && step.inputs().stream().anyMatch(input -> isRestWith(plan, input, half)));
  }

  private static Step.Simple element(Compared compared, Side side) {
    return new Step.Simple(compared, side, SetParameter.NONE);
  }
}
