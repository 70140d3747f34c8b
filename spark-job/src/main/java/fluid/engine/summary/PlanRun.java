package fluid.engine.summary;

import fluid.engine.analysis.GraphBuilder;
import fluid.engine.analysis.SparkRun;
import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.Graph;
import fluid.engine.graph.RowSources;
import fluid.engine.load.Loaded;
import fluid.engine.load.Needs;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Shards;
import fluid.engine.summary.classify.Classifier;
import fluid.engine.summary.tables.ClassifiedModel;
import fluid.engine.summary.tables.TableWriter;
import fluid.graph.Inference;
import fluid.summary.language.model.Payload;
import fluid.summary.language.plan.Plan;
import fluid.summary.language.plan.SummaryJob;
import fluid.summary.result.ClassTally;
import fluid.summary.result.SummaryDetails;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Builds the graph of one plan, runs its steps, and writes each model as soon as it is known. */
record PlanRun(SparkRun run, Scope scope, SummaryJob job, Plan plan) {
  /** A large run frees the read as soon as its {@code last} plan has a graph. */
  List<SummaryDetails> summarize(Loaded input, boolean last) {
    Needs needs = PlanNeeds.of(job, plan);
    GraphBuilder.Built built =
        run.graphs(scope, job.growth(), listsEdges())
            .build(input, needs, plan.inference(), plan.types());
    Loaded loaded = built.loaded();
    Shards<EdgePartition> edges = scope.keepOnUse(built.edges());
    Shards<RowSources> sources = RowSources.of(edges, loaded, plan.inference() != Inference.NONE);
    if (last && run.isLarge()) {
      if (plan.goals().stream().anyMatch(goal -> goal.model().has(Payload.SOURCES))) {
        sources = scope.keep(sources);
      } else {
        scope.compute(edges);
      }
      loaded = loaded.withNames(scope.sent(Lookup.resize(scope, loaded.names(), edges.count())));
      run.freeRead();
    }
    Graph graph = Graph.of(scope, edges, needs, loaded.hubs().size() > 0);
    Classifier classifier = new Classifier(scope, run.tuning(), job, plan, graph);
    return classify(classifier, loaded, sources, built.inferred());
  }

  private boolean listsEdges() {
    return job.structure()
        || plan.goals().stream()
            .map(Plan.Goal::model)
            .anyMatch(model -> model.has(Payload.PROPERTIES) || model.has(Payload.LINKS));
  }

  private List<SummaryDetails> classify(
      Classifier classifier, Loaded loaded, Shards<RowSources> sources, OptionalLong inferred) {
    List<SummaryDetails> summaries = new ArrayList<>();
    List<List<Integer>> doneWith = doneWith();
    boolean announced = false;
    for (int step = 0; step < plan.steps().size(); step++) {
      if (!announced) {
        run.progress().phase("Classifying");
      }
      announced = true;
      classifier.run(step);
      for (Plan.Goal goal : plan.goals()) {
        if (goal.step() == step) {
          run.progress().phase("Writing " + goal.model().name());
          announced = false;
          ClassTally classes =
              new TableWriter(run, new ClassifiedModel(job, loaded, sources, classifier, goal))
                  .putAll();
          summaries.add(
              SummaryDetails.of(job, goal.model(), classes, classifier.rounds(goal), inferred));
        }
      }
      doneWith.get(step).forEach(classifier::release);
    }
    return summaries;
  }

  /** For each step, the steps whose results can be released once it has run. */
  private List<List<Integer>> doneWith() {
    int[] lastUse = new int[plan.steps().size()];
    List<List<Integer>> done = new ArrayList<>();
    for (int step = 0; step < lastUse.length; step++) {
      done.add(new ArrayList<>());
      lastUse[step] = step;
      for (int input : plan.step(step).inputs()) {
        lastUse[input] = step;
      }
    }
    for (Plan.Goal goal : job.structure() ? plan.goals() : List.<Plan.Goal>of()) {
      goal.relations().keySet().forEach(s -> lastUse[s] = Math.max(lastUse[s], goal.step()));
    }
    for (int step = 0; step < lastUse.length; step++) {
      done.get(lastUse[step]).add(step);
    }
    return done;
  }
}
