package fluid.run;

import fluid.analysis.Analysis;
import fluid.analysis.RunFacts;
import fluid.engine.analysis.SparkAnalysis;
import fluid.engine.analysis.SparkRun;
import fluid.engine.analysis.WorkingFolders;
import fluid.engine.shuffle.Tuning;
import fluid.option.EngineKind;
import fluid.option.Options;
import fluid.option.Prefixes;
import fluid.option.UnknownPrefix;
import fluid.progress.Progress;
import fluid.read.ReadOptions;
import fluid.read.ReadReport;
import fluid.read.Statements;
import fluid.read.io.Listing;
import fluid.read.io.Location;
import fluid.reference.ReferenceRun;
import fluid.spark.CacheDestination;
import fluid.spark.FolderSink;
import fluid.spark.RddSink;
import fluid.store.Manifest;
import fluid.store.ResultData;
import fluid.store.ResultType;
import fluid.store.commit.OutputRequest;
import fluid.store.format.TableFormat;
import fluid.store.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs an analysis. All that can be checked is checked before the work starts, while Spark starts
 * in the background.
 */
public final class Run<J, D> {
  private final SparkAnalysis<J, D> analysis;
  private final ResultType<D> type;
  private final Request request;
  private final Cluster cluster;
  private final Phases phases;
  private final J job;
  private final TableFormat format;
  private final boolean onSpark;
  private final Input input;
  private final String inputDigest;

  /**
   * The results in the request's output, or else in Spark's cache.
   *
   * @param briefly whether results without an output are only shown once, and then all closed
   */
  public static <J, D> List<ResultData<D>> of(
      SparkAnalysis<J, D> analysis,
      Request request,
      Cluster cluster,
      Progress progress,
      boolean briefly) {
    try (Phases phases = new Phases(progress)) {
      return Failures.explained(() -> planned(analysis, request, cluster, phases).results(briefly));
    }
  }

  /** Takes from the input the prefixes that the options use and nobody has given. */
  private static <J, D> Run<J, D> planned(
      SparkAnalysis<J, D> analysis, Request request, Cluster cluster, Phases phases) {
    try {
      return new Run<>(analysis, request, cluster, phases);
    } catch (UnknownPrefix unknown) {
      Statements input = Input.asWritten(request, cluster.hadoop());
      phases.phase("Looking for " + unknown.name());
      boolean onSpark = request.get(Options.ENGINE) == EngineKind.SPARK;
      String found = PrefixSearch.declarationFor(unknown, input, onSpark ? cluster.spark() : null);
      if (request.get(Options.PREFIX).contains(found)) {
        throw unknown;
      }
      phases.notice("Found --prefix " + found + " in the input. Giving it saves one read.");
      return planned(analysis, request.withPrefix(found), cluster, phases);
    }
  }

  /** Equal for two requests that read the same unchanged files in the same way. */
  public static <J> String inputDigest(Analysis<J, ?> analysis, Request request, Cluster cluster) {
    J job = analysis.plan(request.options(), cluster.hadoop(), Progress.SILENT);
    return new Input(request, analysis, job, cluster.hadoop(), Progress.SILENT).digest();
  }

  private Run(SparkAnalysis<J, D> analysis, Request request, Cluster cluster, Phases phases) {
    this.analysis = analysis;
    this.type = analysis.resultType();
    this.request = request;
    this.cluster = cluster;
    this.phases = phases;
    job = analysis.plan(request.options(), request.subjects(), cluster.hadoop(), phases);
    format = type.format(request.options());
    onSpark = request.get(Options.ENGINE) == EngineKind.SPARK;
    if (onSpark) {
      cluster.warmUp();
    }
    input = new Input(request, analysis, job, cluster.hadoop(), phases);
    inputDigest = input.digest();
  }

  private List<ResultData<D>> results(boolean briefly) throws IOException {
    Optional<String> output = request.get(Options.OUTPUT);
    if (output.isPresent()) {
      try (FolderSink folder = folder(output.get())) {
        return folder.finish(type, compute(folder), this::page);
      }
    }
    if (briefly && (!onSpark || cluster.spark().isLocal())) {
      return inTemporaryFiles();
    }
    try (CacheDestination cache = new CacheDestination(cluster.spark())) {
      return cache.finish(type, compute(cache), this::page);
    }
  }

  /** On one machine these are quicker to read than Spark's cache, and need no Spark. */
  private List<ResultData<D>> inTemporaryFiles() throws IOException {
    Path scratch = Files.createTempDirectory("fluid-");
    scratch.toFile().deleteOnExit();
    FolderSink folder = folder("file:" + scratch.toAbsolutePath());
    try {
      return compute(folder).stream().map(draft -> folder.staged(type, draft)).toList();
    } catch (Throwable failure) {
      folder.close();
      throw failure;
    }
  }

