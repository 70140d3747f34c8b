package fluid.engine;

import fluid.input.ReadReport;
import fluid.input.Statements;
import fluid.language.model.Inference;
import fluid.language.plan.Job;
import fluid.language.plan.Plan;
import fluid.reference.Analyzer;
import fluid.reference.Classifier;
import fluid.reference.Dataset;
import fluid.reference.Graph;
import fluid.reference.ModelTables;
import fluid.spark.TableSink;
import fluid.summary.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** Computes summaries in memory, on the calling thread. It starts no SparkContext. */
public final class SequentialEngine implements Engine {
  private final Progress progress;

  public SequentialEngine(Progress progress) {
    this.progress = progress;
  }

  @Override
  public Outcome summarize(
      Job job, Statements data, Optional<Statements> vocabulary, TableSink tables) {
    Dataset dataset = new Dataset();
    ReadReport read = read(dataset, data, vocabulary);
    Map<String, Integer> rounds = new HashMap<>();
    OptionalLong inferred = OptionalLong.empty();
    for (Plan plan : job.plans()) {
      Graph graph;
      if (plan.inference() == Inference.INSIDE) {
        progress.phase("Inferring");
        Analyzer before = new Analyzer(dataset);
        job.checkGrowth(before.leastGrowth(), read.statements());
        graph = dataset.inferred();
        inferred = OptionalLong.of(graph.size() - before.stated());
        job.checkGrowth(inferred.getAsLong(), read.statements());
      } else {
        graph =
            plan.inference() == Inference.NONE ? dataset.asStated() : dataset.withoutVocabulary();
      }
      rounds.putAll(summarize(job, plan, graph, tables));
    }
    if (job.usesVocabulary()) {
      tables.put(null, Table.VOCABULARY, dataset.vocabularyRows());
    }
    List<Object[]> rejected = dataset.rejectedRows();
    if (!rejected.isEmpty()) {
      tables.put(null, Table.REJECTED, rejected);
    }
    return new Outcome(read, rounds, inferred);
  }

  /** Hands over the tables of a plan's models, and returns the rounds that they took. */
  private Map<String, Integer> summarize(Job job, Plan plan, Graph graph, TableSink tables) {
    progress.phase("Classifying");
    Classifier classifier = new Classifier(job, plan, graph);
    Map<String, Integer> rounds = new HashMap<>();
    for (Plan.Goal goal : plan.goals()) {
      String name = goal.model().name();
      progress.phase("Writing " + name);
      new ModelTables(job, classifier, goal)
          .forEach((table, rows) -> tables.put(goal.model(), table, rows));
      classifier.rounds(goal).ifPresent(taken -> rounds.put(name, taken));
    }
    return rounds;
  }

  @Override
  public Analyzed analyze(Statements data, Optional<Statements> vocabulary) {
    Dataset dataset = new Dataset();
    ReadReport read = read(dataset, data, vocabulary);
    progress.phase("Analyzing");
    return new Analyzed(read, new Analyzer(dataset).analyze());
  }

  private ReadReport read(Dataset dataset, Statements data, Optional<Statements> vocabulary) {
    progress.phase("Reading");
    ReadReport read = data.readInto(dataset.dataSink());
    read.check();
    if (vocabulary.isEmpty()) {
      return read;
    }
    ReadReport extra = vocabulary.get().readInto(dataset.vocabularySink());
    extra.check();
    return read.plus(extra.withoutStatements());
  }
}
