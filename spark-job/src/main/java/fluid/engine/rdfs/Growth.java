package fluid.engine.rdfs;

import java.io.Serializable;

/** The distinct triples that inference adds: those with {@code rdf:type}, and the others. */
record Growth(long types, long properties) implements Serializable {
  static final Growth NONE = new Growth(0, 0);

  Growth plus(Growth other) {
    return new Growth(types + other.types, properties + other.properties);
  }

  long total() {
    return types + properties;
  }
}
