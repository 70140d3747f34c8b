package fluid.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.jena.atlas.lib.EscapeStr;

/**
 * Writes the triples of the {@link Crawl} in another syntax, as a publisher would: with prefixes,
 * and with the statements of a subject together. It handles only the terms that the crawl has.
 */
enum CrawlSyntax {
  TURTLE("Turtle", "ttl") {
    @Override
    String start() {
      return declarations("@prefix %s: <%s> .\n", "", true);
    }

    @Override
    String describe(String subject, Map<String, List<String>> properties) {
      List<String> parts = new ArrayList<>();
      properties.forEach(
          (predicate, objects) ->
              parts.add(
                  (predicate.equals(TYPE) ? "a" : term(predicate))
                      + ' '
                      + joined(objects, this::term, ",\n\t\t")));
      return '\n' + term(subject) + ' ' + String.join(" ;\n\t", parts) + " .\n";
    }

    private String term(String term) {
      if (term.startsWith("<")) {
        String name = prefixed(term);
        return name.contains("/") ? term : name;
      }
      return term.endsWith(">")
          ? term.substring(0, term.indexOf("^^") + 2) + prefixed(datatype(term))
          : term;
    }
  },

  RDF_XML("RDF/XML", "rdf") {
    @Override
    String start() {
      return "<rdf:RDF" + declarations("\n  xmlns:%s=\"%s\"", "", false) + ">\n";
    }

    @Override
    String describe(String subject, Map<String, List<String>> properties) {
      StringBuilder text = new StringBuilder("<rdf:Description " + node("about", subject) + ">\n");
      properties.forEach(
          (predicate, objects) ->
              objects.forEach(object -> text.append(element(prefixed(predicate), object))));
      return text + "</rdf:Description>\n";
    }

    @Override
    String end() {
      return "</rdf:RDF>\n";
    }

    private String element(String name, String object) {
      if (!object.startsWith("\"")) {
        return "  <" + name + ' ' + node("resource", object) + "/>\n";
      }
      int close = object.lastIndexOf('"');
      String attribute =
          object.endsWith(">")
              ? " rdf:datatype=\"" + bare(datatype(object)) + '"'
              : object.endsWith("\"") ? "" : " xml:lang=\"" + object.substring(close + 2) + '"';
      return "  <"
          + name
          + attribute
          + '>'
          + EscapeStr.unescapeStr(object.substring(1, close))
          + "</"
          + name
          + ">\n";
    }

    private String node(String attribute, String term) {
      return term.startsWith("_:")
          ? "rdf:nodeID=\"" + term.substring(2) + '"'
          : "rdf:" + attribute + "=\"" + bare(term) + '"';
    }
  },

  JSON_LD("JSON-LD", "jsonld") {
    @Override
    String start() {
      return "{\"@context\": {"
          + declarations("\n  \"%s\": \"%s\"", ",", false)
          + "},\n\"@graph\": [\n";
    }

    @Override
    String describe(String subject, Map<String, List<String>> properties) {
      StringBuilder text = new StringBuilder("{\"@id\": " + id(subject));
      properties.forEach(
          (predicate, objects) ->
              text.append(",\n  ")
                  .append(predicate.equals(TYPE) ? "\"@type\"" : id(predicate))
                  .append(": [")
                  .append(joined(objects, predicate.equals(TYPE) ? this::id : this::value, ", "))
                  .append(']'));
      return text + "},\n";
    }

    /** An empty object, which says nothing, follows the last comma. */
    @Override
    String end() {
      return "{}]}\n";
    }

    private String value(String object) {
      if (!object.startsWith("\"")) {
        return "{\"@id\": " + id(object) + '}';
      } else if (object.endsWith("\"")) {
        return object;
      }
      int close = object.lastIndexOf('"');
      String suffix =
          object.endsWith(">")
              ? "\"@type\": " + id(datatype(object))
              : "\"@language\": \"" + object.substring(close + 2) + '"';
      return "{\"@value\": " + object.substring(0, close + 1) + ", " + suffix + '}';
    }

    private String id(String term) {
      boolean ofHost = term.startsWith("<http://data.host");
      return '"' + (term.startsWith("_:") ? term : ofHost ? bare(term) : prefixed(term)) + '"';
    }
  };

