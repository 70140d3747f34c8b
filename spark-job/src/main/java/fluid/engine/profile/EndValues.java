package fluid.engine.profile;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.Graph;
import fluid.engine.graph.Subgraphs;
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
import java.util.BitSet;

/** The {@linkplain ValueIds value id} of each subject and object of an edge partition. */
final class EndValues implements Serializable {
  private static final long serialVersionUID = 1;

  private final IdTable values = new IdTable();

  /** By end: its number in {@link #values}. */
  private final int[] numbers;

  /**
   * @param typeSets for the rows and then the objects that are resources; zero for no type
   * @param targets of the literals that have no code
   */
  private EndValues(EdgePartition edges, IdList typeSets, IdMap targets, LiteralCodes codes) {
    IdList ids = edges.ids();
    numbers = new int[edges.predicateEnd(0)];
    for (int end = 0, resource = 0; end < numbers.length; end++) {
      long lo = ids.lo(end);
      if (end < edges.rows() || TermKind.isResource(lo)) {
        boolean blank = end >= edges.rows() && TermKind.BLANK.matches(lo);
        numbers[end] =
            typeSets.isZero(resource)
                ? values.add(blank ? ValueIds.UNTYPED_BLANK : ValueIds.UNTYPED)
                : values.add(typeSets, resource);
        resource++;
      } else if (ValueIds.isLiteral(lo)) {
        int code = LiteralCodes.codeIn(lo);
        Id target =
            code == LiteralCodes.OTHER
                ? targets.values().get(targets.find(ids, end))
                : codes.target(code);
        numbers[end] = values.add(target.hi(), target.lo() | (lo & ValueIds.VALIDITY));
      } else {
        numbers[end] = values.add(ValueIds.TRIPLE_TERM);
      }
    }
  }

  /**
   * Takes one round along the routes of the graph. Literals have no types and are most of the
   * objects, so they are left out of that graph.
   */
  static Shards<EndValues> keep(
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
              edges.map(part -> withoutLiterals(part, hubs)),
              Needs.NOTHING.with(Needs.Flag.ROUTES),
              hubs.size() > 0);
      return scope.keep(
          edges.zip(
              links.atEnds(work, typeSets.ofVertices(work, links)),
              Lookup.any(work, edges.map(EndValues::uncommonLiterals), literalTargets),
              (part, sets, targets) -> new EndValues(part, sets, Lookup.toMap(targets), codes)));
    }
  }

  IdList values() {
    return values.ids();
  }

  int of(int end) {
    return numbers[end];
  }

  private static EdgePartition withoutLiterals(EdgePartition edges, IdTable hubs) {
    BitSet literals = new BitSet(edges.predicateEnd(0));
    for (int end = edges.rows(); end < edges.predicateEnd(0); end++) {
      if (!TermKind.isResource(edges.ids().lo(end))) {
        literals.set(end);
      }
    }
    BitSet dropped = new BitSet(edges.edgeCount());
    for (int edge = 0; edge < edges.edgeCount(); edge++) {
      if (literals.get(edges.object(edge))) {
        dropped.set(edge);
      }
    }
    return Subgraphs.without(edges, dropped, hubs);
  }

  private static IdTable uncommonLiterals(EdgePartition edges) {
    IdTable literals = new IdTable();
    for (int end = edges.rows(); end < edges.predicateEnd(0); end++) {
      long lo = edges.ids().lo(end);
      if (ValueIds.isLiteral(lo) && LiteralCodes.codeIn(lo) == LiteralCodes.OTHER) {
        literals.add(edges.ids(), end);
      }
    }
    return literals;
  }
}
