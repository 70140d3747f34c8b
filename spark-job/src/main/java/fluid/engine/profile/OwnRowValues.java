package fluid.engine.profile;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.Subgraphs;
import fluid.id.Id;
import fluid.id.IdList;

/** The subjects of an edge partition that have all their triples there, which is all but hubs. */
record OwnRowValues(EdgePartition edges, TermValues terms) implements SubjectValues {
  @Override
  public IdList predicates() {
    return Subgraphs.predicates(edges);
  }

  @Override
  public IdList values() {
    return terms.values();
  }

  @Override
  public int rows() {
    return edges.ownRows();
  }

  @Override
  public Id subject(int row) {
    return edges.ids().get(row);
  }

  @Override
  public int types(int row) {
    return terms.ofRow(row);
  }

  @Override
  public boolean isInChargeOf(int row, Id predicate) {
    return true;
  }

  @Override
  public int firstEdge(int row) {
    return edges.firstEdge(row);
  }

  @Override
  public int endEdge(int row) {
    return edges.endEdge(row);
  }

  @Override
  public int predicate(int edge) {
    return edges.predicate(edge);
  }

  @Override
  public int value(int edge) {
    return terms.ofObject(edge);
  }

  @Override
  public long triples(int edge) {
    return 1;
  }

  @Override
  public Id object(int edge) {
    return edges.ids().get(edges.object(edge));
  }
}
