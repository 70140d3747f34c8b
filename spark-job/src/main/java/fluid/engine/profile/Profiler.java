package fluid.engine.profile;

import static java.util.Objects.requireNonNull;

import fluid.engine.analysis.GraphBuilder;
import fluid.engine.analysis.SparkRun;
import fluid.engine.graph.EdgePartition;
import fluid.engine.load.Loaded;
import fluid.engine.load.Loader;
import fluid.engine.load.Needs;
import fluid.engine.load.Needs.Flag;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuning;
import fluid.graph.Inference;
import fluid.graph.Labels;
import fluid.id.Id;
import fluid.id.IdTable;
import fluid.id.Iris;
import fluid.profile.findings.Candidate;
import fluid.profile.findings.Ranking;
import fluid.profile.result.Finding;
import fluid.profile.result.ProfileDetails;
import fluid.profile.result.ProfileTables;
import fluid.profile.result.ProfileTables.LinkHostRow;
import fluid.profile.result.ProfileTables.NamespaceRow;
import fluid.profile.result.ProfileTables.SubclassRow;
import fluid.profile.result.ProfileTables.TypeHostRow;
import fluid.profile.result.ProfileTotals;
import fluid.profile.statistics.ProfileJob;
import fluid.profile.statistics.PropertyStatistics;
import fluid.profile.statistics.ValueText;
import fluid.store.table.Table;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/**
 * Computes the tables of a profile from the edges of a graph:
 *
 * <ol>
 *   <li>One round along the routes tells each edge the types of its object ({@link TermValues}).
 *   <li>Each partition reduces its subjects to their distinct {@link SubjectGroups} of predicates.
 *   <li>If they have too many patterns, only the largest types are {@link DetailedTypes}.
 *   <li>The groups are counted by type and by predicate ({@link TermCounts}), and by both ({@link
 *       PatternCounts}).
 *   <li>Each triple goes to the owner of its object, which has that text ({@link ObjectValues}).
 *       The statistics of values are made there, and join those of the subjects.
 *   <li>The counts give the candidates for findings, and a second pass over the subjects gives
 *       their examples ({@link FindingsTable}).
 * </ol>
 */
final class Profiler {
  /** What the graph must hold. */
  private static final Needs NEEDS =
      Needs.NOTHING
          .withIds(Labels.ALL, true)
          .withNames(Labels.only(List.of(Iris.TYPE)), false)
          .with(Flag.SUBJECT_NAMES)
          .with(Flag.PREDICATE_NAMES)
          .with(Flag.SOURCES)
          .with(Flag.VOCABULARY);

  private static final LiteralCodes CODES = new LiteralCodes();

  private final Scope scope;
  private final Tuning tuning;
  private final ProfileJob job;
  private final Loader.Read read;
  private final Loaded loaded;
  private final SparkRun run;

  /**
   * The statements of {@code loaded} are in the partitions of the edges, and have what inference
   * adds.
   */
  private Profiler(SparkRun run, ProfileJob job, Loader.Read read, Loaded loaded) {
    this.run = run;
    this.scope = run.scope();
    this.tuning = run.tuning();
    this.job = job;
    this.read = read;
    this.loaded = loaded;
  }

  /** Reads the input, and hands over the tables. */
  static ProfileDetails run(ProfileJob job, SparkRun run) {
    boolean infers = job.inference() == Inference.INSIDE;
    Loader.Read read =
        run.read(
            infers ? NEEDS.beforeInference() : NEEDS,
            new ProfileRead(job.language(), infers, CODES));
    GraphBuilder.Built built =
        run.graphs(run.scope(), job.growth(), true)
            .build(read.loaded(), NEEDS, job.inference(), job.types());
    return new Profiler(run, job, read, built.loaded()).putAll(built.edges());
  }

