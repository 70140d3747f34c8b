package fluid.engine.subset;

import fluid.engine.analysis.DiskNeed;
import fluid.engine.analysis.SparkAnalysis;
import fluid.engine.analysis.SparkRun;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import fluid.subset.SubsetAnalysis;
import fluid.subset.select.Selection;
import fluid.subset.select.StatementRow;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** The subset on Spark. */
public final class SubsetOnSpark extends SubsetAnalysis
    implements SparkAnalysis<SubsetAnalysis.SubsetJob, SubsetAnalysis.Details> {
  @Override
  public List<Details> compute(SubsetJob job, SparkRun run) {
    Selection selection = job.selection();
    SubjectsOnSpark subjects = new SubjectsOnSpark(run, selection, false);
    Selection.Chosen<Shards<IdTable>> chosen = selection.choose(subjects);
    Shards<IdTable> included =
        selection.arguments().isEmpty() && job.language() == null
            ? chosen.subjects()
            : new Inclusion(run, subjects, chosen.subjects())
                .closure(job.depth(), selection.hierarchy().types());
    run.progress().phase("Writing the subset");
    Extract extract =
        new Extract(
            run, run.scope(), subjects, included, new Extract.Wanted(true, job.language(), false));
    run.put(
        null,
        STATEMENTS,
        work -> {
          JavaRDD<StatementRow> rows = extract.statements().flatMap(own -> own);
          if (job.language() != null) {
            rows = rows.union(labels(work, extract, included));
          }
          return job.singleFile() ? rows.coalesce(1) : rows;
        });
    return List.of(job.details(chosen.count()));
  }

  @Override
  public DiskNeed diskNeed(SubsetJob job) {
    return new DiskNeed(25, "");
  }

  private static JavaRDD<StatementRow> labels(
      Scope scope, Extract extract, Shards<IdTable> included) {
    Shards<Sender> mentions =
        extract
            .statements()
            .map(
                own -> {
                  RecentIds recent = new RecentIds(16);
                  return Streaming.each(
                      own,
                      (statement, out) ->
                          mentioned(statement).stream()
                              .filter(term -> recent.isNew(term.hi(), term.lo()))
                              .forEach(
                                  term -> out.toPartitionOf(term.hi(), term.lo()).putNumber(0)));
                });
    return extract
        .labels()
        .zip(
            scope.shuffle(mentions, included.count()),
            included,
            (labels, asked, own) -> {
              IdList terms = SubjectsOnSpark.select(Lookup.toKeys(asked), own, false).ids();
              return IntStream.range(0, terms.size())
                  .mapToObj(terms::get)
                  .map(labels::statement)
                  .filter(Objects::nonNull)
                  .iterator();
            })
        .flatMap(rows -> rows);
  }
}
