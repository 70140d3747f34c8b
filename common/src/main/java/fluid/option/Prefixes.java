package fluid.option;

import fluid.error.UsageException;
import fluid.id.Iris;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Short names for namespaces. Stored relations are printed with the built-in ones, so those may be
 * added to but never changed.
 */
public record Prefixes(Map<String, String> namespaces) implements Serializable {
  public static final Prefixes BUILT_IN =
      new Prefixes(
          Map.ofEntries(
              Map.entry("rdf", Iris.RDF),
              Map.entry("rdfs", Iris.RDFS),
              Map.entry("owl", "http://www.w3.org/2002/07/owl#"),
              Map.entry("xsd", "http://www.w3.org/2001/XMLSchema#"),
              Map.entry("bibo", "http://purl.org/ontology/bibo/"),
              Map.entry("dbo", "http://dbpedia.org/ontology/"),
              Map.entry("dbp", "http://dbpedia.org/property/"),
              Map.entry("dbr", "http://dbpedia.org/resource/"),
              Map.entry("dc", "http://purl.org/dc/elements/1.1/"),
              Map.entry("dcat", "http://www.w3.org/ns/dcat#"),
              Map.entry("dcterms", "http://purl.org/dc/terms/"),
              Map.entry("ex", "http://example.org/"),
              Map.entry("foaf", "http://xmlns.com/foaf/0.1/"),
              Map.entry("geo", "http://www.w3.org/2003/01/geo/wgs84_pos#"),
              Map.entry("org", "http://www.w3.org/ns/org#"),
              Map.entry("prov", "http://www.w3.org/ns/prov#"),
              Map.entry("schema", "http://schema.org/"),
              Map.entry("sdo", "https://schema.org/"),
              Map.entry("sh", "http://www.w3.org/ns/shacl#"),
              Map.entry("sioc", "http://rdfs.org/sioc/ns#"),
              Map.entry("skos", "http://www.w3.org/2004/02/skos/core#"),
              Map.entry("vcard", "http://www.w3.org/2006/vcard/ns#"),
              Map.entry("void", "http://rdfs.org/ns/void#"),
              Map.entry("wd", "http://www.wikidata.org/entity/"),
              Map.entry("wdt", "http://www.wikidata.org/prop/direct/"),
              Map.entry("wikibase", "http://wikiba.se/ontology#")));

  private static final Prefixes NONE = new Prefixes(Map.of());
  private static final Pattern NAME = Pattern.compile("(\\p{L}[\\p{L}\\p{N}_.-]*)?");
  private static final Pattern LOCAL_NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");
  private static final Pattern BARE_IRI =
      Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*://|urn:|mailto:|tag:|file:).*", Pattern.DOTALL);

  public Prefixes {
    namespaces = Collections.unmodifiableMap(new TreeMap<>(namespaces));
  }

  /** The built-in prefixes and those of {@code --prefix}. */
  public static Prefixes of(OptionValues values) {
    Prefixes all = BUILT_IN;
    for (String declaration : values.get(Options.PREFIX)) {
      all = all.with(declaration);
    }
    return all;
  }

  /**
   * A notice for each built-in prefix that the options use, and that the input has {@code declared}
   * for another namespace. Screens show that one, so the user may have meant it.
   */
  public static List<String> conflicts(OptionValues values, Map<String, String> declared) {
    Map<String, String> builtIn = new TreeMap<>(BUILT_IN.namespaces);
    values
        .get(Options.PREFIX)
        .forEach(given -> builtIn.keySet().removeAll(NONE.with(given).namespaces.keySet()));
    String options = values.given().values().toString();
    return builtIn.entrySet().stream()
        .filter(own -> !declared.getOrDefault(own.getKey(), own.getValue()).equals(own.getValue()))
        .filter(
            own -> Pattern.compile("(?<![\\w./-])" + own.getKey() + ":\\w").matcher(options).find())
        .map(
            own ->
                "In the options, %1$s: stands for %2$s, but the input declares it as %3$s. If you mean that, add --prefix %1$s=%3$s"
                    .formatted(own.getKey(), own.getValue(), declared.get(own.getKey())))
        .toList();
  }

