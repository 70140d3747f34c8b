package fluid.use.export;

import fluid.use.export.Value.Description;
import fluid.use.export.Value.Iri;
import java.util.HexFormat;

/** Streams RDF in one syntax. A subject may be described more than once. */
interface RdfWriter {
  /** How much text is gathered before it is passed on. */
  int BATCH = 1 << 16;

  void write(Iri subject, Description description);

  void finish();

  /** Appends an IRI or a literal, with escapes for what could break a line or steer a terminal. */
  static StringBuilder appendEscaped(StringBuilder out, String text) {
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      if (isUnsafe(text.charAt(i))) {
        out.append(text, from, i).append("\\u");
        out.append(HexFormat.of().withUpperCase().toHexDigits(text.charAt(i)));
        from = i + 1;
      }
    }
    return from == 0 ? out.append(text) : out.append(text, from, text.length());
  }

  static boolean isUnsafe(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && (c <= 0x202E || (c >= 0x2066 && c <= 0x2069) || c >= 0xFFFE));
  }
}
