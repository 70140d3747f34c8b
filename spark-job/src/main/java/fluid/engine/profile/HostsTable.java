package fluid.engine.profile;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.HubSets;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.IdTable;
import fluid.id.TermIds;
import fluid.profile.Hosts;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;

/** The table {@code hosts}. The text of a subject lies in the partition that has its triples. */
final class HostsTable {
  private static final int SUBJECTS = 0;
  private static final int GRAPHS = 1;

  private HostsTable() {}

  /** {@code graphHosts} is the table {@link ProfileRead#GRAPH_HOSTS}. */
  static JavaRDD<Object[]> rows(
      Scope scope,
      Shards<EdgePartition> edges,
      HubSets hubs,
      Shards<Inbox> names,
      Shards<Inbox> graphHosts) {
    Shards<Sender> ofSubjects =
        edges.zip(scope.broadcast(hubs, edges.count()), names, HostsTable::countSubjects);
    Shards<Sender> ofGraphs = graphHosts.map(HostsTable::countGraphs);
    return scope
        .shuffle(Shards.concat(List.of(ofSubjects, ofGraphs)), edges.count())
        .flatMap(HostsTable::addUp);
  }

  private static Sender countSubjects(EdgePartition edges, HubSets hubs, Inbox names) {
    IdTable subjects = IdTable.of(edges.ids(), edges.homeRows());
    hubs.byHub().keySet().forEach(subjects::add);
    BitSet counted = new BitSet(subjects.size());
    Object2LongOpenHashMap<String> counts = new Object2LongOpenHashMap<>();
    names.forEach(
        entry -> {
          int subject = subjects.find(entry.getLong(), entry.getLong());
          if (subject == IdTable.ABSENT || counted.get(subject)) {
            entry.skip(entry.getInt());
            return;
          }
          counted.set(subject);
          String host = Hosts.of(entry.getText());
          if (host != null) {
            counts.addTo(host, 1);
          }
        });
    return sender(counts, SUBJECTS);
  }

  private static Sender countGraphs(Inbox hosts) {
    IdTable graphs = new IdTable();
    Object2LongOpenHashMap<String> counts = new Object2LongOpenHashMap<>();
    hosts.forEach(
        entry -> {
          boolean isNew = graphs.addNew(entry.getLong(), entry.getLong());
          counts.addTo(entry.getText(), isNew ? 1 : 0);
        });
    return sender(counts, GRAPHS);
  }

  private static Sender sender(Map<String, Long> counts, int column) {
    return Sender.once(
        out ->
            counts.forEach(
                (host, count) ->
                    out.to(Outbox.home(TermIds.iri(host).hi(), out.partitions()))
                        .putText(host)
                        .putNumber(column)
                        .putNumber(count)));
  }

  private static Iterator<Object[]> addUp(Inbox counts) {
    Map<String, long[]> sums = new HashMap<>();
    counts.forEach(
        record ->
            sums.computeIfAbsent(record.getText(), host -> new long[2])[record.getInt()] +=
                record.getNumber());
    return sums.entrySet().stream()
        .map(sum -> new Object[] {sum.getKey(), sum.getValue()[SUBJECTS], sum.getValue()[GRAPHS]})
        .iterator();
  }
}
