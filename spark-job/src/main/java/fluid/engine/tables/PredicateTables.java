package fluid.engine.tables;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.Graph;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuples;
import fluid.id.IdList;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function2;
import org.jspecify.annotations.Nullable;

/**
 * The tables {@code properties} and {@code links}. Both count tuples of a class, a predicate and
 * one more id.
 */
final class PredicateTables {
  private static final int WIDTH = 3;

  /** The third id of a tuple that counts triples. */
  private static final long TRIPLES = 1;

  /**
   * The third id of a tuple that counts members. A hub has rows in several partitions, so it gives
   * its own id instead, and is counted once.
   */
  private static final long MEMBERS = 2;

  private PredicateTables() {}

  static JavaRDD<Object[]> properties(Scope scope, ClassifiedModel model) {
    Graph graph = model.graph();
    Shards<IdList> classes = graph.atRows(scope, model.reportedClasses());
    Shards<Tuples> local = graph.edges().zip(classes, PredicateTables::countProperties);
    return rows(scope, model, Tuples.merge(scope, local, WIDTH, 2), PredicateTables::propertyRows);
  }

  static JavaRDD<Object[]> links(Scope scope, ClassifiedModel model) {
    Graph graph = model.graph();
    Shards<IdList> classes = graph.atTerms(scope, model.reportedClasses());
    Shards<Tuples> local = graph.edges().zip(classes, PredicateTables::countLinks);
    return rows(scope, model, Tuples.merge(scope, local, WIDTH, WIDTH), PredicateTables::linkRows);
  }

  private static JavaRDD<Object[]> rows(
      Scope scope,
      ClassifiedModel model,
      Shards<Tuples> counts,
      Function2<Tuples, TermTexts, Iterator<Object[]>> rows) {
    Shards<TermTexts> names =
        TermTexts.lookUp(scope, counts.map(all -> all.distinct(1)), model.names());
    return counts.zip(names, rows).flatMap(all -> all);
  }

  private static Tuples countProperties(EdgePartition edges, IdList classes) {
    Tuples counts = new Tuples(WIDTH);
    IdList tuple = new IdList(WIDTH);
    for (int row = 0; row < edges.rows(); row++) {
      tuple.set(0, classes, row);
      int end = classes.isZero(row) ? 0 : edges.endEdge(row);
      for (int first = edges.firstEdge(row), edge = first; first < end; first = edge) {
        while (edge < end && edges.predicate(edge) == edges.predicate(first)) {
          edge++;
        }
        tuple.set(1, edges.ids(), edges.predicateTerm(edges.predicate(first)));
        tuple.set(2, 0, TRIPLES);
        counts.add(tuple, edge - first);
        if (row < edges.ownRows()) {
          tuple.set(2, 0, MEMBERS);
        } else {
          tuple.set(2, edges.ids(), row);
        }
        counts.add(tuple, 1);
      }
    }
    return counts;
  }

  private static Tuples countLinks(EdgePartition edges, IdList classes) {
    Tuples counts = new Tuples(WIDTH);
    IdList tuple = new IdList(WIDTH);
    for (int row = 0; row < edges.rows(); row++) {
      tuple.set(0, classes, row);
      for (int edge = edges.firstEdge(row);
          edge < edges.endEdge(row) && !classes.isZero(row);
          edge++) {
        tuple.set(1, edges.ids(), edges.predicateTerm(edges.predicate(edge)));
        tuple.set(2, classes, edges.object(edge));
        counts.add(tuple, 1);
      }
    }
    return counts;
  }

  private static Iterator<Object[]> propertyRows(Tuples counts, TermTexts names) {
    Tuples triples = new Tuples(2);
    long[] members = new long[counts.size()];
    IdList cells = counts.cells();
    IdList pair = new IdList(2);
    for (int t = 0; t < counts.size(); t++) {
      pair.set(0, cells, counts.cell(t, 0));
      pair.set(1, cells, counts.cell(t, 1));
      if (cells.holds(counts.cell(t, 2), 0, TRIPLES)) {
        triples.add(pair, counts.count(t));
      } else {
        boolean hub = !cells.holds(counts.cell(t, 2), 0, MEMBERS);
        members[triples.add(pair, 0)] += hub ? 1 : counts.count(t);
      }
    }
    return IntStream.range(0, triples.size())
        .mapToObj(t -> row(triples, t, names, members[t]))
        .iterator();
  }

  private static Iterator<Object[]> linkRows(Tuples counts, TermTexts names) {
    return IntStream.range(0, counts.size())
        .mapToObj(t -> row(counts, t, names, TermTexts.hex(counts.cells(), counts.cell(t, 2))))
        .iterator();
  }

  private static Object[] row(Tuples counts, int t, TermTexts names, @Nullable Object third) {
    IdList cells = counts.cells();
    return new Object[] {
      TermTexts.hex(cells, counts.cell(t, 0)),
      names.of(cells, counts.cell(t, 1)),
      third,
      counts.count(t)
    };
  }
}
