package fluid.engine.tables;

import fluid.engine.classify.ClassSizes;
import fluid.engine.classify.Sides;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.IntLists;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuples;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.language.plan.Step;
import fluid.summary.table.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** The table {@code classes}. */
final class ClassesTable {
  /** The columns before the lists. */
  private static final int FIXED = 2;

  private ClassesTable() {}

  /**
   * @param lists for each list column, the element whose compared terms are the list
   */
  static JavaRDD<Object[]> rows(Scope scope, ClassifiedModel model, Collection<Step.Simple> lists) {
    Shards<Tuples> sizes = ClassSizes.of(scope, model.reported(), model.classes());
    if (lists.isEmpty()) {
      return sizes.flatMap(
          all -> IntStream.range(0, all.size()).mapToObj(c -> row(all, c, FIXED)).iterator());
    }
    Shards<Tuples> items;
    try (Scope work = scope.inner()) {
      items = scope.keep(items(work, model, lists));
    }
    Shards<TermTexts> names =
        TermTexts.lookUp(
            scope, items.map(facts -> StructureRow.references(facts, true)), model.names());
    int width = FIXED + lists.size();
    return sizes.zip(items, names, (s, i, n) -> withLists(s, i, n, width)).flatMap(rows -> rows);
  }

  /**
   * One {@link StructureRow} for each term in a list, in the partition that owns its class's id.
   */
  private static Shards<Tuples> items(
      Scope scope, ClassifiedModel model, Collection<Step.Simple> lists) {
    Sides sides = model.classifier().sides();
    List<Shards<Sender>> senders = new ArrayList<>();
    for (Step.Simple list : lists) {
      Shards<Inbox> witnesses =
          EdgeFacts.witnesses(scope, model.reported(), model.classes(), sides.keys(list.side()));
      StructureRow kind = new StructureRow(FIXED + senders.size(), Role.EDGE, false, true, true);
      senders.add(EdgeFacts.send(scope, witnesses, sides.ofTerms(scope, list), kind, 1));
    }
    return scope
        .shuffle(Shards.concat(senders), model.graph().partitions())
        .map(inbox -> Tuples.receive(StructureRow.WIDTH, inbox));
  }

  private static Iterator<Object[]> withLists(
      Tuples sizes, Tuples items, TermTexts names, int width) {
    IdTable classes = IdTable.of(sizes.cells(), sizes.size());
    IdList cells = items.cells();
    IntLists byClass = new IntLists();
    for (int item = 0; item < items.size(); item++) {
      byClass.add(classes.find(cells, items.cell(item, StructureRow.CLASS)), item);
    }
    return IntStream.range(0, sizes.size())
        .mapToObj(
            owner -> {
              Object[] row = row(sizes, owner, width);
              for (int column = FIXED; column < width; column++) {
                List<String> list = new ArrayList<>();
                for (int i = byClass.first(owner); i != IntLists.END; i = byClass.next(i)) {
                  int item = byClass.value(i);
                  if (StructureRow.of(items, item).step() == column) {
                    int predicate = items.cell(item, StructureRow.PREDICATE);
                    int target = items.cell(item, StructureRow.TARGET);
                    list.add(names.of(cells, cells.isZero(predicate) ? target : predicate));
                  }
                }
                list.sort(null);
                row[column] = list;
              }
              return row;
            })
        .iterator();
  }

  private static Object[] row(Tuples sizes, int index, int width) {
    Object[] row = new Object[width];
    row[0] = sizes.cells().get(index).toString();
    row[1] = sizes.count(index);
    return row;
  }
}