  private ProfileDetails putAll(Shards<EdgePartition> built) {
    Shards<EdgePartition> edges = scope.keepOnUse(built);
    TypeSets typeSets = TypeSets.of(scope, edges, loaded.hubs().size() > 0);
    Shards<OwnRowValues> own =
        edges.zip(
            TermValues.keep(
                scope, edges, loaded.hubs(), typeSets, table(ProfileRead.LITERAL_TARGETS), CODES),
            OwnRowValues::new);
    run.progress().phase("Counting");
    Shards<SubjectValues> values = withHubs(own, typeSets.hubs());
    Shards<Targets> targets =
        scope.keepOnUse(Targets.of(scope, values.map(SubjectValues::values), typeSets.table()));
    long statements = read.report().statements();
    DetailedTypes detailed;
    Shards<TermCounts> terms;
    Shards<PatternCounts> patterns;
    try (Scope work = scope.inner()) {
      Shards<SubjectGroups> groups = work.keepOnUse(values.map(SubjectGroups::new));
      detailed = DetailedTypes.find(work, groups, targets, job.patternLimit(statements));
      ValuePass pass =
          new ValuePass(
              work,
              own,
              SubjectTypes.of(work, own, typeSets, targets, detailed),
              typeSets.hubs(),
              loaded,
              table(ProfileRead.OBJECTS));
      patterns =
          merge(
              List.of(
                  groups.zip(targets, detailed.leftOut(), PatternSender::new), pass.statistics()),
              tuning.partitions(detailed.rows(), scope.spark().defaultParallelism()));
      terms = countTerms(groups.zip(targets, TermCounts::sender), pass.distinctObjects());
      if (job.values()) {
        put(ProfileTables.DEGREES, pass.degrees());
        putTextCounts(work, pass.textCounts(), edges, typeSets.hubs(), terms);
      }
    }
    ProfileTotals totals =
        terms.map(TermCounts::totals).collect().stream().reduce(ProfileTotals::plus).orElseThrow();

    run.progress().phase("Writing the profile");
    Shards<PatternCounts.Named> named =
        patterns.zip(names(scope, patterns.map(PatternCounts::terms), terms), PatternCounts::named);
    putTerms(terms);
    putPatterns(named);
    run.putVocabulary(
        loaded,
        ProfileTables.SUBCLASSES,
        triple ->
            Stream.of(new SubclassRow(triple.subject(), triple.object()))
                .filter(row -> triple.predicate().equals(Iris.SUB_CLASS_OF))
                .iterator());

    run.progress().phase("Finding examples");
    List<Candidate> shortlist =
        FindingsTable.shortlist(scope, named, terms, table(ProfileRead.DEFINITIONS), totals);
    Ranking ranking =
        new Ranking(
            shortlist,
            shortlist.isEmpty()
                ? List.of()
                : FindingsTable.evidence(scope, values, targets, shortlist));
    run.progress().phase("Writing values and findings");
    put(
        ProfileTables.FINDINGS,
        job.values() ? putValuesAndExamples(named, ranking) : ranking.rowsWithoutExamples());
    return job.details(totals, statements, detailed.from());
  }

  private Shards<SubjectValues> withHubs(Shards<OwnRowValues> own, Shards<OwnedHubs> hubs) {
    Shards<SubjectValues> values = own.map(part -> part);
    return loaded.hubs().size() == 0
        ? values
        : Shards.concat(List.of(values, HubValues.keep(scope, own, hubs).map(part -> part)));
  }

  private Shards<PatternCounts> merge(List<Shards<Sender>> senders, int partitions) {
    try (Scope work = scope.inner()) {
      return scope.keep(work.shuffle(Shards.concat(senders), partitions).map(PatternCounts::new));
    }
  }

  private Shards<TermCounts> countTerms(Shards<Sender> ofSubjects, Shards<Sender> ofObjects) {
    try (Scope work = scope.inner()) {
      Shards<Sender> senders = Shards.concat(List.of(ofSubjects, ofObjects));
      return scope.keep(
          work.shuffle(senders, loaded.partitions()).zip(loaded.names(), TermCounts::new));
    }
  }

  /** The answers of {@link TermCounts#answer}. */
  private static Shards<Inbox> names(
      Scope scope, Shards<IdTable> wanted, Shards<TermCounts> terms) {
    Shards<Inbox> questions = scope.shuffle(wanted.map(Lookup::sendQuestions), terms.count());
    return scope.shuffle(
        terms.zip(questions, (part, asked) -> asked.forward(part::answer)), wanted.count());
  }

