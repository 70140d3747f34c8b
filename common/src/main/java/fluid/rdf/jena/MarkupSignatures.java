package fluid.rdf.jena;

import fluid.rdf.reader.Head;
import java.util.regex.Pattern;

/** How the syntaxes that are written in XML or JSON are recognized. */
public final class MarkupSignatures {
  /** The root of OWL/XML, of SVG and of an object store's error page. */
  private static final Pattern OTHER_XML =
      Pattern.compile("(?s)(<[?!][^>]*>\\s*|]>\\s*)*+(<(Ontology|svg)\\s|<Error><Code>)");

  private static final Pattern JSON_LD = Pattern.compile("\"@(context|id|graph|type)\"\\s*:");

  private MarkupSignatures() {}

  public static boolean isRdfXml(Head head, boolean named) {
    return head.isXml()
        && !head.isHtml()
        && !head.startsWith(OTHER_XML)
        && (named || head.text().contains("/22-rdf-syntax-ns#"));
  }

  public static boolean isJsonLd(Head head, boolean named) {
    return head.isJson() && (named || JSON_LD.matcher(head.text()).find());
  }
}
