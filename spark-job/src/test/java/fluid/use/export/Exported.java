package fluid.use.export;

import static java.util.stream.Collectors.joining;

import fluid.rdf.jena.Nodes;
import fluid.summary.StoredSummary;
import fluid.testing.Quad;
import fluid.use.describe.Summaries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;

/** An export, and what Jena makes of it. */
record Exported(String format, String text, List<String> notices) {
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

  static List<StoredSummary> summarize(Path folder, List<Quad> quads, String... options)
      throws IOException {
    Path input = Summaries.input(folder, quads.stream().map(q -> q + "\n").collect(joining()));
    Stream<Object> fixed = Stream.of(input, "--blank-nodes=global", "--format=json");
    return Summaries.make(
        folder.resolve("out"), Stream.concat(fixed, Stream.of(options)).toArray());
  }
}
