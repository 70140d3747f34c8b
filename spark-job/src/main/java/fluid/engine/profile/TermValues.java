package fluid.engine.profile;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.Graph;
import fluid.engine.graph.SubjectEdges;
import fluid.engine.load.Needs;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Shards;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdMap;
import fluid.id.IdTable;
import fluid.id.TermKind;
import java.io.Serializable;
import java.util.Arrays;

/** The {@linkplain ValueIds value id} of each subject and object of an edge partition. */
final class TermValues implements Serializable {
  private static final long serialVersionUID = 1;

  private final IdTable values = new IdTable();

  // Numbers in values. Those of objects are by edge, so that later passes read them in sequence.
  private final int[] ofRows;
  private final int[] ofEdges;

  /**
   * @param typeSets for the rows and then the objects that are resources; zero for no type
   * @param targets of the literals that have no code
   */
  private TermValues(EdgePartition edges, IdList typeSets, IdMap targets, LiteralCodes codes) {
    IdList ids = edges.ids();
    int[] numbers = new int[edges.predicateTerm(0)];
    for (int term = 0, resource = 0; term < numbers.length; term++) {
      long lo = ids.lo(term);
      if (term < edges.rows() || TermKind.isResource(lo)) {
        boolean blank = term >= edges.rows() && TermKind.BLANK.matches(lo);
        numbers[term] =
            typeSets.isZero(resource)
                ? values.add(blank ? ValueIds.UNTYPED_BLANK : ValueIds.UNTYPED)
                : values.add(typeSets, resource);
        resource++;
      } else if (ValueIds.isLiteral(lo)) {
        int code = LiteralCodes.codeIn(lo);
        Id target =
            code == LiteralCodes.OTHER
                ? targets.values().get(targets.find(ids, term))
                : codes.target(code);
        numbers[term] = values.add(target.hi(), target.lo() | (lo & ValueIds.VALIDITY));
      } else {
        numbers[term] = values.add(ValueIds.TRIPLE_TERM);
      }
    }
    ofRows = Arrays.copyOf(numbers, edges.rows());
    ofEdges = new int[edges.edgeCount()];
    for (int edge = 0; edge < ofEdges.length; edge++) {
      ofEdges[edge] = numbers[edges.object(edge)];
    }
  }

  /**
   * Takes one round along the routes of the graph. Literals have no types and are most of the
   * objects, so they get no routes.
   */
  static Shards<TermValues> keep(
      Scope scope,
      Shards<EdgePartition> edges,
      IdTable hubs,
      TypeSets typeSets,
      Shards<Inbox> literalTargets,
      LiteralCodes codes) {
    try (Scope work = scope.inner()) {
      Graph links =
          Graph.of(
              work,
              work.keepOnUse(edges.map(part -> resources(part, hubs))),
              Needs.NOTHING.with(Needs.Flag.ROUTES),
              hubs.size() > 0);
      return scope.keep(
          edges.zip(
              links.atTerms(work, typeSets.ofVertices(edges, links.vertices())),
              Lookup.any(work, edges.map(TermValues::uncommonLiterals), literalTargets),
              (part, sets, targets) -> new TermValues(part, sets, Lookup.toMap(targets), codes)));
    }
  }

  IdList values() {
    return values.ids();
  }

  int ofRow(int row) {
    return ofRows[row];
  }

  int ofObject(int edge) {
    return ofEdges[edge];
  }

  /** The subjects, and the objects that are resources, in their order. Routes need no edges. */
  private static EdgePartition resources(EdgePartition edges, IdTable hubs) {
    IdList ids = edges.ids();
    IdList objects = new IdList();
    for (int term = edges.rows(); term < edges.predicateTerm(0); term++) {
      if (TermKind.isResource(ids.lo(term))) {
        objects.add(ids.hi(term), ids.lo(term));
      }
    }
    SubjectEdges none = new SubjectEdges(new long[0], edges.rows());
    return new EdgePartition(none, ids.range(0, edges.rows()), new IdList(), objects, hubs);
  }

  private static IdTable uncommonLiterals(EdgePartition edges) {
    IdTable literals = new IdTable();
    for (int term = edges.rows(); term < edges.predicateTerm(0); term++) {
      long lo = edges.ids().lo(term);
      if (ValueIds.isLiteral(lo) && LiteralCodes.codeIn(lo) == LiteralCodes.OTHER) {
        literals.add(edges.ids(), term);
      }
    }
    return literals;
  }
}
