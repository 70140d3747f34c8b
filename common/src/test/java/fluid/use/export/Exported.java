package fluid.use.export;

import static java.util.stream.Collectors.joining;

import fluid.input.Read;
import fluid.input.ReadOptions;
import fluid.input.Statements;
import fluid.language.plan.Job;
import fluid.language.syntax.ModelOptions;
import fluid.language.syntax.Models;
import fluid.option.OptionValues;
import fluid.option.Options;
import fluid.rdf.jena.Nodes;
import fluid.summary.StoredSummary;
import fluid.testing.Arguments;
import fluid.testing.Quad;
import fluid.testing.ReferenceSummaries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;

/** An export, and what Jena makes of it. */
record Exported(String format, String text, List<String> notices) {
  static final String ALL_PAYLOADS = "--payload=members,sources,properties,links";
  private static final ReadOptions GLOBAL_LABELS =
      ReadOptions.DEFAULT.with(Options.BLANK_NODES, "global");
  private static final String MODEL = "--model=";

  static Exported of(StoredSummary summary, String format) {
    StringBuilder text = new StringBuilder();
    List<String> notices = new Export(summary, format, List.of(), null).toText(text::append);
    return new Exported(format, text.toString(), notices);
  }

  /** Fails on any warning of the parser. */
  Graph graph() {
    return RDFParser.fromString(text, format.equals("ntriples") ? Lang.NTRIPLES : Lang.TURTLE)
        .errorHandler(ErrorHandlerFactory.errorHandlerStrictNoLogging)
        .toGraph();
  }

  static Graph graphOf(List<Quad> quads) {
    Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
    quads.forEach(
        q -> graph.add(Nodes.node(q.subject()), Nodes.node(q.predicate()), Nodes.node(q.object())));
    return graph;
  }

  /** Goes through a file, since only the reader counts what is irregular. */
  static List<StoredSummary> summarize(Path folder, List<Quad> quads, String... options)
      throws IOException {
    return summarize(
        folder, file(folder, quads.stream().map(q -> q + "\n").collect(joining())), options);
  }

  static List<StoredSummary> summarize(Path folder, String file, String... options) {
    return summarize(folder, Read.list(GLOBAL_LABELS, Path.of(file)), options);
  }

  /** Saves N-Quads as a file in the folder. */
  static String file(Path folder, String quads) throws IOException {
    return Files.writeString(folder.resolve("data.nq"), quads).toString();
  }

  private static List<StoredSummary> summarize(Path folder, Statements data, String... options) {
    List<String> models =
        Stream.of(options)
            .filter(o -> o.startsWith(MODEL))
            .map(o -> o.substring(MODEL.length()))
            .toList();
    OptionValues values =
        Arguments.parse(Stream.of(options).filter(o -> !o.startsWith(MODEL)).toList());
    Job job =
        new Job(
            Models.resolve(models, new ModelOptions(values)),
            values.get(Options.VERTICES),
            values.get(Options.STRUCTURE),
            Job.DEFAULT_MAX_ROUNDS,
            OptionalLong.empty());
    return ReferenceSummaries.of(folder, data, job);
  }
}
