package fluid.rdf.jena;

import fluid.rdf.Syntax;
import fluid.rdf.reader.Document;
import fluid.rdf.reader.Fault;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIx;
import org.apache.jena.irix.IRIxResolver;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.FactoryRDFStd;
import org.apache.jena.riot.system.ParserProfileStd;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.util.Context;

/**
 * Has Jena's parsers make the terms that the line scanner would make: absolute IRIs as they are
 * written, and blank node labels that are the same each time a document is read.
 */
final class JenaProfile extends ParserProfileStd {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:");

  private long line = 1;

  JenaProfile(Document document, Syntax syntax) {
    this(document, syntax, new Errors());
  }

  JenaProfile(Document document, Syntax syntax, ErrorHandler errors) {
    super(
        new Labels(document, syntax),
        errors,
        IRIxResolver.create().base(document.uri()).allowRelative(true).build(),
        PrefixMapFactory.create(),
        Context.emptyContext(),
        false,
        document.strict());
  }

  static boolean isAbsolute(String iri) {
    return SCHEME.matcher(iri).lookingAt();
  }

  /** The line of the last statement; less than 1 if the parser does not say. */
  long line() {
    return line;
  }

  @Override
  public String resolveIRI(String iri, long line, long column) {
    return isAbsolute(iri) ? iri : super.resolveIRI(iri, line, column);
  }

  @Override
  public Node createURI(String iri, long line, long column) {
    return NodeFactory.createURI(resolveIRI(iri, line, column));
  }

  @Override
  public Node createURI(IRIx iri, long line, long column) {
    String text = iri.str();
    return NodeFactory.createURI(Verbatim.isWrapped(text) ? Verbatim.unwrap(text) : text);
  }

  @Override
  public Node createLangLiteral(String form, String tag, long line, long column) {
    return Nodes.tagged(form, tag.strip());
  }

  @Override
  public Triple createTriple(Node subject, Node predicate, Node object, long line, long column) {
    this.line = line;
    if (subject.isLiteral() || !predicate.isURI()) {
      Fault fault = subject.isLiteral() ? Fault.SUBJECT : Fault.PREDICATE;
      throw new SyntaxError(fault.reason(StandardCharsets.UTF_8), line, column);
    }
    return Triple.create(subject, predicate, object);
  }

  @Override
  public Quad createQuad(
      Node graph, Node subject, Node predicate, Node object, long line, long column) {
    return Quad.create(graph, createTriple(subject, predicate, object, line, column));
  }

  private static final class Labels extends FactoryRDFStd {
    private final String namedPrefix;
    private final String anonymousPrefix;
    private long anonymous;

    Labels(Document document, Syntax syntax) {
      // JSON-LD numbers the blank nodes of each document anew, so its labels cannot be shared.
      namedPrefix = syntax == Syntax.JSONLD ? document.key() + "-" : document.labelPrefix();
      anonymousPrefix = document.key() + "-anon";
    }

    @Override
    public Node createBlankNode(String label) {
      return NodeFactory.createBlankNode(namedPrefix + label);
    }

    @Override
    public Node createBlankNode() {
      return NodeFactory.createBlankNode(anonymousPrefix + ++anonymous);
    }
  }

  /** Stops at an error. What Jena warns of is kept, and judged by our own rules. */
  private static final class Errors implements ErrorHandler {
    @Override
    public void warning(String message, long line, long column) {}

    @Override
    public void error(String message, long line, long column) {
      // A space in an IRI is irregular, and the tokenizer can go on after it.
      if (!message.startsWith("Bad character in IRI (space)")) {
        fatal(message, line, column);
      }
    }

    @Override
    public void fatal(String message, long line, long column) {
      throw new SyntaxError(String.valueOf(message), line, column);
    }
  }
}
