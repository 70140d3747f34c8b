package fluid.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;

/**
 * The inputs of the benchmark, each generated on first use and then kept.
 *
 * @param quads the size of the crawl; the other inputs are in proportion
 */
record Workloads(Path folder, long quads) {
  interface Generator {
    void write(Lines out) throws IOException;
  }

  String crawl() throws IOException {
    return generate("crawl-" + quads, false, out -> Crawl.write(quads, out)) + "/" + Lines.PLAIN;
  }

  String gzipParts(int times) throws IOException {
    return generate("parts-" + times * quads, true, out -> Crawl.write(times * quads, out));
  }

  long hubDegree() {
    return quads / 4;
  }

  /** A vertex with that many incoming edges, one with as many outgoing, and as large a class. */
  String hubs() throws IOException {
    return generate(
        "hubs-" + hubDegree(),
        false,
        out -> {
          for (long i = 0; i < hubDegree(); i++) {
            String item = i % 2 == 0 ? iri("item/" + i) : "\"item " + i + '"';
            out.add(iri("fan/" + i) + ' ' + iri("likes") + ' ' + iri("star") + " .");
            out.add(iri("list") + ' ' + iri("has" + i % 100) + ' ' + item + " .");
            out.add(iri("member/" + i) + " <" + Baseline.TYPE + "> " + iri("Crowd") + " .");
          }
        });
  }

  static String iri(String name) {
    return "<http://example.org/" + name + '>';
  }

  String generate(String name, boolean gzipParts, Generator generator) throws IOException {
    Path done = folder.resolve(name);
    if (!Files.exists(done)) {
      System.err.println("Generating " + done);
      Path draft = folder.resolve(name + ".draft");
      FileUtils.deleteDirectory(draft.toFile());
      try (Lines out = new Lines(Files.createDirectories(draft), gzipParts)) {
        generator.write(out);
      }
      Files.move(draft, done);
    }
    return done.toString();
  }
}