  private static final String TYPE = '<' + Baseline.TYPE + '>';
  private static final int VOCABULARIES = 40;
  private static final int HOSTS = 2001;

  /** The prefix of each namespace: those of vocabularies, and then those of hosts. */
  private static final Map<String, String> PREFIXES = new LinkedHashMap<>();

  static {
    PREFIXES.put("http://www.w3.org/1999/02/22-rdf-syntax-ns#", "rdf");
    PREFIXES.put("http://www.w3.org/2000/01/rdf-schema#", "rdfs");
    PREFIXES.put("http://www.w3.org/2001/XMLSchema#", "xsd");
    PREFIXES.put("http://www.w3.org/2002/07/owl#", "owl");
    for (int i = 0; i < VOCABULARIES; i++) {
      PREFIXES.put("http://vocab" + i + ".example.org/ontology/", "v" + i);
    }
    for (int i = 0; i < HOSTS; i++) {
      PREFIXES.put("http://data.host" + i + ".example.org/resource/", "h" + i);
    }
  }

  final String title;
  private final String extension;

  CrawlSyntax(String title, String extension) {
    this.title = title;
    this.extension = extension;
  }

  abstract String start();

  /** All terms are written as in N-Triples. */
  abstract String describe(String subject, Map<String, List<String>> properties);

  String end() {
    return "";
  }

  /** The file in this syntax, which is written into the folder on first use and then kept. */
  Path convert(Path crawl, Path folder) throws IOException {
    Path done = folder.resolve(folder.relativize(crawl).getName(0) + "." + extension);
    if (!Files.exists(done)) {
      System.err.println("Generating " + done);
      Path draft = folder.resolve(done.getFileName() + ".draft");
      try (BufferedReader in = Files.newBufferedReader(crawl);
          Writer out = Files.newBufferedWriter(draft)) {
        write(in, out);
      }
      Files.move(draft, done);
    }
    return done;
  }

  private void write(BufferedReader quads, Writer out) throws IOException {
    out.write(start());
    String subject = "";
    Map<String, List<String>> properties = new LinkedHashMap<>();
    for (String line = quads.readLine(); line != null; line = quads.readLine()) {
      String[] terms = line.substring(0, line.lastIndexOf(" <")).split(" ", 3);
      if (!terms[0].equals(subject) && !properties.isEmpty()) {
        out.write(describe(subject, properties));
        properties.clear();
      }
      subject = terms[0];
      properties.computeIfAbsent(terms[1], predicate -> new ArrayList<>()).add(terms[2]);
    }
    out.write(describe(subject, properties) + end());
  }

  private static String declarations(String format, String separator, boolean withHosts) {
    return PREFIXES.entrySet().stream()
        .limit(PREFIXES.size() - (withHosts ? 0 : HOSTS))
        .map(prefix -> format.formatted(prefix.getValue(), prefix.getKey()))
        .collect(Collectors.joining(separator));
  }

  /** The prefixed name of an IRI in brackets, or the bare IRI if its namespace has no prefix. */
  private static String prefixed(String term) {
    String iri = bare(term);
    int local = Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1;
    String prefix = PREFIXES.get(iri.substring(0, local));
    return prefix == null ? iri : prefix + ':' + iri.substring(local);
  }

  private static String bare(String iri) {
    return iri.substring(1, iri.length() - 1);
  }

  private static String datatype(String literal) {
    return literal.substring(literal.lastIndexOf('<'));
  }

  private static String joined(List<String> terms, UnaryOperator<String> write, String separator) {
    return terms.stream().map(write).collect(Collectors.joining(separator));
  }
}
