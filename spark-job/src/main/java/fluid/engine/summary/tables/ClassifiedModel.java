package fluid.engine.summary.tables;

import fluid.engine.graph.Graph;
import fluid.engine.graph.RowSources;
import fluid.engine.load.Loaded;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Shards;
import fluid.engine.summary.classify.Classifier;
import fluid.graph.Vertices;
import fluid.id.IdList;
import fluid.summary.language.plan.Plan;
import fluid.summary.language.plan.SummaryJob;
import java.util.BitSet;

/** A model whose classes have been computed, with all that its tables are made from. */
public record ClassifiedModel(
    SummaryJob job,
    Loaded loaded,
    Shards<RowSources> sources,
    Classifier classifier,
    Plan.Goal goal) {
  Graph graph() {
    return classifier.graph();
  }

  Shards<Inbox> names() {
    return loaded.names();
  }

  Shards<IdList> classes() {
    return classifier.classes(goal.step());
  }

  Shards<BitSet> reported() {
    Vertices which = job.vertices();
    return graph().vertices().map(vertices -> vertices.reported(which));
  }

  /**
   * The class of each vertex that {@code --vertices} selects for the tables, and zero for others.
   */
  Shards<IdList> reportedClasses() {
    return classes()
        .zip(
            reported(),
            (classes, reported) -> {
              IdList shown = new IdList(classes.size());
              reported.stream().forEach(vertex -> shown.set(vertex, classes, vertex));
              return shown;
            });
  }
}
