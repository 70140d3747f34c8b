package fluid.benchmark;

import java.io.IOException;

/** Writes N-Triples, one subject after the other. IRIs are given without their brackets. */
final class Triples {
  private static final String XSD = "http://www.w3.org/2001/XMLSchema#";

  private final Lines out;
  private final String vocabulary;
  private String subject = "";

  /**
   * @param vocabulary the namespace of all types and properties
   */
  Triples(Lines out, String vocabulary) {
    this.out = out;
    this.vocabulary = vocabulary;
  }

  /** Starts the next subject. */
  Triples about(String iri, String... types) throws IOException {
    subject = '<' + iri + "> <";
    for (String type : types) {
      add(Baseline.TYPE, '<' + vocabulary + type + '>');
    }
    return this;
  }

  Triples label(String text) throws IOException {
    return add("http://www.w3.org/2000/01/rdf-schema#label", '"' + text + '"');
  }

  Triples link(String property, String iri) throws IOException {
    return add(vocabulary + property, '<' + iri + '>');
  }

  Triples text(String property, String text) throws IOException {
    return add(vocabulary + property, '"' + text + '"');
  }

  Triples english(String property, String text) throws IOException {
    return add(vocabulary + property, '"' + text + "\"@en");
  }

  Triples typed(String property, Object value, String xsdType) throws IOException {
    return add(vocabulary + property, "\"" + value + "\"^^<" + XSD + xsdType + '>');
  }

  private Triples add(String predicate, String object) throws IOException {
    out.add(subject + predicate + "> " + object + " .");
    return this;
  }
}
