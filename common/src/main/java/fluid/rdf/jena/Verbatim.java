package fluid.rdf.jena;

import java.nio.charset.StandardCharsets;
import java.util.Base64;

/**
 * Wraps text in a harmless IRI, to carry it through a parser that would change, refuse or drop it.
 */
final class Verbatim {
  private static final String SCHEME = "x-fluid-verbatim:";

  private Verbatim() {}

  static String wrap(String text) {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    return SCHEME + Base64.getUrlEncoder().withoutPadding().encodeToString(utf8);
  }

  static boolean isWrapped(String iri) {
    return iri.startsWith(SCHEME);
  }

  static String unwrap(String iri) {
    byte[] utf8 = Base64.getUrlDecoder().decode(iri.substring(SCHEME.length()));
    return new String(utf8, StandardCharsets.UTF_8);
  }
}
