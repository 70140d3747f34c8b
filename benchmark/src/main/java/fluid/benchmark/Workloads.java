package fluid.benchmark;

import fluid.benchmark.Lines.Form;
import java.io.IOException;
import java.io.OutputStream;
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
    return generate("crawl-" + quads, Form.N_QUADS, out -> Crawl.write(quads, out));
  }

  String universities() throws IOException {
    return generate("universities-" + quads, Form.N_TRIPLES, out -> Universities.write(quads, out));
  }

  String shop() throws IOException {
    return generate("shop-" + quads, Form.N_TRIPLES, out -> Shop.write(quads, out));
  }

  String gzipParts(int times) throws IOException {
    return generate(
        "parts-" + times * quads, Form.GZIP_PARTS, out -> Crawl.write(times * quads, out));
  }

  long hubDegree() {
    return quads / 4;
  }

  /** A vertex with that many incoming edges, one with as many outgoing, and as large a class. */
  String hubs() throws IOException {
    return generate(
        "hubs-" + hubDegree(),
        Form.N_QUADS,
        out -> {
          for (long i = 0; i < hubDegree(); i++) {
            String item = i % 2 == 0 ? iri("item/" + i) : "\"item " + i + '"';
            out.add(iri("fan/" + i) + ' ' + iri("likes") + ' ' + iri("star") + " .");
            out.add(iri("list") + ' ' + iri("has" + i % 100) + ' ' + item + " .");
            out.add(iri("member/" + i) + " <" + Baseline.TYPE + "> " + iri("Crowd") + " .");
          }
        });
  }

  /** So that the first run is not the only one to wait for the disk. */
  static void bringIntoPageCache(String file) throws IOException {
    Files.copy(Path.of(file), OutputStream.nullOutputStream());
  }

  static String iri(String name) {
    return "<http://example.org/" + name + '>';
  }

  String generate(String name, Form form, Generator generator) throws IOException {
    Path done = folder.resolve(name);
    if (!Files.exists(done)) {
      System.err.println("Generating " + done);
      Path draft = folder.resolve(name + ".draft");
      FileUtils.deleteDirectory(draft.toFile());
      try (Lines out = new Lines(Files.createDirectories(draft), form)) {
        generator.write(out);
      }
      Files.move(draft, done);
    }
    return done.resolve(form.input).toString();
  }
}
