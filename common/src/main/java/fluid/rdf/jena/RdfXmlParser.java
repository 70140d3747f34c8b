package fluid.rdf.jena;

import fluid.language.model.Iris;
import fluid.rdf.reader.Limits;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Constructor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.jena.riot.lang.rdfxml.rrx.ReaderRDFXML_SAX;
import org.apache.jena.riot.system.ParserProfile;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.sparql.util.Context;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * RDF/XML through Jena's SAX handler, on an XML parser that is set up here. Jena's own would drop
 * an external entity silently, and stop at the JDK's limit on the uses of entities, which a large
 * ontology that abbreviates its IRIs with them exceeds.
 */
final class RdfXmlParser extends XMLFilterImpl {
  private static final String PROPERTIES = "http://xml.org/sax/properties/";
  private static final String JDK_PROPERTIES = "http://www.oracle.com/xml/jaxp/properties/";

  /** Our own limits on entities and nesting take the place of these. */
  private static final List<String> JDK_LIMITS =
      List.of(
          "entityExpansionLimit",
          "entityReplacementLimit",
          "totalEntitySizeLimit",
          "maxGeneralEntitySizeLimit",
          "maxElementDepth");

  private static final Pattern REFERENCE =
      Pattern.compile("&(?!(?:lt|gt|amp|apos|quot);)([^#;&\\s]+);");

  private Locator locator = new LocatorImpl();
  private int depth;

  /** The depth of the element whose content is an XML literal, and so must stay as it is. */
  private int literalDepth = Integer.MAX_VALUE;

  private RdfXmlParser() {}

  static void parse(Reader text, JenaProfile profile, StreamRDF out) throws IOException {
    RdfXmlParser filter = new RdfXmlParser();
    try {
      filter.setParent(filter.xmlReader());
      filter.setContentHandler(jenaHandler(profile, out));
      filter.parse(new InputSource(text));
    } catch (SAXParseException e) {
      throw new SyntaxError(String.valueOf(e.getMessage()), e.getLineNumber(), e.getColumnNumber());
    } catch (SAXException e) {
      throw filter.refusal(String.valueOf(e.getMessage()));
    } catch (ParserConfigurationException | ReflectiveOperationException e) {
      throw new IllegalStateException("The RDF/XML parser cannot be set up", e);
    }
  }

  private XMLReader xmlReader() throws ParserConfigurationException, SAXException {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    factory.setNamespaceAware(true);
    factory.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
    XMLReader reader = factory.newSAXParser().getXMLReader();
    reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    for (String limit : JDK_LIMITS) {
      reader.setProperty(JDK_PROPERTIES + limit, "0");
    }
    Declarations declarations = new Declarations();
    reader.setProperty(PROPERTIES + "declaration-handler", declarations);
    reader.setProperty(PROPERTIES + "lexical-handler", declarations);
    return reader;
  }

  /** Jena has no public way to put its handler on another XML parser. */
  private static ContentHandler jenaHandler(ParserProfile profile, StreamRDF out)
      throws ReflectiveOperationException {
    Constructor<? extends ContentHandler> constructor =
        Class.forName(ReaderRDFXML_SAX.class.getPackageName() + ".ParserRRX_SAX")
            .asSubclass(ContentHandler.class)
            .getDeclaredConstructor(
                String.class, ParserProfile.class, StreamRDF.class, Context.class);
    constructor.setAccessible(true);
    return constructor.newInstance(profile.getBaseURI(), profile, out, Context.emptyContext());
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
    super.setDocumentLocator(locator);
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes)
      throws SAXException {
    if (++depth > Limits.NESTING) {
      throw refusal(Limits.TOO_DEEP);
    }
    super.startElement(uri, local, name, depth > literalDepth ? attributes : wrapIris(attributes));
    String parseType = attributes.getValue(Iris.RDF, "parseType");
    if (parseType != null && !parseType.equals("Resource") && !parseType.equals("Collection")) {
      literalDepth = Math.min(literalDepth, depth);
    }
  }

  /** Jena would refuse an irregular IRI, and take the dot segments out of an absolute one. */
  private static Attributes wrapIris(Attributes attributes) {
    AttributesImpl wrapped = new AttributesImpl(attributes);
    for (String name : List.of("about", "resource")) {
      int index = wrapped.getIndex(Iris.RDF, name);
      if (index >= 0 && JenaProfile.isAbsolute(wrapped.getValue(index))) {
        wrapped.setValue(index, Verbatim.wrap(wrapped.getValue(index)));
      }
    }
    return wrapped;
  }

  @Override
  public void endElement(String uri, String local, String name) throws SAXException {
    if (depth-- == literalDepth) {
      literalDepth = Integer.MAX_VALUE;
    }
    super.endElement(uri, local, name);
  }

  @Override
  public InputSource resolveEntity(String publicId, String systemId) {
    throw external("the external entity " + systemId);
  }

  private SyntaxError external(String what) {
    return refusal(
        "it needs %s, and reading opens no other file or address; put that text into the file, as"
                .formatted(what)
            + " xmllint --noent --loaddtd --dropdtd does");
  }

  private SyntaxError refusal(String reason) {
    return new SyntaxError(reason, locator.getLineNumber(), locator.getColumnNumber());
  }

  private final class Declarations extends DefaultHandler2 {
    private final Map<String, Long> lengths = new HashMap<>();

    @Override
    public void startDTD(String name, String publicId, String systemId) {
      if (systemId != null) {
        throw external("the external DTD " + systemId);
      }
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String systemId) {
      throw external("the external entity " + name);
    }

    @Override
    public void internalEntityDecl(String name, String value) {
      if (name.startsWith("%") && value.contains("%")) {
        throw refusal("the parameter entity " + name + " uses another; write it out");
      }
      long length = value.length();
      for (Matcher used = REFERENCE.matcher(value); used.find(); ) {
        Long known = lengths.get(used.group(1));
        if (known == null) {
          throw refusal(
              "the entity " + name + " uses " + used.group() + "; declare that one first");
        }
        length += known;
      }
      if (length > Limits.XML_ENTITY) {
        throw refusal(
            "the entity %s is longer than the limit of %s characters"
                .formatted(name, Limits.XML_ENTITY));
      }
      lengths.putIfAbsent(name, length);
    }
  }
}
