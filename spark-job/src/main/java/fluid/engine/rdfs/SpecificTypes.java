package fluid.engine.rdfs;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.Subgraphs;
import fluid.engine.load.Loaded;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuning;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.Mixer;
import fluid.rdfs.GeneralTypes;
import fluid.rdfs.Vocabulary;
import fluid.rdfs.Walk;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * {@code --types most-specific} in one partition: drops each {@code rdf:type} triple whose object
 * is strictly above another type of its subject. Subjects with the same types share one search of
 * the vocabulary.
 */
public final class SpecificTypes {
  private final EdgePartition edges;
  private final Vocabulary vocabulary;
  private final GeneralTypes general;
  private final int typePredicate;
  private final IdList types = new IdList();
  private final Mixer mixer = new Mixer();

  /** The distinct sets of types so far, and for each the first edge of a row that has it. */
  private final IdTable typeSets = new IdTable();

  private final IntArrayList firstEdges = new IntArrayList();

  /** By edge. */
  private final BitSet dropped = new BitSet();

  private SpecificTypes(EdgePartition edges, Vocabulary vocabulary) {
    this.edges = edges;
    this.vocabulary = vocabulary;
    this.general = new GeneralTypes(vocabulary);
    this.typePredicate = Subgraphs.typePredicate(edges);
  }

  /** The part of the vocabulary that each partition needs, where no {@link Reasoner} has it. */
  public static Shards<Vocabulary> vocabulary(Scope scope, Tuning tuning, Loaded loaded) {
    return Vocabularies.of(scope, tuning, loaded).forStatements(loaded.statements());
  }

  /** The edges without their general types. They must have the objects of {@code rdf:type}. */
  public static Shards<EdgePartition> of(
      Scope scope, Shards<EdgePartition> edges, Shards<Vocabulary> vocabulary, IdTable hubs) {
    Shards<SpecificTypes> parts = edges.zip(vocabulary, SpecificTypes::new);
    if (hubs.size() == 0) {
      return parts.map(part -> part.rest(new IdTable(), hubs));
    }
    // The types of a hub lie in many partitions, and any of them may be above any other.
    Shards<Inbox> above =
        scope.shuffle(parts.map(part -> Lookup.sendKeys(part.aboveHubs())), parts.count());
    return parts.zip(
        Lookup.any(scope, parts.map(SpecificTypes::typesOfHubs), above),
        (part, found) -> part.rest(Lookup.toKeys(found), hubs));
  }

  /** The {@link #key}s of the hubs with each class that is above one of their types here. */
  private IdTable aboveHubs() {
    IdTable keys = new IdTable();
    for (int row = edges.ownRows(); row < edges.rows(); row++) {
      Walk above = above(row);
      for (int place = 0; place < above.size(); place++) {
        keys.add(key(row, vocabulary.ids(), above.get(place)));
      }
    }
    return keys;
  }

  private IdTable typesOfHubs() {
    IdTable keys = new IdTable();
    for (int row = edges.ownRows(); row < edges.rows(); row++) {
      Subgraphs.types(edges, row, typePredicate, types);
      for (int i = 0; i < types.size(); i++) {
        keys.add(key(row, types, i));
      }
    }
    return keys;
  }

  /** One id for a hub and a type. */
  private Id key(int row, IdList ids, int type) {
    return mixer
        .start(0, 0)
        .add(edges.ids().hi(row), edges.ids().lo(row))
        .add(ids.hi(type), ids.lo(type))
        .id();
  }

  /** {@code generalOfHubs} are those of the {@link #typesOfHubs} that are dropped. */
  private EdgePartition rest(IdTable generalOfHubs, IdTable hubs) {
    for (int row = 0; row < edges.rows(); row++) {
      int first = edges.firstEdge(row);
      while (first < edges.endEdge(row) && edges.predicate(first) != typePredicate) {
        first++;
      }
      int end = first;
      while (end < edges.endEdge(row) && edges.predicate(end) == typePredicate) {
        end++;
      }
      if (row >= edges.ownRows()) {
        for (int edge = first; edge < end; edge++) {
          dropped.set(
              edge,
              generalOfHubs.find(key(row, edges.ids(), edges.object(edge))) != IdTable.ABSENT);
        }
      } else if (end - first > 1) {
        dropGeneralTypes(row, first, end);
      }
    }
    return dropped.isEmpty() ? edges : Subgraphs.without(edges, dropped, hubs);
  }

  /** Rows with the same types have them in the same order. */
  private void dropGeneralTypes(int row, int first, int end) {
    mixer.start(0, 0);
    for (int edge = first; edge < end; edge++) {
      mixer.add(0, edges.object(edge));
    }
    int set = typeSets.add(mixer.hi(), mixer.lo());
    if (set < firstEdges.size()) {
      for (int edge = first, alike = firstEdges.getInt(set); edge < end; edge++) {
        dropped.set(edge, dropped.get(alike++));
      }
      return;
    }
    firstEdges.add(first);
    Walk above = above(row);
    for (int edge = first; edge < end; edge++) {
      dropped.set(edge, above.contains(node(edges.ids(), edges.object(edge))));
    }
  }

  private Walk above(int row) {
    Subgraphs.types(edges, row, typePredicate, types);
    IntArrayList nodes = new IntArrayList(types.size());
    for (int i = 0; i < types.size(); i++) {
      if (node(types, i) != IdTable.ABSENT) {
        nodes.add(node(types, i));
      }
    }
    return general.above(nodes);
  }

  private int node(IdList ids, int index) {
    return vocabulary.node(ids.hi(index), ids.lo(index));
  }
}
