package fluid.engine.summary;

import fluid.engine.analysis.DiskNeed;
import fluid.engine.analysis.SparkAnalysis;
import fluid.engine.analysis.SparkRun;
import fluid.engine.load.Loaded;
import fluid.engine.load.Needs;
import fluid.engine.shuffle.Scope;
import fluid.engine.summary.tables.ExampleNames;
import fluid.graph.Types;
import fluid.store.table.Table;
import fluid.summary.SummaryAnalysis;
import fluid.summary.language.model.Payload;
import fluid.summary.language.plan.Plan;
import fluid.summary.language.plan.SummaryJob;
import fluid.summary.result.SummaryDetails;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Summaries on Spark. All models share one read, and those of a {@link Plan} one graph. */
public final class SummaryOnSpark extends SummaryAnalysis
    implements SparkAnalysis<SummaryJob, SummaryDetails> {
  @Override
  public List<SummaryDetails> compute(SummaryJob job, SparkRun run) {
    List<Plan> plans = job.plans();
    Needs needs = PlanNeeds.toRead(job, plans);
    if (plans.stream().anyMatch(plan -> plan.types() == Types.MOST_SPECIFIC)) {
      needs = needs.with(Needs.Flag.VOCABULARY);
    }
    Loaded loaded = run.read(needs, ExampleNames.of(job)).loaded();
    if (job.usesVocabulary()) {
      run.progress().phase("Writing the vocabulary");
      run.putVocabulary(loaded, Table.VOCABULARY, triple -> List.of(triple).iterator());
    }
    List<SummaryDetails> summaries = new ArrayList<>();
    for (Iterator<Plan> rest = job.plans(run.assumedSubclasses()).iterator(); rest.hasNext(); ) {
      try (Scope ofPlan = run.scope().inner()) {
        summaries.addAll(
            new PlanRun(run, ofPlan, job, rest.next()).summarize(loaded, !rest.hasNext()));
      }
    }
    return summaries;
  }

  @Override
  public DiskNeed diskNeed(SummaryJob job) {
    boolean onlyCounts =
        job.models().stream()
            .flatMap(model -> model.payloads().stream())
            .allMatch(Payload.COUNT::equals);
    return onlyCounts && !job.structure()
        ? new DiskNeed(15, "")
        : new DiskNeed(25, "--payload count --no-structure needs less.");
  }
}
