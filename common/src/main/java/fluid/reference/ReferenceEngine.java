package fluid.reference;

import fluid.input.ReadReport;
import fluid.input.Statements;
import fluid.language.model.Inference;
import fluid.language.model.Model;
import fluid.language.plan.Job;
import fluid.language.plan.Plan;
import fluid.summary.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads statements into memory and computes their summaries, on the calling thread. */
public final class ReferenceEngine {
  /** Takes the tables. The model is null for a table of the whole run. */
  public interface RowSink {
    void put(@Nullable Model model, Table table, Iterable<Object[]> rows);
  }

  /**
   * What a manifest needs to know besides the tables.
   *
   * @param rounds by model name, where it has a {@code ^*}: the most rounds that one took
   * @param inferred the number of triples that inference added, if a model infers inside
   */
  public record Figures(ReadReport read, Map<String, Integer> rounds, OptionalLong inferred) {}

  private final Consumer<String> phases;

  /** {@code phases} is told the name of each phase as it starts, such as "Reading". */
  public ReferenceEngine(Consumer<String> phases) {
    this.phases = phases;
  }

  /** Of the optional {@code vocabulary}, only the RDFS triples count. */
  public Figures summarize(
      Job job, Statements data, Optional<Statements> vocabulary, RowSink tables) {
    Dataset dataset = new Dataset();
    ReadReport read = read(dataset, data, vocabulary);
    Map<String, Integer> rounds = new HashMap<>();
    OptionalLong inferred = OptionalLong.empty();
    for (Plan plan : job.plans()) {
      Graph graph;
      if (plan.inference() == Inference.INSIDE) {
        phases.accept("Inferring");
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
    return new Figures(read, rounds, inferred);
  }

  /** Hands over the tables of a plan's models, and returns the rounds that they took. */
  private Map<String, Integer> summarize(Job job, Plan plan, Graph graph, RowSink tables) {
    phases.accept("Classifying");
    Classifier classifier = new Classifier(job, plan, graph);
    Map<String, Integer> rounds = new HashMap<>();
    for (Plan.Goal goal : plan.goals()) {
      String name = goal.model().name();
      phases.accept("Writing " + name);
      new ModelTables(job, classifier, goal)
          .forEach((table, rows) -> tables.put(goal.model(), table, rows));
      classifier.rounds(goal).ifPresent(taken -> rounds.put(name, taken));
    }
    return rounds;
  }

  /** Fills the dataset, and fails if a file does not parse. */
  public ReadReport read(Dataset dataset, Statements data, Optional<Statements> vocabulary) {
    phases.accept("Reading");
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
