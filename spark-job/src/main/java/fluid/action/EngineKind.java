package fluid.action;

import fluid.engine.Engine;
import fluid.engine.SequentialEngine;
import fluid.engine.SparkEngine;
import fluid.engine.shuffle.Tuning;
import fluid.option.Choices;

/** The values of {@code --engine}. */
enum EngineKind {
  SPARK,
  SEQUENTIAL;

  /** The engine that the request names. Spark begins to start, if it is needed. */
  static EngineKind prepare(Request request, Cluster cluster) {
    EngineKind kind = Choices.of(EngineKind.class, "--engine", request.engine);
    if (kind == SPARK) {
      cluster.warmUp();
    }
    return kind;
  }

  Engine start(Cluster cluster, Phases phases) {
    if (this == SEQUENTIAL) {
      return new SequentialEngine(phases);
    }
    phases.phase("Starting Spark");
    phases.labelJobsOf(cluster.spark());
    return new SparkEngine(cluster.spark(), Tuning.of(cluster.spark().getConf()), phases);
  }
}