  private FolderSink folder(String output) {
    Set<String> shared =
        type.sharedTables().stream()
            .map(Table::name)
            .filter(table -> analysis.mayShare(job, table))
            .filter(table -> !(input.options().strict() && table.equals(Table.REJECTED.name())))
            .collect(Collectors.toSet());
    return new FolderSink(
        new OutputRequest(
            Location.of(output, cluster.hadoop()),
            request.get(Options.OVERWRITE),
            type,
            analysis.resultNames(job),
            shared,
            inputDigest,
            input.files()),
        format);
  }

  private String page(ResultData<D> result) {
    return analysis.page(result, cluster.backends());
  }

  /** Hands over the tables, and returns the manifests without them. */
  private List<Manifest<D>> compute(RddSink sink) {
    JavaSparkContext spark = onSpark ? startSpark() : null;
    boolean listsRejected = type.tables().contains(Table.REJECTED) && analysis.mayQuote(job);
    Pass<D> first = pass(spark, job, input, sink, listsRejected);
    List<Pass<D>> passes = new ArrayList<>(List.of(first));
    Optional<J> rest = analysis.withoutSubclasses(job);
    if (rest.isPresent() && input.assumedSubclasses(first.read())) {
      Input asWritten = new Input(request, analysis, rest.get(), cluster.hadoop(), Progress.SILENT);
      passes.add(pass(spark, rest.get(), asWritten, sink, false));
    }
    input.comment(quotable(first.read()), phases, whereRejected(listsRejected));
    Prefixes.conflicts(request.options(), first.read().observations().prefixes())
        .forEach(phases::notice);
    List<String> order = analysis.resultNames(job);
    return passes.stream()
        .flatMap(this::manifests)
        .sorted(Comparator.comparing(one -> order.indexOf(type.folderName(one.details()))))
        .toList();
  }

  /** What was computed from one read. */
  private record Pass<D>(ReadOptions reading, ReadReport read, List<D> details) {}

  /** Without Spark, it takes the reference engine. */
  private Pass<D> pass(
      @Nullable JavaSparkContext spark, J part, Input from, RddSink sink, boolean listsRejected) {
    if (spark == null) {
      ReferenceRun run =
          new ReferenceRun(from.data(), from.vocabulary(), from::assumedSubclasses, sink, phases);
      List<D> details = analysis.compute(part, run);
      if (listsRejected) {
        run.putRejected();
      }
      return new Pass<>(from.options(), run.report(), details);
    }
    Tuning tuning = Tuning.of(spark.getConf());
    try (SparkRun run =
        new SparkRun(
            spark, tuning, from.data(), from.vocabulary(), from::assumedSubclasses, sink, phases)) {
      List<D> details = analysis.compute(part, run);
      if (listsRejected) {
        run.putRejected();
      }
      return new Pass<>(from.options(), run.report(), details);
    }
  }

  private Stream<Manifest<D>> manifests(Pass<D> pass) {
    List<String> vocabulary = Listing.anchored(request.get(Options.VOCABULARY), cluster.hadoop());
    RunFacts facts =
        new RunFacts(
            Listing.anchored(request.paths(), cluster.hadoop()),
            inputDigest,
            request.options().without(Options.VOCABULARY).withAll(Options.VOCABULARY, vocabulary),
            pass.reading(),
            quotable(pass.read()),
            phases.timings(),
            phases.notices());
    return pass.details().stream().map(one -> facts.manifest(type, one));
  }

  /** The reason for a rejected line may quote it. */
  private ReadReport quotable(ReadReport read) {
    return analysis.mayQuote(job) ? read : read.withoutExamples();
  }

  /** Warns if the data will not fit the disk of a local Spark. */
  private JavaSparkContext startSpark() {
    phases.phase("Starting Spark");
    JavaSparkContext spark = cluster.spark();
    phases.labelJobsOf(spark);
    if (spark.isLocal()) {
      analysis
          .diskNeed(job)
          .warning(input.data().estimate(), WorkingFolders.of(spark.getConf()))
          .ifPresent(phases::notice);
    }
    return spark;
  }

  private String whereRejected(boolean listed) {
    if (!listed) {
      return "'fluid profile --output DIR' lists all in its table 'rejected'.";
    }
    return request.options().has(Options.OUTPUT)
        ? "The table 'rejected' lists all."
        : "With --output, the table 'rejected' lists all.";
  }
}
