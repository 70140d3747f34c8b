package fluid.engine.summary.tables;

import fluid.engine.load.ReadExtension;
import fluid.graph.Inference;
import fluid.graph.Vertices;
import fluid.id.RecentIds;
import fluid.id.TermKind;
import fluid.read.term.Term;
import fluid.summary.language.model.Model;
import fluid.summary.language.plan.SummaryJob;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the texts of some vertices for the table {@code examples}, since those of all would cost as
 * much as {@code members}. Each task takes the first that it meets with each predicate, which finds
 * the small classes, and then a sample by their ids.
 *
 * @param objects whether objects may be members
 * @param literals whether literals may be
 */
public record ExampleNames(boolean objects, boolean literals) implements ReadExtension {
  private static final int FIRST = 100;

  /** Predicates are counted in this many groups, by their ids. */
  private static final int GROUPS = 64;

  /** A task takes all vertices up to this many, so a small input needs no sample. */
  private static final int ALL_UP_TO = 5000;

  /** One in 128. */
  private static final long SAMPLE_BITS = 127;

  /** Null if the job has no such table. */
  public static @Nullable ExampleNames of(SummaryJob job) {
    List<Model> models = job.models().stream().filter(job::hasExamples).toList();
    boolean infers = models.stream().anyMatch(model -> model.inference() == Inference.INSIDE);
    return models.isEmpty()
        ? null
        : new ExampleNames(
            infers || job.vertices() != Vertices.SUBJECTS, job.vertices() == Vertices.ALL);
  }

  @Override
  public int tables() {
    return 0;
  }

  @Override
  public Task start(Entries entries) {
    return new Task() {
      private final RecentIds recent = new RecentIds(12);
      private final long[] sent = new long[GROUPS];
      private long all;

      @Override
      public void statement(
          Term subject, Term predicate, Term object, Term source, boolean isInput) {
        int group = Math.floorMod(predicate.idHi(), GROUPS);
        offer(subject, group);
        if (objects && (literals || object.kind() != TermKind.LITERAL)) {
          offer(object, group);
        }
      }

      private void offer(Term vertex, int group) {
        long hi = vertex.idHi();
        boolean wanted = all < ALL_UP_TO || sent[group] < FIRST || (hi & SAMPLE_BITS) == 0;
        if (wanted && recent.isNew(hi, vertex.idLo())) {
          all++;
          sent[group]++;
          entries.text(Entries.NAMES, hi, vertex.idLo(), vertex);
        }
      }
    };
  }
}