  private void putTextCounts(
      Scope work,
      List<Shards<TextCounts>> ofTerms,
      Shards<EdgePartition> edges,
      Shards<OwnedHubs> hubs,
      Shards<TermCounts> terms) {
    List<Shards<TextCounts>> parts = new ArrayList<>(ofTerms);
    parts.addAll(
        SourceHosts.count(work, edges, hubs, loaded, infers(), table(ProfileRead.GRAPH_HOSTS)));
    Shards<TextCounts> counts = TextCounts.merge(work, parts, edges.count());
    Shards<Inbox> names = names(work, counts.map(TextCounts::terms), terms);
    put(ProfileTables.HOSTS, counts.flatMap(TextCounts::hostRows));
    put(
        ProfileTables.TYPE_HOSTS,
        rows(counts, names, TextCounts.Counted.TYPE_HOSTS, TypeHostRow::new));
    put(
        ProfileTables.TYPE_NAMESPACES,
        rows(counts, names, TextCounts.Counted.TYPE_NAMESPACES, NamespaceRow::new));
    put(
        ProfileTables.LINK_HOSTS,
        rows(
            counts,
            names,
            TextCounts.Counted.LINK_HOSTS,
            (predicate, host, triples) ->
                new LinkHostRow(requireNonNull(predicate), host, triples)));
  }

  private static <R> JavaRDD<R> rows(
      Shards<TextCounts> counts,
      Shards<Inbox> names,
      TextCounts.Counted counted,
      TextCounts.RowMaker<R> maker) {
    return counts
        .zip(names, (part, answers) -> part.rows(counted, answers, maker))
        .flatMap(rows -> rows);
  }

  private void putTerms(Shards<TermCounts> terms) {
    try (Scope work = scope.inner()) {
      Shards<Inbox> labels =
          Lookup.all(work, terms.map(TermCounts::labelled), table(ProfileRead.LABELS));
      put(ProfileTables.TYPES, terms.zip(labels, TermCounts::typeRows).flatMap(rows -> rows));
      put(
          ProfileTables.PREDICATES,
          terms.zip(labels, TermCounts::predicateRows).flatMap(rows -> rows));
    }
  }

  private void putPatterns(Shards<PatternCounts.Named> named) {
    boolean withValues = job.values();
    put(ProfileTables.PROPERTIES, named.flatMap(part -> part.propertyRows()));
    put(
        ProfileTables.PATTERNS,
        named.flatMap(
            part ->
                part.detailed(true)
                    .flatMap(PropertyStatistics::patternRows)
                    .map(row -> withValues ? row : row.withoutValues())
                    .iterator()));
    put(
        ProfileTables.LITERALS,
        named.flatMap(
            part -> part.ofAllSubjects().flatMap(PropertyStatistics::literalRows).iterator()));
  }

  /**
   * One look-up fetches the texts of the commonest values and of the examples. Returns the
   * findings.
   */
  private List<Finding> putValuesAndExamples(Shards<PatternCounts.Named> named, Ranking ranking) {
    put(
        ProfileTables.HISTOGRAMS,
        named.flatMap(
            part -> part.detailed(false).flatMap(PropertyStatistics::histogramRows).iterator()));
    IdTable ofExamples = new IdTable();
    ranking.examples().forEach(example -> ofExamples.add(example.object()));
    Shards<IdTable> wanted =
        Shards.concat(
            List.of(
                named.map(PatternCounts.Named::commonestValues), scope.broadcast(ofExamples, 1)));
    Shards<Map<Id, String>> texts =
        Lookup.any(scope, wanted, table(ProfileRead.OBJECTS)).map(Profiler::cutTexts);
    put(
        ProfileTables.VALUES,
        named
            .zip(
                texts.slice(0, named.count()),
                (part, known) ->
                    part.detailed(false)
                        .flatMap(
                            property -> property.valueRows(id -> requireNonNull(known.get(id))))
                        .iterator())
            .flatMap(rows -> rows));
    Map<Id, String> objects = texts.slice(named.count(), texts.count()).collect().get(0);
    return ranking.examples().isEmpty()
        ? List.of()
        : ranking.rows(
            ExampleTexts.fetch(
                loaded, infers(), ranking.examples(), objects, table(ProfileRead.OBJECTS)));
  }

  private static Map<Id, String> cutTexts(Inbox entries) {
    Map<Id, String> texts = new HashMap<>();
    entries.forEach(
        entry -> {
          Id id = new Id(entry.getLong(), entry.getLong());
          texts.put(id, ValueText.cut(id, entry.getText()));
        });
    return texts;
  }

  private boolean infers() {
    return job.inference() == Inference.INSIDE;
  }

  private <R extends Serializable> void put(Table<R> table, List<R> rows) {
    run.sink().put(null, table, rows);
  }

  private Shards<Inbox> table(int index) {
    return read.extraTables().get(index);
  }

  private <R extends Serializable> void put(Table<R> table, JavaRDD<R> rows) {
    run.sink().put(null, table, rows);
  }
}
