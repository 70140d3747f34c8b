package fluid.engine.tables;

import fluid.engine.classify.SideEdges;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.IntLists;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuples;
import fluid.id.IdList;
import fluid.id.IdMap;
import fluid.id.IdTable;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Lists the edges of classes. All members of a class have the same compared edges, so only those of
 * one representative are read. That <b>witness</b> is the vertex or group with the least key.
 */
final class EdgeFacts {
  private EdgeFacts() {}

  /** A lookup table from each witness to the classes that it represents. */
  static Shards<Inbox> witnesses(
      Scope scope, Shards<BitSet> vertices, Shards<IdList> classes, Shards<IdList> keys) {
    Shards<Inbox> candidates =
        scope.shuffle(vertices.zip(classes, keys, EdgeFacts::sendLeastKeys), vertices.count());
    return scope.shuffle(candidates.map(EdgeFacts::sendToWitnesses), vertices.count());
  }

  /**
   * Sends a {@link StructureRow} for each edge of a witness. Rows that agree in their first {@code
   * keyWidth} columns go to the same partition.
   */
  static Shards<Sender> send(
      Scope scope,
      Shards<Inbox> witnesses,
      Shards<SideEdges> edges,
      StructureRow kind,
      int keyWidth) {
    Shards<Inbox> chosen = Lookup.all(scope, edges.map(EdgeFacts::owners), witnesses);
    return edges.zip(
        chosen.map(Lookup::toKeys),
        chosen,
        (side, keys, entries) -> new ByWitness(side, keys).send(entries, kind, keyWidth));
  }

  private static Sender sendLeastKeys(BitSet vertices, IdList classes, IdList keys) {
    IdMap least = new IdMap();
    vertices.stream()
        .forEach(v -> least.putLeast(classes.hi(v), classes.lo(v), keys.hi(v), keys.lo(v)));
    return Lookup.sendEntries(least);
  }

  private static Sender sendToWitnesses(Inbox candidates) {
    IdMap least = Lookup.toMap(candidates);
    return Sender.once(
        out -> {
          for (int i = 0; i < least.size(); i++) {
            Lookup.putEntry(out, /* keys= */ least.values(), /* values= */ least.keys(), i);
          }
        });
  }

  private static IdTable owners(SideEdges side) {
    IdTable keys = new IdTable();
    side.owners().stream().forEach(owner -> keys.add(side.keysOf(owner), owner));
    return keys;
  }

  /** The distinct compared edges that one partition has of each witness. */
  private static final class ByWitness {
    private final IdTable witnesses;

    /** Tuples of witness, predicate and neighbour. */
    private final Tuples edges = new Tuples(3);

    /** By witness: its tuples in {@link #edges}. */
    private final IntLists lists = new IntLists();

    ByWitness(SideEdges side, IdTable witnesses) {
      this.witnesses = witnesses;
      IdList tuple = new IdList(3);
      BitSet chosen = side.owners();
      for (int owner = chosen.nextSetBit(0); owner >= 0; owner = chosen.nextSetBit(owner + 1)) {
        chosen.set(owner, witnesses.find(side.keysOf(owner), owner) != IdTable.ABSENT);
      }
      side.forEach(
          (owner, predicate, neighbour) -> {
            if (chosen.get(owner)) {
              tuple.set(0, side.keysOf(owner), owner);
              copy(side.predicates(), predicate, tuple, 1);
              copy(side.neighbours(), neighbour, tuple, 2);
              edges.add(tuple, 0);
            }
          });
      for (int edge = 0; edge < edges.size(); edge++) {
        lists.add(witnesses.find(edges.cells(), edges.cell(edge, 0)), edge);
      }
    }

    Sender send(Inbox chosen, StructureRow kind, int keyWidth) {
      IdList fact = kind.newTuple();
      return chosen.forward(
          (entry, out) ->
              Lookup.readEntry(
                  entry,
                  (keyHi, keyLo, classHi, classLo) -> {
                    fact.set(StructureRow.CLASS, classHi, classLo);
                    int witness = witnesses.find(keyHi, keyLo);
                    for (int i = lists.first(witness); i != IntLists.END; i = lists.next(i)) {
                      int e = lists.value(i);
                      fact.set(StructureRow.PREDICATE, edges.cells(), edges.cell(e, 1));
                      fact.set(StructureRow.TARGET, edges.cells(), edges.cell(e, 2));
                      Tuples.send(out, fact, keyWidth, 0);
                    }
                  }));
    }

    private static void copy(@Nullable IdList values, int term, IdList tuple, int column) {
      if (values != null) {
        tuple.set(column, values, term);
      }
    }
  }
}
