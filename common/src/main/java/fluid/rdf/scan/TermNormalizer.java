package fluid.rdf.scan;

import fluid.id.TermKind;
import fluid.rdf.term.Grammar;
import fluid.rdf.term.TermText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Rewrites a term that the scanner has accepted to its one spelling, in an array that it reuses.
 */
final class TermNormalizer {
  private static final byte[] OPEN = "<<( ".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] CLOSE = ")>>".getBytes(StandardCharsets.US_ASCII);

  private final byte[] labelPrefix;
  private byte[] out = new byte[256];
  private int length;

  /** {@code labelPrefix} goes before each blank node label. */
  TermNormalizer(String labelPrefix) {
    this.labelPrefix = ("_:" + labelPrefix).getBytes(StandardCharsets.UTF_8);
  }

  byte[] bytes() {
    return out;
  }

  int length() {
    return length;
  }

  /** Spells the term in this range. The range of an IRI leaves out its brackets. */
  void spell(TermKind kind, byte[] text, int from, int to) {
    length = 0;
    switch (kind) {
      case IRI -> iri(text, from, false);
      case BLANK -> blank(text, from, to);
      case LITERAL -> literal(text, from);
      case TRIPLE -> triple(text, from, to);
    }
  }

  /** Returns the index after the closing bracket. */
  private int iri(byte[] text, int from, boolean inBrackets) {
    int run = from;
    int i = ByteSearch.nextInIri(text, from);
    while (text[i] != '>') {
      if (text[i] == '\\') {
        append(text, run, i);
        int c = Escapes.codePoint(text, i);
        if (inBrackets && TermText.needsEscapeInBrackets(c)) {
          byte[] escape = TermText.escape(c).getBytes(StandardCharsets.US_ASCII);
          append(escape, 0, escape.length);
        } else {
          appendCodePoint(c);
        }
        run = Escapes.end(text, i);
      }
      i = ByteSearch.nextInIri(text, Math.max(run, i + 1));
    }
    append(text, run, i);
    return i + 1;
  }

  private int bracketedIri(byte[] text, int at) {
    append('<');
    int end = iri(text, at + 1, true);
    append('>');
    return end;
  }

  private int blank(byte[] text, int from, int to) {
    append(labelPrefix, 0, labelPrefix.length);
    append(text, from + 2, to);
    return to;
  }

  private int literal(byte[] text, int from) {
    int run = from;
    int i = ByteSearch.nextInLiteral(text, from + 1);
    while (text[i] != '"') {
      if (text[i] == '\\') {
        append(text, run, i);
        appendInLiteral(Escapes.codePoint(text, i));
        run = Escapes.end(text, i);
      }
      i = ByteSearch.nextInLiteral(text, Math.max(run, i + 1));
    }
    append(text, run, i + 1);
    int suffix = Grammar.skipSpace(text, i + 1);
    return switch (text[suffix]) {
      case '@' -> languageTag(text, suffix);
      case '^' -> datatype(text, Grammar.skipSpace(text, suffix + 2));
      default -> i + 1;
    };
  }

  private int languageTag(byte[] text, int at) {
    int end = Grammar.nameEnd(text, at + 1, true);
    for (int i = at; i < end; i++) {
      append(text[i] >= 'A' && text[i] <= 'Z' ? text[i] | 0x20 : text[i]);
    }
    return end;
  }

  private int datatype(byte[] text, int at) {
    int before = length;
    append('^');
    append('^');
    int end = bracketedIri(text, at);
    if (Grammar.isXsdString(out, before + "^^<".length(), length - 1)) {
      length = before;
    }
    return end;
  }

  /** The nesting was checked by the scanner, so one token after the other will do. */
  private void triple(byte[] text, int from, int to) {
    int i = from;
    while (i < to) {
      if (text[i] == '<' && text[i + 1] == '<') {
        append(OPEN, 0, OPEN.length);
        i += text[i + 2] == '(' ? 3 : 2;
      } else {
        i = inTriple(text, i);
        append(' ');
      }
      i = Grammar.skipSpace(text, i);
    }
    length--;
  }

  private int inTriple(byte[] text, int at) {
    return switch (text[at]) {
      case '<' -> bracketedIri(text, at);
      case '_' -> blank(text, at, Grammar.nameEnd(text, at + 2, false));
      case '"' -> literal(text, at);
      default -> {
        append(CLOSE, 0, CLOSE.length);
        yield at + (text[at] == ')' ? 3 : 2);
      }
    };
  }

  private void appendInLiteral(int c) {
    char escaped = TermText.escapeInLiteral(c);
    if (escaped == 0) {
      appendCodePoint(c);
    } else {
      append('\\');
      append(escaped);
    }
  }

  private void appendCodePoint(int c) {
    if (c < 0x80) {
      append(c);
      return;
    }
    int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    append((0xff80 >> following) | (c >> (6 * following)));
    for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
      append(0x80 | ((c >> shift) & 0x3f));
    }
  }

  private void append(int b) {
    reserve(1);
    out[length++] = (byte) b;
  }

  private void append(byte[] text, int from, int to) {
    reserve(to - from);
    System.arraycopy(text, from, out, length, to - from);
    length += to - from;
  }

  private void reserve(int more) {
    if (length + more > out.length) {
      out = Arrays.copyOf(out, length + more + Math.max(length / 2, 256));
    }
  }
}
