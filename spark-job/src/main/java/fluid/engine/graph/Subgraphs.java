package fluid.engine.graph;

import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.TermIds;
import fluid.id.TermKind;
import java.util.BitSet;

/** Takes some of the edges of a partition. */
public final class Subgraphs {
  private Subgraphs() {}

  /** The number that a partition has for the predicate {@code rdf:type}, or a negative one. */
  public static int typePredicate(EdgePartition edges) {
    return predicates(edges).search(TermIds.TYPE.hi(), TermIds.TYPE.lo());
  }

  /** The ids of a partition's predicates, by their numbers. */
  public static IdList predicates(EdgePartition edges) {
    return edges.ids().range(edges.predicateTerm(0), edges.ids().size());
  }

  /** Replaces the content of {@code types} by the IRIs that are types of a row, and returns it. */
  public static IdList types(EdgePartition edges, int row, int typePredicate, IdList types) {
    IdList ids = edges.ids();
    types.truncate(0);
    for (int edge = edges.firstEdge(row); edge < edges.endEdge(row); edge++) {
      if (edges.predicate(edge) == typePredicate
          && TermKind.IRI.matches(ids.lo(edges.object(edge)))) {
        types.add(ids.hi(edges.object(edge)), ids.lo(edges.object(edge)));
      }
    }
    return types;
  }

  /**
   * The partition without some edges, and without the objects that only they have. All subjects and
   * predicates stay, and all terms keep their order.
   */
  public static EdgePartition without(EdgePartition edges, BitSet dropped, IdTable hubs) {
    BitSet used = new BitSet(edges.predicateTerm(0));
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      if (!dropped.get(edge) && edges.object(edge) != Triples.NO_OBJECT) {
        used.set(edges.object(edge));
      }
    }
    IdList objects = new IdList(used.cardinality());
    int[] numbers = new int[edges.predicateTerm(0)];
    for (int term = used.nextSetBit(0), next = 0; term >= 0; term = used.nextSetBit(term + 1)) {
      numbers[term] = next;
      objects.set(next++, edges.ids(), term);
    }
    SubjectEdges kept =
        new SubjectEdges(new long[edges.edgeCount() - dropped.cardinality()], edges.rows());
    for (int row = 0; row < edges.rows(); row++) {
      for (int edge = edges.firstEdge(row); edge < edges.endEdge(row); edge++) {
        int object = edges.object(edge);
        if (!dropped.get(edge)) {
          kept.add(
              Triples.edge(
                  edges.predicate(edge), object == Triples.NO_OBJECT ? object : numbers[object]));
        }
      }
      kept.endRow();
    }
    return new EdgePartition(
        kept, edges.ids().range(0, edges.rows()), predicates(edges), objects, hubs);
  }
}
