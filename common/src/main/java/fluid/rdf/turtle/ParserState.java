package fluid.rdf.turtle;

import fluid.rdf.term.Grammar;
import fluid.rdf.term.IriResolver;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that one statement passes on to later ones: the prefixes, the base, the open graph and the
 * number of blank nodes without a label. {@link Prescan} overrides the methods that read it, since
 * it starts in the middle of a file without knowing them.
 */
class ParserState {
  private final Map<Name, Namespace> prefixes = new HashMap<>();
  private final Name probe = new Name();
  private IriResolver base;
  private boolean oddBase;
  private Resumption.@Nullable OpenGraph graph;

  /** How many blank nodes without a label were made. */
  long anonymous;

  /** An IRI in UTF-8, and whether it holds a character that IRIs may not. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Namespace(byte[] iri, boolean odd) {
    static Namespace of(String iri) {
      byte[] utf8 = iri.getBytes(StandardCharsets.UTF_8);
      return new Namespace(utf8, Grammar.checkIri(utf8, 0, utf8.length) != null);
    }
  }

  ParserState(String base) {
    this.base = new IriResolver(base);
    oddBase = Namespace.of(base).odd();
  }

  /** The namespace of the prefix with these bytes, or null if it is not declared. */
  final @Nullable Namespace namespace(byte[] text, int from, int to) {
    Namespace known = prefixes.get(probe.set(text, from, to));
    return known != null
        ? known
        : undeclared(new String(text, from, to - from, StandardCharsets.UTF_8));
  }

  /** What a prefix that was not declared stands for. */
  @Nullable Namespace undeclared(String name) {
    return null;
  }

  void declare(String name, String iri) {
    put(name, Namespace.of(iri));
  }

  final void put(String name, Namespace namespace) {
    byte[] utf8 = name.getBytes(StandardCharsets.UTF_8);
    prefixes.put(new Name().set(utf8, 0, utf8.length), namespace);
  }

  final int prefixCount() {
    return prefixes.size();
  }

  final IriResolver base() {
    return base;
  }

  final boolean hasOddBase() {
    return oddBase;
  }

  void setBase(String iri) {
    base = new IriResolver(iri);
    oddBase = Namespace.of(iri).odd();
  }

  /** Resolves the IRI of a directive. */
  String resolveInDirective(String reference) {
    return base.resolve(reference);
  }

  /** Whether a graph's braces are open. {@code fitting} is the answer that the next token needs. */
  boolean isInGraph(boolean fitting) {
    return graph != null;
  }

  final Resumption.@Nullable OpenGraph graph() {
    return graph;
  }

  void setGraph(Resumption.@Nullable OpenGraph graph) {
    this.graph = graph;
  }

  /** The bytes of a prefix, so that it is looked up without making a string. */
  private static final class Name implements Comparable<Name> {
    private byte[] bytes = {};
    private int from;
    private int to;

    Name set(byte[] bytes, int from, int to) {
      this.bytes = bytes;
      this.from = from;
      this.to = to;
      return this;
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int i = from; i < to; i++) {
        hash = 131 * hash + bytes[i];
      }
      return hash;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Name name
          && Arrays.equals(bytes, from, to, name.bytes, name.from, name.to);
    }

    @Override
    public int compareTo(Name name) {
      return Arrays.compare(bytes, from, to, name.bytes, name.from, name.to);
    }
  }
}
