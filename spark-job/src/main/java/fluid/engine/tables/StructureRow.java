package fluid.engine.tables;

import fluid.engine.shuffle.Tuples;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.summary.table.Role;
import java.io.Serializable;

/**
 * A kind of row of the table {@code structure}. Until it is written, such a row is called a fact.
 * In a shuffle it is four ids: its class, its kind, its predicate and its target. An unused one is zero.
 *
 * @param step the step of the class; for an item of a list in the table {@code classes}, its column
 * @param predicateIsTerm whether the predicate is a term and not a class; likewise the target
 */
record StructureRow(
    int step, Role role, boolean incoming, boolean predicateIsTerm, boolean targetIsTerm)
    implements Serializable {
  static final int CLASS = 0;
  static final int KIND = 1;
  static final int PREDICATE = 2;
  static final int TARGET = 3;
  static final int WIDTH = 4;

  private static final Role[] ROLES = Role.values();

  /** A row that is not an edge. */
  static StructureRow of(int step, Role role) {
    return new StructureRow(step, role, false, false, role == Role.TERM);
  }

  static StructureRow of(Tuples facts, int fact) {
    int cell = facts.cell(fact, KIND);
    int bits = (int) facts.cells().lo(cell);
    return new StructureRow(
        (int) facts.cells().hi(cell),
        ROLES[bits >> 3],
        (bits & 4) != 0,
        (bits & 2) != 0,
        (bits & 1) != 0);
  }

  /** A tuple of this kind, to be filled in. */
  @SuppressWarnings("EnumOrdinal")
  IdList newTuple() {
    IdList tuple = new IdList(WIDTH);
    int flags = (incoming ? 4 : 0) | (predicateIsTerm ? 2 : 0) | (targetIsTerm ? 1 : 0);
    tuple.set(KIND, step, role.ordinal() << 3 | flags);
    return tuple;
  }
}
