package fluid.engine.summary.tables;

import fluid.engine.graph.RowSources;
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
import fluid.summary.result.SummaryTables.ClassSource;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.api.java.JavaRDD;

/**
 * The table {@code sources}. Each pair of a source and a class goes to the partition that has the
 * text of the source. Only the pairs of a large source are spread, and its text comes to them.
 */
final class SourcesTable {
  private SourcesTable() {}

  static JavaRDD<ClassSource> rows(Scope scope, ClassifiedModel model) {
    IdTable large = model.loaded().largeSources();
    Shards<Sender> senders =
        model
            .sources()
            .zip(
                model.graph().atRows(scope, model.reportedClasses()),
                (sources, classes) -> new PairSender(sources, classes, large));
    Shards<Inbox> pairs = scope.shuffle(senders, senders.count());
    Shards<Inbox> names = model.names();
    if (large.size() > 0) {
      Shards<IdTable> wanted = pairs.map(received -> sourcesAmong(large, received));
      names = Lookup.any(scope, wanted, names).zip(names, Inbox::and);
    }
    return pairs.zip(names, Pairs::new).flatMap(rows -> rows);
  }

  private static IdTable sourcesAmong(IdTable large, Inbox pairs) {
    IdTable found = new IdTable();
    pairs.forEach(
        pair -> {
          int source = large.find(pair.getLong(), pair.getLong());
          pair.skip(Block.ID_BYTES);
          if (source != IdTable.ABSENT) {
            found.add(large.ids(), source);
          }
        });
    return found;
  }

  /** Sends each source with the class of its row, and drops recent repeats. */
  private static final class PairSender implements Sender {
    private static final int BATCH = 256;

    private final RowSources pairs;
    private final IdList classes;
    private final IdTable large;
    private final RecentIds seen = new RecentIds(12);
    private final IdList ownClasses = new IdList(BATCH);
    private int next;

    PairSender(RowSources pairs, IdList classes, IdTable large) {
      this.pairs = pairs;
      this.classes = classes;
      this.large = large;
    }

    /** The classes are fetched in a loop of their own, where no read waits for another. */
    @Override
    public boolean sendSome(Outbox out) {
      IdList sources = pairs.sources();
      int size = Math.min(BATCH, sources.size() - next);
      for (int i = 0; i < size; i++) {
        ownClasses.set(i, classes, pairs.row(next + i));
      }
      for (int i = 0; i < size; i++, next++) {
        long hi = sources.hi(next);
        long lo = sources.lo(next);
        if (!ownClasses.isZero(i) && seen.isNew(ownClasses.hi(i), ownClasses.lo(i), hi, lo)) {
          long spread = large.contains(hi, lo) ? ownClasses.hi(i) : 0;
          out.to(Outbox.partitionOf(hi + spread, out.partitions()))
              .putId(hi, lo)
              .putId(ownClasses, i);
        }
      }
      return size == BATCH;
    }
  }

  /** The distinct pairs of one partition. Those of a source become rows when its text comes by. */
  private static final class Pairs implements Iterator<ClassSource> {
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
      pairs.forEachDistinctPair(
          (sourceHi, sourceLo, hi, lo) -> {
            bySource.add(sources.add(sourceHi, sourceLo), classes.size());
            classes.add(hi, lo);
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
    public ClassSource next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      ClassSource row = new ClassSource(texts.of(classes, bySource.value(node)), source);
      node = bySource.next(node);
      return row;
    }
  }
}
