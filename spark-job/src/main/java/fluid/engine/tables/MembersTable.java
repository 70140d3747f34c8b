package fluid.engine.tables;

import fluid.engine.graph.VertexPartition;
import fluid.engine.shuffle.Inbox;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.SortedIds;
import java.util.BitSet;
import java.util.Iterator;
import org.apache.spark.api.java.JavaRDD;

/** The table {@code members}. The text of a vertex is in its partition, so nothing is shuffled. */
final class MembersTable {
  private MembersTable() {}

  static JavaRDD<Object[]> rows(ClassifiedModel model) {
    return model
        .graph()
        .vertices()
        .zip(model.reportedClasses(), model.names(), MembersTable::rows)
        .flatMap(rows -> rows);
  }

  private static Iterator<Object[]> rows(VertexPartition vertices, IdList classes, Inbox names) {
    SortedIds rows = new SortedIds(vertices.ids(), 0, vertices.ownRows());
    SortedIds others = new SortedIds(vertices.ids(), vertices.ownRows(), vertices.size());
    BitSet written = new BitSet(vertices.size());
    ClassTexts texts = new ClassTexts();
    return names.rows(
        entry -> {
          long hi = entry.getLong();
          long lo = entry.getLong();
          int vertex = rows.find(hi, lo);
          vertex = vertex == IdTable.ABSENT ? others.find(hi, lo) : vertex;
          if (vertex == IdTable.ABSENT || written.get(vertex) || classes.isZero(vertex)) {
            entry.skip(entry.getInt());
            return null;
          }
          written.set(vertex);
          return new Object[] {texts.of(classes, vertex), entry.getText()};
        });
  }
}
