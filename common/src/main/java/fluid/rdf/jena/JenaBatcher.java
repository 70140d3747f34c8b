package fluid.rdf.jena;

import fluid.id.TermKind;
import fluid.rdf.reader.Document;
import fluid.rdf.reader.DocumentReader;
import fluid.rdf.scan.ByteSearch;
import fluid.rdf.term.Grammar;
import fluid.rdf.term.Irregularity;
import fluid.rdf.term.LanguageTags;
import fluid.rdf.term.Term;
import fluid.rdf.term.TextTerm;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** Turns what Jena parses into batches of terms, judged by the same rules as those of a line. */
final class JenaBatcher extends StreamRDFBase {
  private static final int BATCH_BYTES = 1 << 20;

  private final Document document;
  private final JenaProfile profile;
  private final CheckedText text;
  private final Consumer<JenaReader.Batch> out;
  private final Term file;
  private final LanguageTags tags = new LanguageTags();

  private List<Term> terms = new ArrayList<>();
  private long bytes;
  private long statements;
  private long irregular;
  private boolean blankNodes;
  private @Nullable Irregularity irregularity;

  JenaBatcher(
      Document document, JenaProfile profile, CheckedText text, Consumer<JenaReader.Batch> out) {
    this.document = document;
    this.profile = profile;
    this.text = text;
    this.out = out;
    file = new TextTerm(TermKind.IRI, document.uri());
  }

  @Override
  public void triple(Triple triple) {
    add(triple, null);
  }

  @Override
  public void quad(Quad quad) {
    boolean unnamed = quad.isTriple() || quad.isDefaultGraph();
    add(quad.asTriple(), unnamed ? null : quad.getGraph());
  }

  /** Hands over the last batch. */
  void end() {
    handOver(true);
  }

  private void add(Triple triple, @Nullable Node graph) {
    irregularity = triple.getSubject().isTripleTerm() ? Irregularity.TRIPLE_SUBJECT : null;
    terms.add(term(triple.getSubject()));
    terms.add(term(triple.getPredicate()));
    terms.add(term(triple.getObject()));
    terms.add(graph == null ? file : term(graph));
    if (irregularity != null) {
      if (document.strict()) {
        throw new SyntaxError(irregularity.refusal(), profile.line(), 0);
      }
      irregular++;
    }
    statements++;
    text.statementEnded(profile.line());
    if (terms.size() == 4 * DocumentReader.BATCH || bytes > BATCH_BYTES) {
      handOver(false);
    }
  }

  private Term term(Node node) {
    check(node);
    Term term = Nodes.term(node);
    bytes += term.length();
    return term;
  }

  private void check(Node node) {
    if (node.isURI()) {
      checkIri(node.getURI());
    } else if (node.isBlank()) {
      blankNodes = true;
    } else if (node.isLiteral()) {
      checkLiteral(node);
    } else {
      check(node.getTriple().getSubject());
      check(node.getTriple().getPredicate());
      check(node.getTriple().getObject());
    }
  }

  private void checkLiteral(Node literal) {
    checkSurrogates(literal.getLiteralLexicalForm());
    if (literal.getLiteralLanguage().isEmpty()) {
      byte[] datatype = checkIri(literal.getLiteralDatatypeURI());
      if (Grammar.isLangString(datatype, 0, datatype.length)) {
        irregularity = Irregularity.LANG_STRING;
      }
    } else {
      byte[] tag = Nodes.tag(literal).getBytes(StandardCharsets.UTF_8);
      if (Grammar.nameEnd(Arrays.copyOf(tag, tag.length + ByteSearch.SLACK), 0, true)
          != tag.length) {
        throw new SyntaxError("'" + Nodes.tag(literal) + "' is no language tag", profile.line(), 0);
      }
      if (!tags.isWellFormed(tag, 0, tag.length)) {
        irregularity = Irregularity.LANGUAGE_TAG;
      }
    }
  }

  private byte[] checkIri(String iri) {
    checkSurrogates(iri);
    byte[] utf8 = iri.getBytes(StandardCharsets.UTF_8);
    Irregularity found = Grammar.checkIri(utf8, 0, utf8.length);
    irregularity = found == null ? irregularity : found;
    return utf8;
  }

  /** Half of a pair has no UTF-8, and would become a question mark. */
  private void checkSurrogates(String value) {
    for (int i = 0; i < value.length(); i++) {
      if (Character.isSurrogate(value.charAt(i))
          && Character.isBmpCodePoint(value.codePointAt(i++))) {
        throw new SyntaxError("a bad escape: half of a surrogate pair", profile.line(), 0);
      }
    }
  }

  private void handOver(boolean last) {
    var counts = new DocumentReader.Counts(statements, irregular, 0, 0, blankNodes, List.of());
    out.accept(new JenaReader.Batch(terms, counts, last));
    terms = new ArrayList<>();
    bytes = 0;
  }
}
