package fluid.rdf.jena;

import fluid.language.model.Iris;
import fluid.rdf.Syntax;
import fluid.rdf.reader.Document;
import fluid.rdf.reader.Limits;
import java.io.Reader;
import java.io.StringReader;
import org.apache.jena.riot.lang.LangTriG;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.riot.tokens.Token;
import org.apache.jena.riot.tokens.TokenType;
import org.apache.jena.riot.tokens.TokenizerText;
import org.apache.jena.riot.tokens.TokenizerWrapper;
import org.apache.jena.sys.JenaSystem;

/** Turtle, TriG and N3 data, all through Jena's parser for TriG, which takes the other two. */
public final class TurtleParser {
  static {
    JenaSystem.init();
  }

  private TurtleParser() {}

  static void parse(Reader text, JenaProfile profile, StreamRDF out) {
    Guard tokens = new Guard(text, profile);
    new LangTriG(tokens, profile, out).parse();
    tokens.checkEnd();
  }

  /** Whether this short text parses and, if it must be flawless, draws no warning. */
  public static boolean accepts(String text, boolean flawless) {
    Document document = new Document("", "file:///", "f", false, false);
    JenaProfile profile =
        flawless
            ? new JenaProfile(document, Syntax.TURTLE, ErrorHandlerFactory.errorHandlerExceptions())
            : new JenaProfile(document, Syntax.TURTLE);
    try {
      parse(new StringReader(text), profile, StreamRDFLib.sinkNull());
      return true;
    } catch (RuntimeException notTurtle) {
      return false;
    }
  }

  /** Limits the nesting, and finds a cut-off file: Jena lets the last statement go with no dot. */
  private static final class Guard extends TokenizerWrapper {
    private int depth;

    /** How many more tokens may come before the end of the text needs a dot. */
    private long mayEndWithin;

    Guard(Reader text, JenaProfile profile) {
      super(TokenizerText.create().source(text).errorHandler(profile.getErrorHandler()).build());
    }

    @Override
    public Token next() {
      Token token = super.next();
      mayEndWithin--;
      switch (token.getType()) {
        case LBRACKET, LPAREN, LT2, L_TRIPLE, L_ANN -> depth++;
        case RBRACKET, RPAREN, GT2, R_TRIPLE, R_ANN -> depth--;
        case EQUALS -> token.setType(TokenType.IRI).setImage(Iris.SAME_AS); // As in N3.
        case DOT, RBRACE -> mayEndWithin = 0;
        case KEYWORD -> mayEndWithin = arguments(token.getImage());
        default -> {}
      }
      if (depth > Limits.NESTING) {
        throw new SyntaxError(Limits.TOO_DEEP, token.getLine(), token.getColumn());
      }
      return token;
    }

    private static int arguments(String keyword) {
      if (keyword.equalsIgnoreCase("prefix")) {
        return 2;
      }
      return keyword.equalsIgnoreCase("base") || keyword.equalsIgnoreCase("version") ? 1 : -1;
    }

    void checkEnd() {
      if (mayEndWithin < 0) {
        throw new SyntaxError(
            "the last statement has no dot; the file may be cut off", getLine(), 0);
      }
    }
  }
}
