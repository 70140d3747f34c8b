package fluid.engine.graph;

import fluid.engine.load.Loaded;
import fluid.engine.load.StatementIds;
import fluid.engine.load.StatementReader;
import fluid.engine.shuffle.Shards;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import fluid.id.SortedIds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;

/** The pairs of a row of an edge partition and a source of its statements. A few are repeats. */
public final class RowSources implements Serializable {
  private static final long serialVersionUID = 1;

  /** This many subjects are looked up in one loop, so that their cache misses overlap. */
  private static final int BATCH = 256;

  private final IntArrayList rows = new IntArrayList();
  private final IdList sources = new IdList();

  private RowSources(EdgePartition edges, StatementReader reader) {
    SortedIds known = new SortedIds(edges.ids(), 0, edges.ownRows(), edges.rows());
    RecentIds recent = new RecentIds(4);
    IdList subjects = new IdList();
    IdList ofSubjects = new IdList();
    for (StatementIds s = reader.statement(); reader.next(); ) {
      if (!s.hasSource(0, 0) && recent.isNew(s.subjectHi, s.subjectLo, s.sourceHi, s.sourceLo)) {
        subjects.add(s.subjectHi, s.subjectLo);
        ofSubjects.add(s.sourceHi, s.sourceLo);
        if (subjects.size() == BATCH) {
          addBatch(known, subjects, ofSubjects);
        }
      }
    }
    addBatch(known, subjects, ofSubjects);
    rows.trim();
    sources.trim();
  }

  /**
   * Reads the statements once more, and shuffles nothing.
   *
   * @param withoutAxioms whether the edges lack the statements that form the vocabulary graph
   */
  public static Shards<RowSources> of(
      Shards<EdgePartition> edges, Loaded loaded, boolean withoutAxioms) {
    return edges.zip(
        loaded.statements(),
        (part, statements) -> new RowSources(part, new StatementReader(statements, withoutAxioms)));
  }

  public int row(int pair) {
    return rows.getInt(pair);
  }

  /** By pair. Callers do not change the list. */
  public IdList sources() {
    return sources;
  }

  private void addBatch(SortedIds known, IdList subjects, IdList ofSubjects) {
    int[] found = new int[subjects.size()];
    known.findAll(subjects, found.length, found);
    for (int i = 0; i < found.length; i++) {
      if (found[i] != IdTable.ABSENT) {
        rows.add(found[i]);
        sources.add(ofSubjects.hi(i), ofSubjects.lo(i));
      }
    }
    subjects.truncate(0);
    ofSubjects.truncate(0);
  }
}
