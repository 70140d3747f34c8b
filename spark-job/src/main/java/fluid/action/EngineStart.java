package fluid.action;

import fluid.engine.Engine;
import fluid.engine.SequentialEngine;
import fluid.engine.SparkEngine;
import fluid.engine.shuffle.Tuning;
import fluid.option.EngineKind;
import fluid.option.Options;

/** The engine that a request names. Spark starts in the background while the request is checked. */
final class EngineStart {
  private final EngineKind kind;
  private final Cluster cluster;

  EngineStart(Request request, Cluster cluster) {
    this.kind = request.get(Options.ENGINE);
    this.cluster = cluster;
    if (kind == EngineKind.SPARK) {
      cluster.warmUp();
    }
  }

  /** Whether all tasks will see this machine's disk. */
  boolean isOnThisMachine() {
    return kind == EngineKind.SEQUENTIAL || cluster.spark().isLocal();
  }

  Engine await(Phases phases) {
    if (kind == EngineKind.SEQUENTIAL) {
      return new SequentialEngine(phases);
    }
    phases.phase("Starting Spark");
    phases.labelJobsOf(cluster.spark());
    return new SparkEngine(cluster.spark(), Tuning.of(cluster.spark().getConf()), phases);
  }
}
