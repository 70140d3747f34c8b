package fluid;

import fluid.action.Analyze;
import fluid.action.Cluster;
import fluid.action.Failures;
import fluid.action.Request;
import fluid.action.Summarize;
import fluid.error.UsageException;
import fluid.io.Location;
import fluid.spark.Datasets;
import fluid.summary.StoredSummary;
import fluid.use.report.Report;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Summarizes an RDF graph on the caller's Spark session, which it never stops or reconfigures.
 *
 * <pre>{@code
 * try (Summary summary = Fluid.on(spark).read("crawl/").model("schemex").summarize()) {
 *   summary.classes().show();
 * }
 * }</pre>
 *
 * <p>Each option means what the command's option of that name means, and takes the same words.
 * Those that the command lets you repeat add up here too. The final call checks them before any
 * work starts, and throws a {@link UsageException} if one is wrong; a run that fails on its data
 * throws a {@link fluid.error.FluidException}. Phases and notices go to the logger {@code fluid}.
 *
 * <p>An instance is for one thread.
 */
public final class Fluid {
  private final SparkSession spark;
  private final Request request = new Request();

  private Fluid(SparkSession spark) {
    this.spark = spark;
  }

  /** Starts a request. */
  public static Fluid on(SparkSession spark) {
    return new Fluid(spark);
  }

  /** Opens the summary in DIR/MODEL, or the only one in DIR. Reads no table yet. */
  public static Summary load(SparkSession spark, String path) {
    Location folder = Location.of(path, Datasets.context(spark).hadoopConfiguration());
    return new Summary(spark, StoredSummary.open(folder));
  }

  /** Writes one HTML page that shows all summaries in a folder side by side. */
  public static void report(SparkSession spark, String folder, String file, boolean overwrite) {
    Cluster cluster = on(spark).cluster();
    List<StoredSummary> summaries = StoredSummary.openAll(Location.of(folder, cluster.hadoop()));
    Failures.explainedRun(() -> Report.write(summaries, cluster.hadoop(), file, overwrite));
  }

  /** Adds a file, folder or glob to the input. */
  public Fluid read(String path) {
    return read(List.of(path));
  }

  /** Adds files, folders or globs to the input. */
  public Fluid read(List<String> paths) {
    request.read.paths.addAll(paths);
    return this;
  }

  /**
   * Takes the input from a Dataset instead of files. Its text columns are {@code subject}, {@code
   * predicate}, {@code object} and optionally {@code source} or {@code graph}.
   */
  public Fluid read(Dataset<Row> triples) {
    request.read.dataset = triples;
    return this;
  }

  /** Adds a model: a name, {@code all}, a relation, or {@code NAME=RELATION}. */
  public Fluid model(String model) {
    request.models.models.add(model);
    return this;
  }

  /** The chain length of the named models. */
  public Fluid k(int length) {
    request.models.k = length;
    return this;
  }

  /** Adds predicates that {@code tran} follows, as IRIs or {@code prefix:name}. */
  public Fluid labels(List<String> predicates) {
    request.models.labels.addAll(predicates);
    return this;
  }

  /** Adds a prefix, for relations, labels and later queries. */
  public Fluid prefix(String name, String namespace) {
    request.models.prefixes = request.models.prefixes.with(name, namespace);
    return this;
  }

  /** {@code none}, {@code inside} or {@code outside}, in place of each model's own. */
  public Fluid inference(String inference) {
    request.models.inference = inference;
    return this;
  }

  /** Adds a file, folder or glob whose RDFS triples join the vocabulary graph. */
  public Fluid vocabulary(String path) {
    request.read.vocabulary.add(path);
    return this;
  }

  /** Which vertices are reported: {@code subjects}, {@code resources} or {@code all}. */
  public Fluid vertices(String vertices) {
    request.vertices = vertices;
    return this;
  }

  /** Adds payloads, separated by commas, in place of each model's own: {@code members,sources}. */
  public Fluid payload(String payloads) {
    request.models.payloads.addAll(List.of(payloads.split(",", -1)));
    return this;
  }

  /** Whether to give the table {@code structure} and the lists in {@code classes}. */
  public Fluid structure(boolean structure) {
    request.structure = structure;
    return this;
  }

  /** Where a blank node label means one node: in a {@code file}, or {@code global}. */
  public Fluid blankNodes(String scope) {
    request.read.blankNodes = scope;
    return this;
  }

  /** Whether to fail at the first irregular or broken line. */
  public Fluid strict(boolean strict) {
    request.read.strict = strict;
    return this;
  }

  /** The character set of text files that do not tell theirs. */
  public Fluid encoding(String charset) {
    request.read.encoding = charset;
    return this;
  }

  /** The syntax of the input files, in place of the guess. */
  public Fluid inputFormat(String syntax) {
    request.read.inputFormat = syntax;
    return this;
  }

  /** The most rounds that a {@code ^*} may take. */
  public Fluid maxRounds(int rounds) {
    request.maxRounds = rounds;
    return this;
  }

  /** The most triples that inference may add. */
  public Fluid maxInferred(long triples) {
    request.maxInferred = triples;
    return this;
  }

  /** {@code spark}, or {@code sequential} to compute on the driver alone. */
  public Fluid engine(String engine) {
    request.engine = engine;
    return this;
  }

  /** Writes the results into this folder. Without one, they stay in Spark's cache. */
  public Fluid output(String folder) {
    request.output = folder;
    return this;
  }

  /** The format of the tables in the output: {@code parquet}, {@code csv} or {@code json}. */
  public Fluid format(String format) {
    request.format = format;
    return this;
  }

  /** Whether to replace earlier results of the same name in the output. */
  public Fluid overwrite(boolean overwrite) {
    request.overwrite = overwrite;
    return this;
  }

  /** Computes the summary of the one model. Close it when you are done with its tables. */
  public Summary summarize() {
    int models = request.models.resolve().size();
    if (models > 1) {
      throw new UsageException("There are " + models + " models, so call summarizeAll().");
    }
    return summarizeAll().values().iterator().next();
  }

  /** Computes all models from one read of the input, and gives them by name in the order asked. */
  public Map<String, Summary> summarizeAll() {
    Map<String, Summary> summaries = new LinkedHashMap<>();
    for (Summarize.Made made : Summarize.run(request, cluster(), LoggedProgress.INSTANCE)) {
      summaries.put(made.summary().manifest().model(), new Summary(spark, made.summary()));
    }
    return Collections.unmodifiableMap(summaries);
  }

  /**
   * Measures what RDFS inference means for the input. The keys are those of {@code analysis.json},
   * which is written if there is an output. Counts are {@code Long}s, all else {@code Double}s.
   */
  public Map<String, Number> analyze() {
    return Analyze.run(request, cluster(), LoggedProgress.INSTANCE);
  }

  private Cluster cluster() {
    return Cluster.of(Datasets.context(spark));
  }
}
