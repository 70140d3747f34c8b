package fluid.engine.shuffle;

import fluid.id.IdList;
import fluid.id.IdMap;
import fluid.id.IdTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Looks up ids in a distributed table. Tables and answers are made of <b>entries</b>: an id, a
 * length and that many bytes; a table has each entry at the home of its id.
 *
 * <p>A partition asks for an id once, and both table and answers stream, so that neither a popular
 * id nor one with many entries burdens a task.
 */
public final class Lookup {
  private static final int ID_BYTES = 16;

  private Lookup() {}

  /** Gives each shard of keys one entry for each key that has any. */
  public static Shards<Inbox> any(Scope scope, Shards<IdTable> keys, Shards<Inbox> table) {
    return ask(scope, keys, table, false);
  }

  /** Gives each shard of keys all entries of its keys. */
  public static Shards<Inbox> all(Scope scope, Shards<IdTable> keys, Shards<Inbox> table) {
    return ask(scope, keys, table, true);
  }

  /** Gives each shard of keys what some of the maps, wherever they are, have for its keys. */
  public static Shards<IdMap> inMaps(Scope scope, Shards<IdTable> keys, Shards<IdMap> maps) {
    Shards<Inbox> table = scope.shuffle(maps.map(Lookup::sendEntries), keys.count());
    return any(scope, keys, table).map(Lookup::toMap);
  }

  /** Like {@link #inMaps}, where each map has only keys that are at home there. */
  public static Shards<IdMap> atHomes(Scope scope, Shards<IdTable> keys, Shards<IdMap> maps) {
    Shards<Inbox> questions = scope.shuffle(keys.map(Lookup::sendQuestions), maps.count());
    return scope.shuffle(maps.zip(questions, Lookup::answer), keys.count()).map(Lookup::toMap);
  }

  private static Sender answer(IdMap map, Inbox questions) {
    return questions.forward(
        (question, out) -> {
          int entry = map.find(question.getLong(), question.getLong());
          int asker = question.getInt();
          if (entry != IdTable.ABSENT) {
            putValue(out.to(asker).putId(map.keys(), entry), map.values(), entry);
          }
        });
  }

  /** Sends the keys to their homes, each with this shard's index. */
  public static Sender sendQuestions(IdTable keys) {
    return toHomes(keys, true);
  }

  private static Sender toHomes(IdTable keys, boolean withSender) {
    IdList ids = keys.ids();
    return Sender.once(
        out -> {
          for (int i = 0; i < ids.size(); i++) {
            out.toHome(ids.hi(i), ids.lo(i)).putNumber(withSender ? out.sender() : 0);
          }
        });
  }

  /** Writes an entry whose value is an id. */
  public static void putEntry(Outbox out, IdList keys, IdList values, int index) {
    putValue(out.toHome(keys.hi(index), keys.lo(index)), values, index);
  }

  /** Ends an entry, whose key is written, with an id. */
  public static void putValue(Block entry, IdList values, int index) {
    entry.putNumber(ID_BYTES).putId(values, index);
  }

  /** Moves a table to another number of partitions. */
  public static Shards<Inbox> resize(Scope scope, Shards<Inbox> table, int partitions) {
    return scope.shuffle(table.map(entries -> entries.forward(Lookup::move)), partitions);
  }

  private static void move(Block entry, Outbox out) {
    Block moved = out.toHome(entry.getLong(), entry.getLong());
    int length = entry.getInt();
    moved.putBytes(entry, length);
    entry.skip(length);
  }

  /** Sends ids as entries of a table that have no value. */
  public static Sender sendKeys(IdTable keys) {
    return toHomes(keys, false);
  }

  /** Sends a map as entries of a table. */
  public static Sender sendEntries(IdMap map) {
    return Sender.once(
        out -> {
          for (int i = 0; i < map.size(); i++) {
            putEntry(out, map.keys(), map.values(), i);
          }
        });
  }

  /** Reads entries whose values are ids; of several for one key, the least is kept. */
  public static IdMap toMap(Inbox entries) {
    IdMap map = new IdMap();
    entries.forEach(entry -> readEntry(entry, map::putLeast));
    return map;
  }

  /** Reads the keys of entries. */
  public static IdTable toKeys(Inbox entries) {
    IdTable keys = new IdTable();
    entries.forEach(
        entry -> {
          keys.add(entry.getLong(), entry.getLong());
          entry.skip(entry.getInt());
        });
    return keys;
  }

  /** Reads one entry whose value is an id. */
  public static void readEntry(Block entry, EntryVisitor visitor) {
    long keyHi = entry.getLong();
    long keyLo = entry.getLong();
    entry.getInt();
    visitor.visit(keyHi, keyLo, entry.getLong(), entry.getLong());
  }

  /** Takes an entry whose value is an id. */
  public interface EntryVisitor {
    void visit(long keyHi, long keyLo, long hi, long lo);
  }

  private static Shards<Inbox> ask(
      Scope scope, Shards<IdTable> keys, Shards<Inbox> table, boolean all) {
    Shards<Inbox> questions = scope.shuffle(keys.map(Lookup::sendQuestions), table.count());
    return scope.shuffle(
        questions.zip(table, (asked, entries) -> new Questions(asked, all).answer(entries)),
        keys.count());
  }

  /** For each key, a linked list of the partitions that wait for it. */
  private static final class Questions {
    private static final int END = -1;

    private final IdTable keys = new IdTable();
    private final IntArrayList first = new IntArrayList();
    private final IntArrayList next = new IntArrayList();
    private final IntArrayList askers = new IntArrayList();
    private final boolean all;

    Questions(Inbox asked, boolean all) {
      this.all = all;
      asked.forEach(
          question -> {
            int key = keys.add(question.getLong(), question.getLong());
            if (key == first.size()) {
              first.add(END);
            }
            next.add(first.set(key, askers.size()));
            askers.add(question.getInt());
          });
    }

    Sender answer(Inbox entries) {
      return entries.forward(
          (entry, out) -> {
            int key = keys.find(entry.getLong(), entry.getLong());
            int length = entry.getInt();
            if (key != IdTable.ABSENT) {
              int start = all ? first.getInt(key) : first.set(key, END);
              for (int i = start; i != END; i = next.getInt(i)) {
                out.to(askers.getInt(i)).putId(keys.ids(), key).putBytes(entry, length);
              }
            }
            entry.skip(length);
          });
    }
  }
}
