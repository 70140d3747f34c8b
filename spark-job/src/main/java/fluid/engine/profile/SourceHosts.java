package fluid.engine.profile;

import static java.util.Objects.requireNonNull;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.RowSources;
import fluid.engine.graph.Subgraphs;
import fluid.engine.load.Loaded;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The distinct pairs of a subject and a source in one partition, to count by the source's host. */
final class SourceHosts implements Serializable {
  private static final long serialVersionUID = 1;

  private final IdTable sources = new IdTable();

  /** A row in the high half, and a source. Repeats are few. */
  private final long[] pairs;

  private SourceHosts(RowSources all) {
    pairs = new long[all.sources().size()];
    Arrays.setAll(pairs, pair -> (long) all.row(pair) << 32 | sources.add(all.sources(), pair));
  }

  /**
   * The graph names of each host, and the instances of each type that have a source there.
   *
   * @param hosts the table {@link ProfileRead#GRAPH_HOSTS}
   */
  static List<Shards<TextCounts>> count(
      Scope scope,
      Shards<EdgePartition> edges,
      Shards<OwnedHubs> hubs,
      Loaded loaded,
      boolean withoutAxioms,
      Shards<Inbox> hosts) {
    if (hosts.sum(entries -> entries.hasRecord() ? 1L : 0L) == 0) {
      return List.of();
    }
    Shards<SourceHosts> parts =
        scope.keepOnUse(RowSources.of(edges, loaded, withoutAxioms).map(SourceHosts::new));
    Shards<Inbox> answers = Lookup.any(scope, parts.map(part -> part.sources), hosts);
    List<Shards<TextCounts>> counts =
        new ArrayList<>(
            List.of(
                hosts.map(SourceHosts::countGraphs),
                parts.zip(edges, answers, SourceHosts::countOwnRows)));
    if (loaded.hubs().size() > 0) {
      counts.add(
          scope
              .shuffle(parts.zip(edges, answers, SourceHosts::sendHubs), edges.count())
              .zip(hubs, SourceHosts::countHubs));
    }
    return counts;
  }

  private static TextCounts countGraphs(Inbox hosts) {
    IdTable graphs = new IdTable();
    TextCounts counts = new TextCounts();
    int any = counts.terms().add(ValueIds.ANY_TYPE);
    hosts.forEach(
        entry -> {
          boolean isNew = graphs.addNew(entry.getLong(), entry.getLong());
          counts.add(
              counts.label(TextCounts.Counted.GRAPH_HOSTS, entry.getText()), any, isNew ? 1 : 0);
        });
    return counts;
  }

  private TextCounts countOwnRows(EdgePartition edges, Inbox hosts) {
    TextCounts counts = new TextCounts();
    int type = Subgraphs.typePredicate(edges);
    IdList types = new IdList();
    int last = IdTable.ABSENT;
    for (long pair : withHosts(hosts, host -> counts.label(TextCounts.Counted.TYPE_HOSTS, host))) {
      int row = (int) (pair >>> 32);
      if (row < edges.ownRows()) {
        counts.addInstance(
            (int) pair, row == last ? types : Subgraphs.types(edges, row, type, types));
        last = row;
      }
    }
    return counts;
  }

  /** A hub may have one host in several partitions, so these meet where the hub belongs. */
  private Sender sendHubs(EdgePartition edges, Inbox hosts) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    long[] distinct =
        withHosts(hosts, host -> numbers.computeIfAbsent(host, unused -> numbers.size()));
    List<String> names = List.copyOf(numbers.keySet());
    return Sender.once(
        out -> {
          for (long pair : distinct) {
            int row = (int) (pair >>> 32);
            if (row >= edges.ownRows()) {
              out.toPartitionOf(edges.ids().hi(row), edges.ids().lo(row))
                  .putText(names.get((int) pair));
            }
          }
        });
  }

  private static TextCounts countHubs(Inbox pairs, OwnedHubs hubs) {
    TextCounts counts = new TextCounts();
    Map<Id, BitSet> seen = new HashMap<>();
    pairs.forEach(
        pair -> {
          Id hub = new Id(pair.getLong(), pair.getLong());
          seen.computeIfAbsent(hub, unused -> new BitSet())
              .set(counts.label(TextCounts.Counted.TYPE_HOSTS, pair.getText()));
        });
    seen.forEach(
        (hub, labels) ->
            labels.stream()
                .forEach(
                    label ->
                        counts.addInstance(label, requireNonNull(hubs.types().get(hub)).ids())));
    return counts;
  }

  /** The distinct pairs of a row and the number of a host, in ascending order. */
  private long[] withHosts(Inbox hosts, ToIntFunction<String> number) {
    int[] hostOf = new int[sources.size()];
    Arrays.fill(hostOf, IdTable.ABSENT);
    hosts.forEach(
        entry ->
            hostOf[sources.find(entry.getLong(), entry.getLong())] =
                number.applyAsInt(entry.getText()));
    long[] sorted =
        Arrays.stream(pairs)
            .filter(pair -> hostOf[(int) pair] != IdTable.ABSENT)
            .map(pair -> (pair >>> 32) << 32 | hostOf[(int) pair])
            .toArray();
    LongArrays.radixSort(sorted);
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .mapToLong(i -> sorted[i])
        .toArray();
  }
}
