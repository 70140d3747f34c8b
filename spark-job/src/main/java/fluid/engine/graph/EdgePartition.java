package fluid.engine.graph;

import fluid.engine.load.Needs;
import fluid.engine.load.StatementIds;
import fluid.engine.load.StatementReader;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.Ranks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The distinct triples of one partition, in compressed sparse rows: a <b>row</b> is a subject with
 * its edges.
 *
 * <p>The terms that they mention have local numbers, in four ranges: the subjects that this
 * partition owns, hubs (very large subjects) that have some of their edges here, objects, and
 * predicates. The first two ranges are the rows. Each range is sorted by id. So the terms that one
 * partition owns are adjacent, and a partition that is computed again after a loss has the same
 * numbers.
 */
public final class EdgePartition implements Serializable {
  private static final long serialVersionUID = 1;

  private final IdList ids;
  private final int ownRows;
  private final int rows;
  private final int firstPredicate;

  /** By row: its first edge. Within a row, edges with one predicate are next to each other. */
  private final int[] starts;

  /** By edge: its predicate, counted from {@link #firstPredicate}. */
  private final int[] predicates;

  /** By edge: the local number of its object, or {@link Triples#NO_OBJECT}. */
  private final int[] objects;

  /** Renumbers triples whose numbers are indexes into these lists. The subjects ascend. */
  public EdgePartition(
      SubjectEdges triples,
      IdList subjectIds,
      IdList predicateIds,
      IdList objectIds,
      IdTable hubs) {
    rows = subjectIds.size();
    firstPredicate = rows + objectIds.size();
    ids = new IdList(firstPredicate + predicateIds.size());
    Ranks objectRanks = place(objectIds, rows);
    Ranks predicateRanks = place(predicateIds, firstPredicate);
    starts = new int[rows + 1];
    predicates = new int[triples.edgeCount()];
    objects = new int[triples.edgeCount()];

    RowCopier copier = new RowCopier(triples, subjectIds, predicateRanks, objectRanks);
    IntArrayList spread = copier.addAllBut(hubs);
    ownRows = rows - spread.size();
    spread.forEach(copier::add);
  }

  /**
   * The statements as they are, without inference.
   *
   * @param expected about how many there are
   */
  public static EdgePartition of(StatementReader reader, int expected, Needs needs, IdTable hubs) {
    IdTable predicates = new IdTable();
    Triples triples = new Triples(expected);
    readAll(reader, new ObjectFilter(needs), predicates, triples);
    Triples.Grouped all = triples.group();
    return new EdgePartition(all.rows(), all.subjects(), predicates.ids(), all.objects(), hubs);
  }

  private static void readAll(
      StatementReader reader, ObjectFilter filter, IdTable predicates, Triples triples) {
    List<ObjectFilter.Detail> details = new ArrayList<>();
    StatementIds s = reader.statement();
    while (reader.next()) {
      int predicate = predicates.add(s.predicateHi, s.predicateLo);
      if (predicate == details.size()) {
        details.add(filter.detail(s.predicateHi, s.predicateLo));
      }
      triples.add(s, predicate, details.get(predicate));
    }
  }

  /** The id of each term, by its local number. */
  public IdList ids() {
    return ids;
  }

  /** The rows that are not hubs. They are also the first vertices of this partition. */
  public int ownRows() {
    return ownRows;
  }

  public int rows() {
    return rows;
  }

  public int edgeCount() {
    return objects.length;
  }

  public int predicateCount() {
    return ids.size() - firstPredicate;
  }

  public int predicateTerm(int predicate) {
    return firstPredicate + predicate;
  }

  public int firstEdge(int row) {
    return starts[row];
  }

  public int endEdge(int row) {
    return starts[row + 1];
  }

  public int predicate(int edge) {
    return predicates[edge];
  }

  public int object(int edge) {
    return objects[edge];
  }

  /** Gives the terms, in ascending order, the local numbers from {@code first} on. */
  private Ranks place(IdList terms, int first) {
    Ranks ranks = Ranks.of(terms);
    ids.copy(first, ranks.distinct(), 0, terms.size());
    return ranks;
  }

  /** Fills the rows of a new partition, one after the other. */
  private final class RowCopier {
    private final SubjectEdges triples;
    private final IdList subjectIds;
    private final Ranks predicateRanks;
    private final Ranks objectRanks;
    private int row;

    RowCopier(SubjectEdges triples, IdList subjectIds, Ranks predicateRanks, Ranks objectRanks) {
      this.triples = triples;
      this.subjectIds = subjectIds;
      this.predicateRanks = predicateRanks;
      this.objectRanks = objectRanks;
    }

    /** Returns the subjects that were left out. */
    IntArrayList addAllBut(IdTable hubs) {
      IntArrayList spread = new IntArrayList();
      for (int subject = 0; subject < rows; subject++) {
        if (hubs.size() > 0 && hubs.find(subjectIds, subject) != IdTable.ABSENT) {
          spread.add(subject);
        } else {
          add(subject);
        }
      }
      return spread;
    }

    void add(int subject) {
      ids.set(row, subjectIds, subject);
      int edge = starts[row];
      for (int from = triples.start(subject), end = triples.end(subject); from < end; from++) {
        int object = triples.object(from);
        predicates[edge] = predicateRanks.at(triples.predicate(from));
        objects[edge++] = object == Triples.NO_OBJECT ? object : rows + objectRanks.at(object);
      }
      starts[++row] = edge;
    }
  }
}
