package fluid.engine.subset;

import fluid.engine.analysis.DiskNeed;
import fluid.engine.analysis.SparkAnalysis;
import fluid.engine.analysis.SparkRun;
import fluid.engine.load.StatementIds;
import fluid.engine.load.StatementReader;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.IntLists;
import fluid.engine.shuffle.Items;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.subset.TablesAnalysis;
import fluid.subset.select.Selection;
import fluid.subset.tables.ColumnUse;
import fluid.subset.tables.Fact;
import fluid.subset.tables.RowPart;
import fluid.subset.tables.TableLayout;
import fluid.subset.tables.TablesDetails;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.collections4.ListUtils;

/**
 * The tables on Spark. Each has its own range of the partitions of one shuffle, which is read three
 * times: to choose the columns, for the rows, and for the rest if there is any.
 */
public final class TablesOnSpark extends TablesAnalysis
    implements SparkAnalysis<TablesAnalysis.TablesJob, TablesDetails> {
  /** About how many times as many facts there are with {@code --nest}. */
  private static final int GROWTH_BY_NESTING = 3;

  /** The tables in which each subject of a partition has a row. */
  private record Membership(IdTable subjects, IntLists tables) implements Serializable {
    static Membership of(List<IdTable> byTable) {
      Membership all = new Membership(new IdTable(), new IntLists());
      for (int table = 0; table < byTable.size(); table++) {
        IdList rows = byTable.get(table).ids();
        for (int row = 0; row < rows.size(); row++) {
          all.tables.add(all.subjects.add(rows, row), table);
        }
      }
      return all;
    }

    /** The statements of each table. Those of one subject mostly come in a row. */
    long[] sizes(StatementReader reader, int count) {
      long[] sizes = new long[count];
      StatementIds statement = reader.statement();
      for (boolean more = reader.next(); more; ) {
        long hi = statement.subjectHi;
        long lo = statement.subjectLo;
        long inRow = 0;
        for (; more && statement.hasSubject(hi, lo); more = reader.next()) {
          inRow++;
        }
        long added = inRow;
        forEachTable(hi, lo, table -> sizes[table] += added);
      }
      return sizes;
    }

    void forEachTable(long hi, long lo, IntConsumer action) {
      int subject = subjects.find(hi, lo);
      for (int i = subject == IdTable.ABSENT ? IntLists.END : tables.first(subject);
          i != IntLists.END;
          i = tables.next(i)) {
        action.accept(tables.value(i));
      }
    }
  }

  @Override
  public List<TablesDetails> compute(TablesJob job, SparkRun run) {
    Scope scope = run.scope();
    SubjectsOnSpark subjects = new SubjectsOnSpark(run, job.selection(), true);
    Selection.Chosen<Shards<IdTable>> chosen = job.selection().choose(subjects);
    List<String> types = job.types(subjects, chosen.subjects());
    List<Shards<IdTable>> members = job.selection().instances(subjects, chosen.subjects(), types);
    List<Long> rows =
        sum(together(members).map(sets -> sets.stream().mapToLong(IdTable::size).toArray()));
    Shards<Membership> membership =
        scope.keepOnUse(
            together(members.stream().map(subjects::withHubs).toList()).map(Membership::of));
    int[] starts = partitionStarts(job, run, subjects.statements(), membership, types.size());

    run.progress().phase("Choosing the columns");
    Shards<IdTable> all =
        subjects.hubs().size() == 0
            ? membership.map(Membership::subjects)
            : scope.keepOnUse(together(members).map(sets -> Membership.of(sets).subjects()));
    Scope texts = scope.inner();
    Extract extract =
        new Extract(
            run,
            texts,
            subjects,
            job.nest() ? new Inclusion(run, subjects, all).withOwnBlankNodes() : all,
            new Extract.Wanted(false, job.language(), job.withLabels()));
    boolean nests = job.nest();
    Shards<Iterator<RowPart>> parts =
        extract.runs().zip(membership, (runs, own) -> parts(runs, own, nests));
    if (job.nest()) {
      parts =
          parts.zip(
              FactShuffles.nested(texts, parts, extract, subjects.hubs()),
              IteratorUtils::chainedIterator);
    }
    if (job.withLabels()) {
      parts = FactShuffles.labelled(texts, parts, extract.labels());
    }
    Shards<Inbox> byRow = FactShuffles.toRows(scope, parts, starts);
    List<ColumnUse> uses = commonestColumns(scope, byRow, subjects.partitions());
    List<TableLayout> layouts =
        TableLayout.of(
            types,
            rows,
            uses,
            job.minCoverage(),
            labels(extract, TableLayout.namedTerms(types, uses))::get);

    texts.close();
    run.progress().phase("Writing the tables");
    List<Shards<Iterator<TablesDetails.RestRow>>> rest = new ArrayList<>();
    for (int table = 0; table < types.size(); table++) {
      TableLayout layout = layouts.get(table);
      Shards<Inbox> own = byRow.slice(starts[table], starts[table + 1]);
      run.sink()
          .put(
              null,
              layout.table().table(),
              own.flatMap(inbox -> layout.rows(FactShuffles.distinct(inbox, layout::hasColumn))));
      if (layout.hasRest()) {
        rest.add(
            own.map(
                inbox ->
                    Streaming.expand(
                        FactShuffles.distinct(inbox, layout::mayLeaveOut), layout::rest)));
      }
    }
    if (rest.isEmpty()) {
      run.sink().put(null, TablesDetails.REST, List.of());
    } else {
      run.sink().put(null, TablesDetails.REST, Shards.concat(rest).flatMap(own -> own));
    }
    return List.of(job.finish(run.sink(), chosen.count(), layouts));
  }

  @Override
  public DiskNeed diskNeed(TablesJob job) {
    return job.selection().arguments().isEmpty() ? new DiskNeed(95, "") : new DiskNeed(25, "");
  }

  private static Shards<List<IdTable>> together(List<Shards<IdTable>> sets) {
    return sets.stream()
        .map(set -> set.<List<IdTable>>map(own -> List.of(own)))
        .reduce((some, more) -> some.zip(more, ListUtils::union))
        .orElseThrow();
  }

  private static List<Long> sum(Shards<long[]> counts) {
    List<long[]> parts = counts.collect();
    return IntStream.range(0, parts.get(0).length)
        .mapToObj(i -> parts.stream().mapToLong(part -> part[i]).sum())
        .toList();
  }

  /** Gives each table as many partitions as its statements need. */
  private static int[] partitionStarts(
      TablesJob job,
      SparkRun run,
      Shards<StatementReader> statements,
      Shards<Membership> membership,
      int tables) {
    List<Long> sizes = sum(statements.zip(membership, (reader, own) -> own.sizes(reader, tables)));
    int[] starts = new int[tables + 1];
    for (int table = 0; table < tables; table++) {
      long facts = sizes.get(table) * (job.nest() ? GROWTH_BY_NESTING : 1);
      starts[table + 1] =
          starts[table] + run.tuning().partitions(facts, run.scope().spark().defaultParallelism());
    }
    return starts;
  }

  /**
   * @param nests whether other facts will join these
   */
  private static Iterator<RowPart> parts(
      Iterator<SubjectRuns.Run> runs, Membership membership, boolean nests) {
    Fact.Maker maker = new Fact.Maker();
    return Streaming.expand(
        runs,
        run -> {
          List<RowPart> parts = new ArrayList<>(1);
          if (!run.rows().isEmpty()) {
            String subject = run.rows().get(0).subject();
            List<Fact> facts = run.rows().stream().map(maker::of).toList();
            membership.forEachTable(
                run.subject().hi(),
                run.subject().lo(),
                table -> parts.add(new RowPart(table, subject, run.whole() && !nests, facts)));
          }
          return parts;
        });
  }

  /** A graph may have millions of predicates, so their uses are added up in a shuffle. */
  private static List<ColumnUse> commonestColumns(
      Scope scope, Shards<Inbox> byRow, int partitions) {
    Shards<Sender> senders =
        byRow
            .map(inbox -> ColumnUse.count(FactShuffles.distinct(inbox, key -> false)))
            .map(uses -> Items.sender(uses, use -> use.key().predicate().hashCode()));
    List<List<ColumnUse>> parts =
        scope
            .shuffle(senders, partitions)
            .map(inbox -> ColumnUse.commonest(Items.receive(inbox)))
            .collect();
    return ColumnUse.commonest(parts.stream().flatMap(List::stream).iterator());
  }

  private static Map<Id, String> labels(Extract extract, List<Id> terms) {
    Map<Id, String> all = new HashMap<>();
    extract
        .labels()
        .map(
            known -> {
              Map<Id, String> found = new HashMap<>();
              terms.forEach(
                  term ->
                      Optional.ofNullable(known.text(term))
                          .ifPresent(text -> found.put(term, text)));
              return found;
            })
        .collect()
        .forEach(all::putAll);
    return all;
  }
}
