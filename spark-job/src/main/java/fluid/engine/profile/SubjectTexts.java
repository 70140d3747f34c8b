package fluid.engine.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import fluid.engine.graph.EdgePartition;
import fluid.engine.graph.Subgraphs;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.MatchingEntries;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.SortedIds;
import fluid.id.TermKind;
import fluid.profile.statistics.Degrees;
import fluid.store.table.TopK;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/**
 * What the texts of one partition's subjects tell. The text of a subject lies in the partition that
 * owns it, also for a hub.
 *
 * @param counts their hosts, and the namespaces of each type
 * @param namespaces the ids of those that have a subject here
 * @param degrees of the largest subjects
 */
record SubjectTexts(TextCounts counts, IdTable namespaces, List<Degrees.Degree> degrees)
    implements Serializable {
  static SubjectTexts of(EdgePartition edges, OwnedHubs hubs, Inbox names) {
    IdList subjects = edges.ids().range(0, edges.ownRows());
    hubs.types().keySet().forEach(hub -> subjects.add(hub.hi(), hub.lo()));
    List<Degrees.Degree> degrees = largest(edges, hubs);
    BitSet named = new BitSet();
    SortedIds ids = new SortedIds(subjects, 0, edges.ownRows(), subjects.size());
    degrees.forEach(degree -> named.set(ids.find(degree.term().hi(), degree.term().lo())));

    BitSet all = new BitSet();
    all.set(0, subjects.size());
    MatchingEntries entries = new MatchingEntries(names, ids, all);
    IriOrigins origins = new IriOrigins();
    int[] originOf = new int[subjects.size()];
    Arrays.fill(originOf, IdTable.ABSENT);
    for (int subject = entries.next(); subject != IdTable.ABSENT; subject = entries.next()) {
      byte[] text = entries.block().getBytes();
      if (TermKind.IRI.matches(subjects.lo(subject))) {
        originOf[subject] = origins.add(text);
      }
      if (named.get(subject)) {
        degrees.add(new Degrees.Degree(subjects.get(subject), 0, new String(text, UTF_8)));
      }
    }
    return new SubjectTexts(count(edges, hubs, origins, originOf), origins.namespaceIds(), degrees);
  }

  private static List<Degrees.Degree> largest(EdgePartition edges, OwnedHubs hubs) {
    TopK<Degrees.Degree> largest = Degrees.largest();
    for (int row = 0; row < edges.ownRows(); row++) {
      largest.add(
          new Degrees.Degree(
              edges.ids().get(row), edges.endEdge(row) - edges.firstEdge(row), null));
    }
    hubs.triples().forEach((hub, triples) -> largest.add(new Degrees.Degree(hub, triples, null)));
    return new ArrayList<>(largest.items());
  }

  private static TextCounts count(
      EdgePartition edges, OwnedHubs hubs, IriOrigins origins, int[] originOf) {
    TextCounts counts = new TextCounts();
    int[] labels = new int[origins.size()];
    Arrays.setAll(
        labels,
        origin -> counts.label(TextCounts.Counted.TYPE_NAMESPACES, origins.namespace(origin)));
    int[] subjects = new int[origins.size()];
    int type = Subgraphs.typePredicate(edges);
    Iterator<IdTable> ofHubs = hubs.types().values().iterator();
    IdList ofRow = new IdList();
    for (int subject = 0; subject < originOf.length; subject++) {
      IdList types =
          subject < edges.ownRows()
              ? Subgraphs.types(edges, subject, type, ofRow)
              : ofHubs.next().ids();
      int origin = originOf[subject];
      if (origin != IdTable.ABSENT) {
        subjects[origin]++;
        if (!origins.namespace(origin).isEmpty()) {
          counts.addInstance(labels[origin], types);
        }
      }
    }
    for (int origin = 0; origin < subjects.length; origin++) {
      String host = origins.host(origin);
      if (host != null) {
        counts.add(
            counts.label(TextCounts.Counted.SUBJECT_HOSTS, host),
            counts.terms().add(ValueIds.ANY_TYPE),
            subjects[origin]);
      }
    }
    return counts;
  }
}
