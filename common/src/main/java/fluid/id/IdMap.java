package fluid.id;

import java.io.Serializable;

/** A map from ids to ids, whose entries are numbered as an {@link IdTable} numbers its keys. */
public final class IdMap implements Serializable {
  private static final long serialVersionUID = 1;

  private final IdTable keys = new IdTable();
  private final IdList values = new IdList();

  public int size() {
    return keys.size();
  }

  public IdList keys() {
    return keys.ids();
  }

  public IdList values() {
    return values;
  }

  /** The number of this key's entry, or {@link IdTable#ABSENT}. */
  public int find(IdList from, int index) {
    return keys.find(from, index);
  }

  public int find(long hi, long lo) {
    return keys.find(hi, lo);
  }

  /** The number of this key's entry. A new one has the value zero. */
  public int entry(long hi, long lo) {
    int entry = keys.add(hi, lo);
    if (entry == values.size()) {
      values.add(0, 0);
    }
    return entry;
  }

  /** Adds to each half of a key's value. */
  public void increase(long keyHi, long keyLo, long hi, long lo) {
    values.increase(entry(keyHi, keyLo), hi, lo);
  }

  /** Keeps the lesser of a key's present value and this one, which is not zero. */
  public void putLeast(long keyHi, long keyLo, long hi, long lo) {
    int entry = entry(keyHi, keyLo);
    if (values.isZero(entry) || Id.compare(hi, lo, values.hi(entry), values.lo(entry)) < 0) {
      values.set(entry, hi, lo);
    }
  }

  /** Where {@code keys} has a key of this map, sets the same place of {@code into} to its value. */
  public IdList translate(IdList keys, IdList into) {
    for (int i = 0; size() > 0 && i < keys.size(); i++) {
      int entry = keys.isZero(i) ? IdTable.ABSENT : find(keys, i);
      if (entry != IdTable.ABSENT) {
        into.set(i, values, entry);
      }
    }
    return into;
  }
}
