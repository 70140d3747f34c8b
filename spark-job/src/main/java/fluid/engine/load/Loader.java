package fluid.engine.load;

import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuning;
import fluid.engine.shuffle.Tuples;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.option.BlankNodeScope;
import fluid.read.ReadReport;
import fluid.read.ReadTask;
import fluid.read.Statements;
import fluid.spark.StatementSource;
import fluid.spark.faults.Checksummed;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the input in one Spark job, and shuffles it by subject. If a sample shows hubs, or the
 * partitions turn out too large, the statements are shuffled once more. If blank nodes turn out to
 * have another scope than was assumed, the input is read once more.
 */
public final class Loader {
  /** A subject is taken for a hub if it is sampled this often. */
  private static final int SAMPLES_OF_A_HUB = 32;

  private Loader() {}

  /**
   * All that the read found.
   *
   * @param rejected records of four texts: the cells of the table {@code rejected}
   * @param extraTables the lookup tables of the {@link ReadExtension}, if there is one
   */
  public record Read(
      Loaded loaded, ReadReport report, Shards<Inbox> rejected, List<Shards<Inbox>> extraTables) {}

  /** What is frequent in one partition of the sample, and the sum of the reports sent there. */
  private record SampleResult(IdList hubs, IdList largeSources, TaskReport report)
      implements Serializable {}

  public static Read read(
      Scope scope,
      Tuning tuning,
      Needs needs,
      @Nullable ReadExtension extension,
      Statements data,
      Optional<Statements> vocabulary) {
    int cores = scope.spark().defaultParallelism();
    long estimate = data.estimate() + vocabulary.map(Statements::estimate).orElse(0L);
    Channels channels =
        new Channels(
            estimate == 0 ? cores : tuning.partitions(estimate, cores),
            extension == null ? 0 : extension.tables());
    ReadPlan plan = new ReadPlan(tuning, needs, extension, channels);

    BlankNodeScope likely = data.likelyBlankNodes();
    Scope trial = scope.inner();
    Pass pass = plan.read(trial, data, vocabulary, likely, true);
    List<Statements> inputs = Stream.concat(Stream.of(data), vocabulary.stream()).toList();
    BlankNodeScope found =
        new ShuffledEvidence(
                trial, tuning, channels.mentions().of(pass.all()), pass.total().mentions(), inputs)
            .meantScope();
    BlankNodeScope settled = data.assuming(found).blankNodes();
    if (settled != likely) {
      trial.close();
      pass = plan.read(scope, data, vocabulary, settled, false);
    }
    Shards<Inbox> all = pass.all();
    List<SampleResult> results = pass.results();
    TaskReport total = pass.total();
    IdTable hubs = gather(results, SampleResult::hubs);
    Loaded loaded =
        new Loaded(
            channels.statements().of(all),
            TermEntries.table(channels.names(), all),
            channels.axioms().of(all),
            new IdTable(),
            gather(results, SampleResult::largeSources),
            total.packed(),
            total.axioms());
    long size = Math.max(total.packed(), total.axioms());
    if (tuning.overflows(size, loaded.partitions())) {
      loaded = loaded.spread(scope, tuning.partitions(size, cores), hubs);
    } else if (hubs.size() > 0) {
      loaded = loaded.spread(scope, loaded.partitions(), hubs);
    }
    List<Shards<Inbox>> extraTables = new ArrayList<>();
    for (Channels.Channel table : channels.extraTables()) {
      Shards<Inbox> entries = TermEntries.table(table, all);
      boolean fits = entries.count() == loaded.partitions();
      extraTables.add(fits ? entries : Lookup.resize(scope, entries, loaded.partitions()));
    }
    return new Read(
        loaded, total.overall().withScope(settled), channels.rejected().of(all), extraTables);
  }

  /** One read of the input: its shuffle, and what the driver has learnt. */
  private record Pass(Shards<Inbox> all, List<SampleResult> results, TaskReport total) {}

