package fluid.rdf.jena;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.processor.ToRdfProcessor;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import com.apicatalog.rdf.api.RdfQuadConsumer;
import fluid.rdf.reader.Limits;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * JSON-LD through Titanium, the processor that Jena uses, with no context fetched. It needs the
 * document as a whole.
 */
final class JsonLdParser implements RdfQuadConsumer {
  private static final JsonProvider JSON = JsonProvider.provider();

  private final JenaProfile profile;
  private final StreamRDF out;

  private JsonLdParser(JenaProfile profile, StreamRDF out) {
    this.profile = profile;
    this.out = out;
  }

  static void parse(CheckedText text, JenaProfile profile, StreamRDF out) throws IOException {
    text.limitWhole("a JSON-LD document is read as a whole, and this one", Limits.JSON_LD);
    JsonLdOptions options = new JsonLdOptions();
    options.setBase(URI.create(profile.getBaseURI()));
    options.setUriValidation(UriValidationPolicy.None);
    try {
      JsonArray expanded = wrapTags(expand(text, options)).asJsonArray();
      ToRdfProcessor.toRdf(new JsonLdParser(profile, out), expanded, options);
    } catch (JsonLdError e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static JsonArray expand(CheckedText text, JsonLdOptions options)
      throws IOException, JsonLdError {
    StringWriter whole = new StringWriter();
    text.transferTo(whole);
    String json = whole.toString();
    check(json);
    options.setDocumentLoader(
        (url, ignored) -> {
          int at = json.indexOf(json.contains(url.toString()) ? url.toString() : "@context");
          throw new SyntaxError(
              "it needs the context %s, and reading opens no other file or address; put the"
                      .formatted(url)
                  + " content of that context in the place of its address",
              json.substring(0, at + 1).lines().count(),
              0);
        });
    return JsonLd.expand(JsonDocument.of(new StringReader(json))).options(options).get();
  }

  /** Finds too deep a nesting, and text after the end, which the processor would ignore. */
  private static void check(String json) {
    try (JsonParser parser = JSON.createParser(new StringReader(json))) {
      int depth = 0;
      while (parser.hasNext()) {
        switch (parser.next()) {
          case START_ARRAY, START_OBJECT -> depth++;
          case END_ARRAY, END_OBJECT -> depth--;
          default -> {}
        }
        if (depth > Limits.NESTING) {
          throw new SyntaxError(Limits.TOO_DEEP, parser.getLocation().getLineNumber(), 0);
        }
      }
    } catch (JsonParsingException e) {
      throw new SyntaxError(String.valueOf(e.getMessage()), e.getLocation().getLineNumber(), 0);
    }
  }

  /**
   * Turns each language tag into a datatype that carries it. The processor would drop a base
   * direction, and the whole statement if its tag is odd.
   */
  private static JsonValue wrapTags(JsonValue expanded) {
    if (expanded instanceof JsonArray array) {
      JsonArrayBuilder wrapped = JSON.createArrayBuilder();
      array.forEach(item -> wrapped.add(wrapTags(item)));
      return wrapped.build();
    }
    if (!(expanded instanceof JsonObject object)) {
      return expanded;
    }
    JsonObjectBuilder wrapped = JSON.createObjectBuilder();
    if (!object.containsKey("@value")) {
      object.forEach((key, value) -> wrapped.add(key, wrapTags(value)));
      return wrapped.build();
    }
    if (!object.containsKey("@language")) {
      return object;
    }
    String direction =
        object.containsKey("@direction") ? "--" + object.getString("@direction") : "";
    wrapped.add("@type", Verbatim.wrap(object.getString("@language") + direction));
    return wrapped.add("@value", object.getString("@value")).build();
  }

  @Override
  public RdfQuadConsumer quad(
      String subject,
      String predicate,
      String object,
      @Nullable String datatype,
      @Nullable String language,
      @Nullable String direction,
      @Nullable String graph) {
    out.quad(
        Quad.create(
            graph == null ? Quad.defaultGraphIRI : resource(graph),
            resource(subject),
            resource(predicate),
            datatype == null ? resource(object) : literal(object, datatype)));
    return this;
  }

  private Node resource(String id) {
    return id.startsWith("_:")
        ? profile.getFactorRDF().createBlankNode(id.substring(2))
        : NodeFactory.createURI(id);
  }

  private static Node literal(String form, String datatype) {
    return Verbatim.isWrapped(datatype)
        ? Nodes.tagged(form, Verbatim.unwrap(datatype))
        : NodeFactory.createLiteralDT(form, NodeFactory.getType(datatype));
  }
}
