package fluid.engine.profile;

import fluid.engine.graph.EdgePartition;
import fluid.engine.load.Loaded;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.profile.result.ProfileTables.DegreeRow;
import fluid.profile.statistics.Degrees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The passes over the texts of the subjects and of the objects, and what follows from them. */
final class ValuePass {
  private final Scope scope;
  private final SubjectTypes types;
  private final Shards<SubjectTexts> subjects;
  private final Shards<ObjectValues> objects;

  /**
   * {@code texts} is the table {@link ProfileRead#OBJECTS}. All results last as long as the scope.
   */
  ValuePass(
      Scope scope,
      Shards<OwnRowValues> rows,
      SubjectTypes types,
      Shards<OwnedHubs> hubs,
      Loaded loaded,
      Shards<Inbox> texts) {
    this.scope = scope;
    this.types = types;
    int partitions = rows.count();
    Shards<EdgePartition> edges = rows.map(OwnRowValues::edges);
    subjects = scope.keepOnUse(edges.zip(hubs, loaded.names(), SubjectTexts::of));
    try (Scope work = scope.inner()) {
      Shards<Inbox> owned =
          texts.count() == partitions ? texts : Lookup.resize(work, texts, partitions);
      objects =
          scope.keep(
              work.shuffle(rows.zip(types.ids(), ObjectSender::of), partitions)
                  .zip(
                      owned,
                      edges.zip(hubs, (part, all) -> Map.entry(part, all)),
                      (records, entries, own) ->
                          new ObjectValues(records, entries, own.getKey(), own.getValue())));
    }
  }

  /** Senders to {@link PatternCounts}. */
  Shards<Sender> statistics() {
    Shards<Inbox> described =
        scope.shuffle(subjects.map(part -> Lookup.sendKeys(part.namespaces())), subjects.count());
    return objects.zip(
        Targets.of(scope, objects.map(part -> part.edges.sets), types.table()),
        Lookup.any(scope, objects.map(ObjectValues::namespaces), described),
        (part, targets, namespaces) -> new ValueSender(part, targets, Lookup.toKeys(namespaces)));
  }

  /** Senders to {@link TermCounts}. */
  Shards<Sender> distinctObjects() {
    return objects.map(part -> Sender.once(part::sendDistinct));
  }

  /** The hosts and namespaces of the subjects, and the hosts of the links. */
  List<Shards<TextCounts>> textCounts() {
    return List.of(subjects.map(SubjectTexts::counts), objects.map(ObjectValues::linkHosts));
  }

  List<DegreeRow> degrees() {
    List<DegreeRow> rows =
        new ArrayList<>(degrees(DegreeRow.Role.SUBJECT, subjects.map(SubjectTexts::degrees)));
    rows.addAll(degrees(DegreeRow.Role.OBJECT, objects.map(ObjectValues::degrees)));
    return rows;
  }

  private static List<DegreeRow> degrees(DegreeRow.Role role, Shards<List<Degrees.Degree>> parts) {
    return Degrees.rows(role, parts.collect().stream().flatMap(List::stream));
  }
}