  /** Those that are not built in. */
  public Map<String, String> added() {
    Map<String, String> added = new TreeMap<>(namespaces);
    added.entrySet().removeAll(BUILT_IN.namespaces.entrySet());
    return added;
  }

  /** These prefixes and one more, declared as {@code NAME=IRI}. */
  public Prefixes with(String declaration) {
    int equals = declaration.indexOf('=');
    if (equals < 0) {
      throw new UsageException(
          "Cannot read the prefix '" + declaration + "': write it as ex=http://example.org/.");
    }
    return with(declaration.substring(0, equals), declaration.substring(equals + 1));
  }

  /** These prefixes and one more, which replaces any of the same name. */
  public Prefixes with(String name, String namespace) {
    String prefix = name.strip().replaceFirst(":$", "");
    String iri = withoutBrackets(namespace.strip());
    if (!NAME.matcher(prefix).matches()) {
      throw new UsageException(
          "'"
              + name
              + "' cannot be a prefix: start with a letter, then use letters, digits, _ . -");
    }
    if (iri.isEmpty()) {
      throw new UsageException(
          "The prefix '" + name + "' has no IRI: write it as " + prefix + "=http://example.org/.");
    }
    Map<String, String> more = new TreeMap<>(namespaces);
    more.put(prefix, iri);
    return new Prefixes(more);
  }

  /** The IRI that an option means by {@code <iri>}, {@code prefix:name} or a bare IRI. */
  public String expand(String text) {
    String term = text.strip();
    String inner = withoutBrackets(term);
    if (!inner.equals(term) || BARE_IRI.matcher(term).matches()) {
      return inner;
    }
    return lookUp(term)
        .orElseThrow(() -> refusal(term, why -> "Cannot read '" + text + "': " + why));
  }

  /** A term of the tables for display: {@code prefix:name} where a prefix fits, else unchanged. */
  public String shorten(String term) {
    return namespaces.entrySet().stream()
        .filter(prefix -> term.startsWith(prefix.getValue()))
        .filter(prefix -> LOCAL_NAME.matcher(term.substring(prefix.getValue().length())).matches())
        .max(Comparator.comparingInt(prefix -> prefix.getValue().length()))
        .map(prefix -> prefix.getKey() + ":" + term.substring(prefix.getValue().length()))
        .orElse(term);
  }

  /** The IRI of {@code prefix:name}, if that prefix is known. */
  public Optional<String> lookUp(String name) {
    int colon = name.indexOf(':');
    return Optional.ofNullable(colon < 0 ? null : namespaces.get(name.substring(0, colon)))
        .map(namespace -> namespace + name.substring(colon + 1));
  }

  /** For a name that {@link #lookUp} did not find. {@code wording} puts the reason in its place. */
  public UsageException refusal(String name, UnaryOperator<String> wording) {
    String message = wording.apply(whyUnknown(name));
    boolean hasPrefix = name.contains(":") && !BARE_IRI.matcher(name).matches();
    return hasPrefix ? new UnknownPrefix(name, message) : new UsageException(message);
  }

  private String whyUnknown(String name) {
    int colon = name.indexOf(':');
    if (colon < 0) {
      return "expected an IRI, as <http://example.org/name> or prefix:name.";
    }
    if (BARE_IRI.matcher(name).matches()) {
      return "a full IRI goes in angle brackets, as <http://example.org/name>.";
    }
    String prefix = name.substring(0, colon);
    return "the prefix '%s' is not known.%s Add it with --prefix %s=IRI."
        .formatted(prefix, Spelling.suggestion(prefix, namespaces.keySet()), prefix);
  }

  private static String withoutBrackets(String iri) {
    return iri.startsWith("<") && iri.endsWith(">") ? iri.substring(1, iri.length() - 1) : iri;
  }
}
