package fluid.engine.tables;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.VertexPartition;
import fluid.engine.load.StatementReader;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuples;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import fluid.language.model.Inference;
import java.util.BitSet;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** The tables {@code members} and {@code sources}. */
final class MemberTables {
  private MemberTables() {}

  /** Needs no shuffle, since the text of a vertex is in the same partition as its class. */
  static JavaRDD<Object[]> members(ClassifiedModel model) {
    return model
        .graph()
        .vertices()
        .zip(model.reportedClasses(), model.names(), MemberTables::members)
        .flatMap(rows -> rows);
  }

  static JavaRDD<Object[]> sources(Scope scope, ClassifiedModel model) {
    boolean withoutAxioms = model.goal().model().inference() != Inference.NONE;
    Shards<Tuples> pairs;
    try (Scope work = scope.inner()) {
      Shards<Sender> senders =
          model
              .graph()
              .edges()
              .zip(
                  model.graph().atRows(work, model.reportedClasses()),
                  model.loaded().statements(),
                  (edges, classes, statements) ->
                      sendSources(edges, classes, new StatementReader(statements, withoutAxioms)));
      pairs = scope.keep(work.shuffle(senders, senders.count()).map(in -> Tuples.receive(2, in)));
    }
    return pairs
        .zip(
            TermTexts.lookUp(scope, pairs.map(all -> all.distinct(1)), model.names()),
            (all, names) ->
                IntStream.range(0, all.size())
                    .mapToObj(
                        pair ->
                            new Object[] {
                              TermTexts.hex(all.cells(), all.cell(pair, 0)),
                              names.of(all.cells(), all.cell(pair, 1))
                            })
                    .iterator())
        .flatMap(rows -> rows);
  }

  private static Iterator<Object[]> members(VertexPartition vertices, IdList classes, Inbox names) {
    IdTable numbers = IdTable.of(vertices.ids(), vertices.size());
    BitSet written = new BitSet(vertices.size());
    return names.rows(
        entry -> {
          int vertex = numbers.find(entry.getLong(), entry.getLong());
          if (vertex == IdTable.ABSENT || written.get(vertex) || classes.isZero(vertex)) {
            entry.skip(entry.getInt());
            return null;
          }
          written.set(vertex);
          return new Object[] {TermTexts.hex(classes, vertex), entry.getText()};
        });
  }

  private static Sender sendSources(EdgePartition edges, IdList classes, StatementReader reader) {
    IdTable rows = IdTable.of(edges.ids(), edges.rows());
    RecentIds seenStatements = new RecentIds(4);
    RecentIds seenPairs = new RecentIds(16);
    IdList pair = new IdList(2);
    return reader.forward(
        (s, out) -> {
          if (!s.hasSource(0, 0)
              && seenStatements.isNew(s.subjectHi, s.subjectLo, s.sourceHi, s.sourceLo)) {
            int row = rows.find(s.subjectHi, s.subjectLo);
            if (!classes.isZero(row)
                && seenPairs.isNew(classes.hi(row), classes.lo(row), s.sourceHi, s.sourceLo)) {
              pair.set(0, classes, row);
              pair.set(1, s.sourceHi, s.sourceLo);
              Tuples.send(out, pair, 2, 0);
            }
          }
        });
  }
}
