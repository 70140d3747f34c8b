package fluid.engine.analysis;

import fluid.analysis.Analysis;
import java.util.List;

/** An analysis that both engines compute, with the same tables. */
public interface SparkAnalysis<J, D> extends Analysis<J, D> {
  /**
   * Computes the job on Spark: hands its tables to the run, and returns the details of each result.
   */
  List<D> compute(J job, SparkRun run);

  /** The disk that the job's working files take at their peak. */
  DiskNeed diskNeed(J job);
}
