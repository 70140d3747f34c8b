package fluid.engine.profile;

import fluid.id.Id;
import fluid.id.IdList;

/**
 * The triples of one partition, with each vertex seen as its {@linkplain ValueIds value id}. A row
 * is a subject, and its edges with one predicate stand together. No other partition has edges with
 * the same subject and predicate.
 */
interface SubjectValues {
  /** The ids of the predicates, by their numbers. */
  IdList predicates();

  /** The value ids, by their numbers. */
  IdList values();

  int rows();

  Id subject(int row);

  /** The number of the subject's own value id: its set of types, or the null type. */
  int types(int row);

  /** Whether the subject's edges with this predicate are here, if it has any. */
  boolean isInChargeOf(int row, Id predicate);

  int firstEdge(int row);

  int endEdge(int row);

  int predicate(int edge);

  int value(int edge);

  /** How many triples the edge stands for. They differ only in their object. */
  long triples(int edge);

  /** The least of those objects. */
  Id object(int edge);

  /** The edge after the last one that has this edge's predicate, in a row with this end. */
  default int endOfPredicate(int edge, int endOfRow) {
    int end = edge + 1;
    while (end < endOfRow && predicate(end) == predicate(edge)) {
      end++;
    }
    return end;
  }
}
