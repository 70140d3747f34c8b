package fluid.rdf;

import fluid.error.FluidException;
import fluid.rdf.jena.TurtleParser;
import fluid.rdf.reader.Document;
import fluid.rdf.reader.DocumentReader;
import fluid.rdf.reader.Origin;
import fluid.rdf.reader.RejectedLine;
import fluid.rdf.reader.StatementSink;
import fluid.rdf.scan.LineReader;
import fluid.rdf.term.Grammar;
import fluid.rdf.term.Term;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the syntax of a text from its start and its name. */
final class Sniffer {
  private static final int START = 4096;

  private static final Pattern HTML =
      Pattern.compile("(?is)(<\\?xml[^>]*>\\s*)?(<!--.*?-->\\s*)?<(!doctype\\s+html|html)[\\s>]");
  private static final Pattern XML =
      Pattern.compile("<\\?xml\\s|<!DOCTYPE\\s|<!--|<[\\w.:-]+\\s+[\\w.:-]+\\s*=\\s*[\"']");
  private static final Pattern XML_ENCODING =
      Pattern.compile("<\\?xml\\s[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  /** The root of OWL/XML, of SVG and of an object store's error page. */
  private static final Pattern OTHER_XML =
      Pattern.compile("(?s)\\A(<[?!][^>]*>\\s*|]>\\s*)*+(<(Ontology|svg)\\s|<Error><Code>)");

  private static final Pattern OWL_XML = Pattern.compile("<Ontology\\s+xmlns");
  private static final Pattern JSON =
      Pattern.compile("\\{\\s*\"|\\[\\s*\\{|(\\{\\s*}|\\[\\s*])\\s*$");
  private static final Pattern JSON_LD = Pattern.compile("\"@(context|id|graph|type)\"\\s*:");
  private static final Pattern DIRECTIVE =
      Pattern.compile("(?i)\\s*@?(prefix\\s+[^\\s:]*:\\s*<|base\\s*<|version\\s*[\"'])");
  private static final Pattern STATEMENT = Pattern.compile("(<[^<>\\s]*>\\h*|_:\\S+\\h+)<[^<>]*:");
  private static final Pattern TURTLE_START =
      Pattern.compile(
          "(<[^<>\\s]*[:#/][^<>\\s]*>|_:\\S+|\\[\\s*]?)\\s+(a\\s|<|\\{)|(?i:graph)\\s+<");
  private static final Pattern UNMARKED_UTF_16 = Pattern.compile("(\0[^\0]){4}|([^\0]\0){4}");

  /** The start of the text, after spaces and comments. */
  private final String start;

  private final byte[] head;
  private final boolean whole;

  /** {@code head} is UTF-8, and {@code whole} says whether it is all of the text. */
  Sniffer(byte[] head, boolean whole) {
    this.head = head;
    this.whole = whole;
    int i = 0;
    for (boolean comment = false; i < head.length; i++) {
      comment = head[i] == '#' || (comment && !Grammar.isLineEnd(head[i]));
      if (!comment && !Character.isWhitespace(head[i])) {
        break;
      }
    }
    start = new String(head, i, Math.min(START, head.length - i), StandardCharsets.UTF_8);
  }

  /** Whether the text has comments and nothing else. */
  boolean isOnlyComments() {
    return start.isEmpty() && whole && text().contains("#");
  }

  /** The syntax to read the text in, or empty if it is not RDF. */
  Optional<Syntax> syntax(Optional<Syntax> byName) {
    Syntax named = byName.orElse(null);
    boolean lines = named != null && named.isReadByLines();
    if (start.isEmpty()) {
      return Optional.of(whole || named == null ? Syntax.NQUADS : named);
    } else if (startsWith(HTML) || startsWith(XML) || startsWith(JSON)) {
      DocumentReader.Counts counts = new Trial().read();
      boolean junkBeforeLines = counts.goodLines() > counts.rejected();
      return junkBeforeLines ? Optional.of(Syntax.NQUADS) : markup(named);
    } else if (lines) {
      return byName;
    } else if (startsWith(DIRECTIVE)) {
      return Optional.of(turtle(byName));
    }
    return byLines(byName);
  }

  private Optional<Syntax> markup(@Nullable Syntax named) {
    if (startsWith(JSON)) {
      boolean rdf = named == Syntax.JSONLD || JSON_LD.matcher(text()).find();
      return rdf ? Optional.of(Syntax.JSONLD) : Optional.empty();
    }
    boolean rdf = named == Syntax.RDFXML || text().contains("/22-rdf-syntax-ns#");
    boolean other = startsWith(HTML) || OTHER_XML.matcher(start).find();
    return rdf && !other ? Optional.of(Syntax.RDFXML) : Optional.empty();
  }

  /** Tries the scanner on the head, since many files named like Turtle are N-Triples. */
  private Optional<Syntax> byLines(Optional<Syntax> byName) {
    Trial trial = new Trial();
    DocumentReader.Counts counts = trial.read();
    boolean namedTurtle = byName.filter(Sniffer::isTurtle).isPresent();
    if (trial.sawTurtle && (namedTurtle || startsWith(TURTLE_START))) {
      return Optional.of(turtle(byName));
    }
    if (counts.goodLines() > counts.rejected()) {
      // Turtle resolves relative IRIs, and lets a statement span lines.
      boolean doubtful =
          whole
              ? counts.rejected() + counts.irregular() > 0
              : 2 * counts.irregular() > counts.statements();
      boolean turtle = namedTurtle && doubtful && (!whole || TurtleParser.accepts(text(), false));
      return Optional.of(turtle ? turtle(byName) : Syntax.NQUADS);
    }
    if (namedTurtle) {
      return Optional.of(turtle(byName));
    } else if (startsWith(STATEMENT)) {
      return Optional.of(Syntax.NQUADS);
    }
    return startsWith(TURTLE_START) ? Optional.of(Syntax.TRIG) : byName;
  }

  /** TriG takes all of Turtle, so it is the safe guess. */
  private static Syntax turtle(Optional<Syntax> byName) {
    return byName.filter(Sniffer::isTurtle).orElse(Syntax.TRIG);
  }

  static boolean isTurtle(Syntax syntax) {
    return syntax == Syntax.TURTLE || syntax == Syntax.TRIG || syntax == Syntax.N3;
  }

  /** Whether a line that is not N-Triples is good Turtle, or the start of some. */
  static boolean isTurtleLine(String line) {
    if (DIRECTIVE.matcher(line).lookingAt()) {
      return true;
    }
    String text = line.strip();
    String rest =
        switch (text.isEmpty() ? ' ' : text.charAt(text.length() - 1)) {
          case ';' -> " .";
          case ',' -> " 0 .";
          case '[' -> " ] .";
          case '{' -> " }";
          default -> text.contains(" \"\"\"") && !text.endsWith(".") ? " \"\"\" ." : "";
        };
    return !text.isEmpty() && TurtleParser.accepts(text + rest, true);
  }

  /** The character set that an XML declaration names, if this one can be read as it is. */
  static Optional<Charset> declaredInXml(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 200), StandardCharsets.ISO_8859_1);
    Matcher declared = XML_ENCODING.matcher(start);
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Optional.of(Charset.forName(declared.group(1)))
            .filter(charset -> new String(head, 0, 5, charset).equals("<?xml"))
        : Optional.empty();
  }

  /** A sentence on what the text looks like, after a space; or nothing. */
  String likelyCause() {
    if (startsWith(HTML)) {
      return " It looks like an HTML page, as a failed download leaves one.";
    } else if (start.startsWith("version https://git-lfs")) {
      return " It is a Git LFS pointer; fetch the data with git lfs pull.";
    } else if (OWL_XML.matcher(start).find()) {
      return " It looks like OWL/XML; save the ontology as RDF/XML or Turtle.";
    } else if (startsWith(XML)) {
      return " It looks like XML; if it is RDF/XML, use --input-format rdfxml.";
    } else if (startsWith(JSON)) {
      return " It looks like JSON; if it is JSON-LD, use --input-format jsonld.";
    } else if (UNMARKED_UTF_16.matcher(text()).lookingAt()) {
      String order = head[0] == 0 ? "BE" : "LE";
      return " It looks like UTF-16 with no byte order mark; use --encoding UTF-16" + order + ".";
    } else if (start.indexOf(0) >= 0) {
      return " It is binary, and no archive of a known kind.";
    } else if (startsWith(DIRECTIVE)
        || start.lines().anyMatch(line -> line.stripTrailing().endsWith(";"))) {
      return " It looks like Turtle; use --input-format turtle, or name it .ttl.";
    }
    return "";
  }

  private boolean startsWith(Pattern pattern) {
    return pattern.matcher(start).lookingAt();
  }

  private String text() {
    return new String(head, StandardCharsets.UTF_8);
  }

  /** A read that keeps nothing but whether the first few bad lines hold Turtle. */
  private final class Trial implements StatementSink {
    private int triesLeft = 5;
    private boolean sawTurtle;

    DocumentReader.Counts read() {
      int length = head.length;
      while (!whole && length > 0 && !Grammar.isLineEnd(head[length - 1])) {
        length--;
      }
      LineReader reader =
          new LineReader(
              new ByteArrayInputStream(head, 0, length),
              new Document("", "", "", true, false),
              StandardCharsets.UTF_8,
              Origin.START,
              line -> false);
      try {
        while (reader.readInto(this)) {}
      } catch (FluidException tooDeep) {
        // The real read meets the same line, and knows the name of the file.
      }
      return reader.counts();
    }

    @Override
    public void statement(Term subject, Term predicate, Term object, Term source) {}

    @Override
    public void rejected(RejectedLine line) {
      // Prose is no reason to start Jena.
      boolean plausible =
          TURTLE_START.matcher(line.text()).lookingAt()
              || STATEMENT.matcher(line.text()).lookingAt()
              || DIRECTIVE.matcher(line.text()).lookingAt();
      sawTurtle = sawTurtle || (plausible && triesLeft-- > 0 && isTurtleLine(line.text()));
    }
  }
}
