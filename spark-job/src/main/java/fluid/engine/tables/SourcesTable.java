package fluid.engine.tables;

import fluid.engine.graph.EdgePartition;
import fluid.engine.load.StatementReader;
import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.IntLists;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import fluid.id.SortedIds;
import fluid.language.model.Inference;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.api.java.JavaRDD;

/**
 * The table {@code sources}. Each pair of a source and a class goes to the partition that has the
 * text of the source. Only the pairs of a large source are spread, and its text comes to them.
 */
final class SourcesTable {
  private SourcesTable() {}

  static JavaRDD<Object[]> rows(Scope scope, ClassifiedModel model) {
    boolean withoutAxioms = model.goal().model().inference() != Inference.NONE;
    IdTable large = model.loaded().largeSources();
    Shards<Sender> senders =
        model
            .graph()
            .edges()
            .zip(
                model.graph().atRows(scope, model.reportedClasses()),
                model.loaded().statements(),
                (edges, classes, statements) ->
                    send(edges, classes, new StatementReader(statements, withoutAxioms), large));
    Shards<Inbox> pairs = scope.shuffle(senders, senders.count());
    Shards<Inbox> names = model.names();
    if (large.size() > 0) {
      Shards<IdTable> wanted = pairs.map(received -> sourcesAmong(large, received));
      names = Lookup.any(scope, wanted, names).zip(names, Inbox::and);
    }
    return pairs.zip(names, Pairs::new).flatMap(rows -> rows);
  }

  private static Sender send(
      EdgePartition edges, IdList classes, StatementReader reader, IdTable large) {
    SortedIds ownRows = new SortedIds(edges.ids(), 0, edges.ownRows());
    SortedIds hubs = new SortedIds(edges.ids(), edges.ownRows(), edges.rows());
    RecentIds seenStatements = new RecentIds(4);
    RecentIds seenPairs = new RecentIds(12);
    return reader.forward(
        (s, out) -> {
          if (!s.hasSource(0, 0)
              && seenStatements.isNew(s.subjectHi, s.subjectLo, s.sourceHi, s.sourceLo)) {
            int row = ownRows.find(s.subjectHi, s.subjectLo);
            row = row == IdTable.ABSENT ? hubs.find(s.subjectHi, s.subjectLo) : row;
            if (!classes.isZero(row)
                && seenPairs.isNew(classes.hi(row), classes.lo(row), s.sourceHi, s.sourceLo)) {
              long spread = large.contains(s.sourceHi, s.sourceLo) ? classes.hi(row) : 0;
              out.to(Outbox.partitionOf(s.sourceHi + spread, out.partitions()))
                  .putId(s.sourceHi, s.sourceLo)
                  .putId(classes, row);
            }
          }
        });
  }

  private static IdTable sourcesAmong(IdTable large, Inbox pairs) {
    IdTable found = new IdTable();
    pairs.forEach(
        pair -> {
          int source = large.find(pair.getLong(), pair.getLong());
          pair.skip(2 * Long.BYTES);
          if (source != IdTable.ABSENT) {
            found.add(large.ids(), source);
          }
        });
    return found;
  }

  /** The distinct pairs of one partition. Those of a source become rows when its text comes by. */
  private static final class Pairs implements Iterator<Object[]> {
    private final IdTable sources = new IdTable();
    private final IdList classes = new IdList();

    /** By source, until its rows are made: its indexes in {@link #classes}. */
    private final IntLists bySource = new IntLists();

    private final ClassTexts texts = new ClassTexts();
    private final Inbox names;
    private String source = "";
    private int node = IntLists.END;

    Pairs(Inbox pairs, Inbox names) {
      this.names = names;
      IdTable seen = new IdTable();
      pairs.forEach(
          pair -> {
            long sourceHi = pair.getLong();
            long sourceLo = pair.getLong();
            long hi = pair.getLong();
            long lo = pair.getLong();
            if (seen.addNew(RecentIds.pair(sourceHi, hi), RecentIds.pair(sourceLo, lo))) {
              bySource.add(sources.add(sourceHi, sourceLo), classes.size());
              classes.add(hi, lo);
            }
          });
    }

    @Override
    public boolean hasNext() {
      while (node == IntLists.END && names.hasRecord()) {
        Block entry = names.block();
        int found = sources.find(entry.getLong(), entry.getLong());
        node = found == IdTable.ABSENT ? IntLists.END : bySource.first(found);
        if (node == IntLists.END) {
          entry.skip(entry.getInt());
        } else {
          source = entry.getText();
          bySource.clear(found);
        }
      }
      return node != IntLists.END;
    }

    @Override
    public Object[] next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      Object[] row = {texts.of(classes, bySource.value(node)), source};
      node = bySource.next(node);
      return row;
    }
  }
}
