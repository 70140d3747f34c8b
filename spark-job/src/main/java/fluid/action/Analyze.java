package fluid.action;

import fluid.engine.Engine;
import fluid.engine.Progress;
import fluid.io.Location;
import fluid.summary.commit.AnalysisFile;
import java.util.Map;

/** Measures what RDFS inference means for the input of a request. */
public final class Analyze {
  private Analyze() {}

  /** The figures by their keys in {@code analysis.json}, which is written if there is an output. */
  public static Map<String, Number> run(Request request, Cluster cluster, Progress progress) {
    try (Phases phases = new Phases(progress)) {
      return Failures.explained(() -> analyze(request, cluster, phases));
    }
  }

  private static Map<String, Number> analyze(Request request, Cluster cluster, Phases phases) {
    EngineKind engine = EngineKind.prepare(request, cluster);
    Input input = new Input(request.read, cluster.hadoop(), phases);
    try (AnalysisFile file =
        request.output == null
            ? null
            : new AnalysisFile(Location.of(request.output, cluster.hadoop()), request.overwrite)) {
      Engine.Analyzed result =
          engine.start(cluster, phases).analyze(input.data(), input.vocabulary());
      input.comment(result.read(), phases, "'fluid summarize' lists all in its table 'rejected'.");
      Map<String, Number> figures = AnalysisFigures.of(result.read(), result.analysis());
      if (file != null) {
        file.write(request.read.paths, figures);
      }
      return figures;
    }
  }
}
