package fluid.source.rdf;

import fluid.rdf.term.Term;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualNullSafe;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.Not;
import org.apache.spark.sql.sources.Or;
import org.apache.spark.sql.sources.StringContains;
import org.apache.spark.sql.sources.StringEndsWith;
import org.apache.spark.sql.sources.StringStartsWith;
import org.apache.spark.unsafe.types.UTF8String;

/** Spark's filters on the column {@code predicate}, as a test of the bytes that a reader holds. */
final class PredicateFilter {
  private PredicateFilter() {}

  /** Those filters that {@link #of} applies. */
  static Filter[] understood(Filter[] filters) {
    return Stream.of(filters).filter(filter -> test(filter).isPresent()).toArray(Filter[]::new);
  }

  /** Accepts the predicates that pass all filters which are understood. */
  static Predicate<Term> of(Filter[] filters) {
    Optional<Predicate<UTF8String>> all =
        Stream.of(filters).flatMap(filter -> test(filter).stream()).reduce(Predicate::and);
    if (all.isEmpty()) {
      return term -> true;
    }
    Predicate<UTF8String> test = all.get();
    return term -> test.test(UTF8String.fromBytes(term.bytes(), term.offset(), term.length()));
  }

  /** Exact for a predicate that is not null, so that it can be negated. */
  private static Optional<Predicate<UTF8String>> test(Filter filter) {
    if (!Stream.of(filter.references())
        .allMatch(TripleColumn.PREDICATE.defaultName()::equalsIgnoreCase)) {
      return Optional.empty();
    } else if (filter instanceof EqualTo equal) {
      return anyOf(equal.value());
    } else if (filter instanceof EqualNullSafe equal) {
      return anyOf(equal.value());
    } else if (filter instanceof In in) {
      return anyOf(in.values());
    } else if (filter instanceof StringStartsWith starts) {
      UTF8String start = UTF8String.fromString(starts.value());
      return Optional.of(iri -> iri.startsWith(start));
    } else if (filter instanceof StringEndsWith ends) {
      UTF8String end = UTF8String.fromString(ends.value());
      return Optional.of(iri -> iri.endsWith(end));
    } else if (filter instanceof StringContains contains) {
      UTF8String part = UTF8String.fromString(contains.value());
      return Optional.of(iri -> iri.contains(part));
    } else if (filter instanceof Not not) {
      return test(not.child()).map(Predicate::negate);
    } else if (filter instanceof And and) {
      return both(and.left(), and.right(), Predicate::and);
    } else if (filter instanceof Or or) {
      return both(or.left(), or.right(), Predicate::or);
    }
    return Optional.empty();
  }

  private static Optional<Predicate<UTF8String>> anyOf(Object... values) {
    Set<UTF8String> iris = new HashSet<>();
    for (Object value : values) {
      if (!(value instanceof String iri)) {
        return Optional.empty();
      }
      iris.add(UTF8String.fromString(iri));
    }
    return Optional.of(iris.size() == 1 ? iris.iterator().next()::equals : iris::contains);
  }

  private static Optional<Predicate<UTF8String>> both(
      Filter left, Filter right, BinaryOperator<Predicate<UTF8String>> join) {
    return test(left).flatMap(first -> test(right).map(second -> join.apply(first, second)));
  }
}
