package fluid.engine.subset;

import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.Id;
import fluid.id.IdTable;
import fluid.id.TermIds;
import fluid.id.TermKind;
import fluid.subset.select.BestLabels;
import fluid.subset.select.StatementRow;
import fluid.subset.tables.ColumnKey;
import fluid.subset.tables.Fact;
import fluid.subset.tables.RowPart;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import org.apache.commons.collections4.IteratorUtils;
import org.jspecify.annotations.Nullable;

/**
 * Sends facts to the partitions that know more of their objects, and then to those of their rows.
 */
final class FactShuffles {
  private record Received(ColumnKey key, boolean withObjects) {}

  private FactShuffles() {}

  /** The facts that the small blank nodes among the objects add to the rows. They may repeat. */
  static Shards<Iterator<RowPart>> nested(
      Scope scope, Shards<Iterator<RowPart>> parts, Extract extract, IdTable hubs) {
    return extract
        .runs()
        .zip(
            toObjects(scope, parts, TermKind.BLANK),
            (runs, links) -> {
              Map<String, List<StatementRow>> values = smallBlankNodes(runs, hubs);
              Fact.Maker maker = new Fact.Maker();
              return IteratorUtils.transformedIterator(
                  links,
                  part -> {
                    Fact link = part.facts().get(0);
                    return part.with(
                        values.getOrDefault(link.object(), List.of()).stream()
                            .map(statement -> maker.nested(link, statement))
                            .toList());
                  });
            });
  }

  /** The same facts, with the labels of their objects. */
  static Shards<Iterator<RowPart>> labelled(
      Scope scope, Shards<Iterator<RowPart>> parts, Shards<BestLabels> labels) {
    return labels.zip(
        toObjects(scope, parts, TermKind.values()),
        (known, own) ->
            IteratorUtils.transformedIterator(
                own,
                part -> {
                  Fact fact = part.facts().get(0);
                  String label = known.text(StatementRow.id(fact.object()));
                  return part.with(List.of(fact.withLabel(label)));
                }));
  }

  /**
   * Brings the parts of each row together.
   *
   * @param starts the first partition of each table, and then the number of all
   */
  static Shards<Inbox> toRows(Scope scope, Shards<Iterator<RowPart>> parts, int[] starts) {
    Shards<Sender> senders =
        parts.map(
            own ->
                send(
                    own,
                    (part, out) -> {
                      int first = starts[part.table()];
                      int count = starts[part.table() + 1] - first;
                      return first
                          + Math.floorMod(HashCommon.mix(part.subject().hashCode()), count);
                    }));
    return scope.shuffle(senders, starts[starts.length - 1]);
  }

  /**
   * What {@link #toRows} has sent, without repeats.
   *
   * @param withObjects the keys whose objects are wanted; others that fit a cell may be left empty
   */
  static Iterator<RowPart> distinct(Inbox inbox, Predicate<ColumnKey> withObjects) {
    IdTable seen = new IdTable();
    return IteratorUtils.transformedIterator(
        receive(inbox, withObjects),
        part ->
            part.whole()
                ? part
                : part.with(
                    part.facts().stream().filter(fact -> isNew(part, fact, seen)).toList()));
  }

  /** Only nested facts can repeat. */
  private static boolean isNew(RowPart part, Fact fact, IdTable seen) {
    if (fact.key().link() == null) {
      return true;
    }
    Id hash =
        TermIds.iri(
            String.join(
                "\n", part.subject(), fact.key().link(), fact.key().predicate(), fact.object()));
    return seen.addNew(hash.hi(), hash.lo());
  }

  private static Map<String, List<StatementRow>> smallBlankNodes(
      Iterator<SubjectRuns.Run> runs, IdTable hubs) {
    Map<String, List<StatementRow>> values = new HashMap<>();
    runs.forEachRemaining(
        run -> {
          if (TermKind.BLANK.matches(run.subject().lo())
              && hubs.find(run.subject()) == IdTable.ABSENT) {
            run.rows()
                .forEach(
                    row ->
                        values.computeIfAbsent(row.subject(), node -> new ArrayList<>()).add(row));
          }
        });
    values.values().removeIf(triples -> triples.size() > Fact.MOST_NESTED);
    return values;
  }

  /**
   * Each fact with such an object, as a part of its own, at the owner of that object. One with a
   * literal may go anywhere.
   */
  private static Shards<Iterator<RowPart>> toObjects(
      Scope scope, Shards<Iterator<RowPart>> parts, TermKind... kinds) {
    Set<TermKind> wanted = Set.of(kinds);
    Shards<Sender> senders =
        parts.map(
            own ->
                send(
                    Streaming.expand(
                        own,
                        part ->
                            part.facts().stream()
                                .filter(fact -> wanted.contains(fact.objectKind()))
                                .map(fact -> part.with(List.of(fact)))
                                .toList()),
                    (part, out) -> ownerOfObject(part.facts().get(0), out)));
    return scope.shuffle(senders, parts.count()).map(inbox -> receive(inbox, key -> true));
  }

  private static int ownerOfObject(Fact fact, Outbox out) {
    return fact.objectKind().isResource()
        ? Outbox.partitionOf(StatementRow.id(fact.object()).hi(), out.partitions())
        : out.sender();
  }

  private static Sender send(Iterator<RowPart> parts, ToIntBiFunction<RowPart, Outbox> partition) {
    RepeatedTexts.Writer texts = new RepeatedTexts.Writer();
    return Streaming.each(
        parts,
        (part, out) -> {
          Block record = texts.to(out, partition.applyAsInt(part, out)).putNumber(part.table());
          texts.put(record, RepeatedTexts.SUBJECT, part.subject());
          record.putNumber(part.whole() ? 1 : 0).putNumber(part.facts().size());
          part.facts().forEach(fact -> put(fact, record, texts));
        });
  }

  private static void put(Fact fact, Block record, RepeatedTexts.Writer texts) {
    ColumnKey key = fact.key();
    if (texts.isNew(record, RepeatedTexts.slotOf(key.hashCode()), key)) {
      putOptional(key.link(), record).putText(key.predicate()).putText(key.form());
    }
    putOptional(fact.label(), record.putNumber(fact.fits() ? 1 : 0).putText(fact.object()));
  }

  private static Block putOptional(@Nullable String text, Block record) {
    return text == null ? record.putNumber(0) : record.putNumber(1).putText(text);
  }

  private static Iterator<RowPart> receive(Inbox inbox, Predicate<ColumnKey> withObjects) {
    Function<Block, Received> keys =
        record -> {
          ColumnKey key = new ColumnKey(getOptional(record), record.getText(), record.getText());
          return new Received(key, key.link() != null || withObjects.test(key));
        };
    RepeatedTexts.Reader texts = new RepeatedTexts.Reader();
    return Streaming.records(
        inbox,
        record -> {
          int table = record.getInt();
          String subject = texts.get(record);
          boolean whole = record.getInt() == 1;
          Fact[] facts = new Fact[record.getInt()];
          Arrays.setAll(facts, index -> getFact(record, texts.get(record, keys)));
          return new RowPart(table, subject, whole, Arrays.asList(facts));
        });
  }

  private static Fact getFact(Block record, Received column) {
    boolean fits = record.getInt() == 1;
    String object = "";
    if (column.withObjects() || !fits) {
      object = record.getText();
    } else {
      record.skip(record.getInt());
    }
    return new Fact(column.key(), fits, object, getOptional(record));
  }

  private static @Nullable String getOptional(Block record) {
    return record.getInt() == 0 ? null : record.getText();
  }
}
