package fluid.engine.validation;

import fluid.engine.analysis.DiskNeed;
import fluid.engine.analysis.SparkAnalysis;
import fluid.engine.analysis.SparkRun;
import fluid.engine.nodes.NodeGraph;
import fluid.engine.nodes.NodeSets;
import fluid.engine.nodes.Offences;
import fluid.shapes.Constraint;
import fluid.shapes.ShapePlan;
import fluid.validation.ValidationAnalysis;
import fluid.validation.plan.ValidationJob;
import fluid.validation.result.ValidationDetails;
import fluid.validation.result.ValidationTables;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Validation on Spark. */
public final class ValidationOnSpark extends ValidationAnalysis
    implements SparkAnalysis<ValidationJob, ValidationDetails> {
  @Override
  public List<ValidationDetails> compute(ValidationJob job, SparkRun run) {
    ShapePlan plan = job.plan();
    NodeGraph graph =
        NodeGraph.readScreened(
            run, plan, job.settings().inference(), job.growth(), job.withVocabulary());
    run.progress().phase("Validating");
    NodeSets sets = NodeSets.of(graph, plan, job.limits());
    run.progress().phase("Writing the results");
    return List.of(job.finish(run.sink(), sets::countFocusNodes, putResults(job, run, sets)));
  }

  /** Returns the counts of the job's groups. */
  private static List<ValidationJob.Counts> putResults(
      ValidationJob job, SparkRun run, NodeSets sets) {
    List<List<Constraint>> groups = job.groups();
    if (sets.conforms()) {
      run.sink().put(null, ValidationTables.RESULTS, List.of());
      return Collections.nCopies(groups.size(), new ValidationJob.Counts(0, 0));
    }
    ShapePlan plan = job.plan();
    long[] failing = sets.countFailing(groups);
    Offences offences = sets.offences();
    run.put(
        null,
        ValidationTables.RESULTS,
        work ->
            offences.rows(
                run,
                work,
                (constraint, focus, offence, source) ->
                    ValidationJob.row(plan, constraint, focus, offence, source)));
    return IntStream.range(0, groups.size())
        .mapToObj(
            group ->
                new ValidationJob.Counts(
                    failing[group], groups.get(group).stream().mapToLong(offences::count).sum()))
        .toList();
  }

  /** For shapes that name few predicates. Those that name all take over twice as much. */
  @Override
  public DiskNeed diskNeed(ValidationJob job) {
    return new DiskNeed(20, "");
  }
}
