package fluid.use.query.match;

import fluid.summary.table.Role;
import java.io.Serializable;
import java.util.Set;
import java.util.stream.Stream;

/**
 * That a class has a certain row in the table {@code structure}.
 *
 * @param relation the printed relation that the class belongs to
 * @param incoming the direction, where the role is {@link Role#EDGE}
 * @param predicates the row has one of them; if there are none, it may have any
 * @param terms likewise
 * @param target what holds of the class that the row refers to
 */
public record Fact(
    String relation,
    Role role,
    boolean incoming,
    Set<String> predicates,
    Set<String> terms,
    Formula<Fact> target)
    implements Serializable {
  /** The facts of a formula at every depth, each after those about its target. */
  public static Stream<Fact> within(Formula<Fact> formula) {
    return formula.atoms().flatMap(fact -> Stream.concat(within(fact.target), Stream.of(fact)));
  }

  /** How many references lie between this row and the furthest one that it depends on. */
  int level() {
    return target.atoms().mapToInt(inner -> inner.level() + 1).max().orElse(0);
  }
}