  /** What every pass reads, and where it sends that. */
  private record ReadPlan(
      Tuning tuning, Needs needs, @Nullable ReadExtension extension, Channels channels) {
    Pass read(
        Scope scope,
        Statements data,
        Optional<Statements> vocabulary,
        BlankNodeScope blankNodes,
        boolean checksScope) {
      long sampleEvery = Math.max(1, tuning.hubSize() / SAMPLES_OF_A_HUB);
      long hubSamples = tuning.hubSize() / sampleEvery;
      List<Shards<Sender>> readers = new ArrayList<>();
      readers.add(
          pack(scope, data.assuming(blankNodes), settings(false, checksScope, sampleEvery)));
      vocabulary.ifPresent(
          files ->
              readers.add(pack(scope, files.assuming(blankNodes), settings(true, checksScope, 1))));
      Shards<Inbox> all =
          scope.shuffle(Shards.concat(readers), channels.total(), channels.partitions());

      List<SampleResult> results =
          channels
              .samples()
              .of(all)
              .zip(channels.reports().of(all), (sample, sent) -> evaluate(sample, hubSamples, sent))
              .collect();
      TaskReport total = sum(results.stream().map(SampleResult::report).toList());
      total.data().plus(total.vocabulary()).check(data.maxRejected());
      return new Pass(all, results, total);
    }

    private Packer.Settings settings(
        boolean vocabularyOnly, boolean checksScope, long sampleEvery) {
      return new Packer.Settings(
          needs, extension, channels, vocabularyOnly, checksScope, sampleEvery);
    }
  }

  private static Shards<Sender> pack(Scope scope, Statements input, Packer.Settings settings) {
    return Shards.of(
        StatementSource.of(input)
            .read(
                scope.spark(),
                reader -> List.<Sender>of(new Reading(reader, settings)).iterator()));
  }

  private static SampleResult evaluate(Inbox sample, long hubSamples, Inbox reports) {
    List<Tuples> counts = List.of(new Tuples(1), new Tuples(1));
    List<IdList> frequent = List.of(new IdList(), new IdList());
    IdList id = new IdList(1);
    sample.forEach(
        block -> {
          id.set(0, block.getLong(), block.getLong());
          int position = block.getInt();
          Tuples seen = counts.get(position);
          if (seen.count(seen.add(id, 1)) == hubSamples) {
            frequent.get(position).add(id.hi(0), id.lo(0));
          }
        });
    List<TaskReport> received = new ArrayList<>();
    reports.forEach(block -> received.add((TaskReport) Checksummed.fromBytes(block.getBytes())));
    return new SampleResult(
        frequent.get(Packer.SUBJECT), frequent.get(Packer.SOURCE), sum(received));
  }

  private static IdTable gather(List<SampleResult> results, Function<SampleResult, IdList> part) {
    IdTable all = new IdTable();
    for (SampleResult result : results) {
      IdList ids = part.apply(result);
      for (int i = 0; i < ids.size(); i++) {
        all.add(ids, i);
      }
    }
    return all;
  }

  private static TaskReport sum(List<TaskReport> reports) {
    return reports.stream()
        .sorted(Comparator.comparingInt(TaskReport::task))
        .reduce(TaskReport::plus)
        .orElse(TaskReport.NONE);
  }

  private static final class Reading implements Sender {
    private final ReadTask.Reader reader;
    private final Packer.Settings settings;
    private @Nullable Packer packer;

    Reading(ReadTask.Reader reader, Packer.Settings settings) {
      this.reader = reader;
      this.settings = settings;
    }

    @Override
    public boolean sendSome(Outbox out) {
      if (packer == null) {
        packer = new Packer(settings, out);
      }
      try {
        if (reader.readInto(packer)) {
          return true;
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      packer.finish(reader.report());
      return false;
    }
  }
}
