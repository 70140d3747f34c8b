package fluid.engine.profile;

import fluid.engine.load.ReadExtension;
import fluid.engine.shuffle.Lookup;
import fluid.id.Id;
import fluid.id.IdList;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import fluid.id.TermHasher;
import fluid.id.TermIds;
import fluid.id.TermKind;
import fluid.profile.findings.UndefinedTerms;
import fluid.profile.statistics.ValueTarget;
import fluid.rdfs.Axiom;
import fluid.read.term.Term;
import fluid.render.Namespaces;
import fluid.value.Hosts;
import fluid.value.LexicalCheck;
import fluid.value.LiteralText;
import fluid.value.TermLabel;
import fluid.value.Validity;
import java.util.ArrayList;
import java.util.List;

/**
 * What a profile takes from the text of the statements: labels, the hosts of graph names, the terms
 * that vocabularies define, the text of each object, and the datatype or language and the validity
 * of each literal.
 *
 * @param withoutAxioms whether the RDFS triples leave the data
 */
record ProfileRead(String language, boolean withoutAxioms, LiteralCodes codes)
    implements ReadExtension {
  /** From an IRI to each of its labels: the rank as one character, and then the text. */
  static final int LABELS = 0;

  /** From a source that has a host to that. */
  static final int GRAPH_HOSTS = 1;

  /** From a literal whose code is {@link LiteralCodes#OTHER} to its target. */
  static final int LITERAL_TARGETS = 2;

  /** From an object to its text. It is apart from the names, which many steps read. */
  static final int OBJECTS = 3;

  /** From a namespace to each term that is defined in it, after {@link #DECLARED} or a space. */
  static final int DEFINITIONS = 4;

  /** Marks a term that has the type of a class or a property, and not just an RDFS triple. */
  static final char DECLARED = '+';

  /** A task forgets the datatypes and languages that it has met once they are this many. */
  private static final int MOST_SUFFIXES = 1 << 16;

  @Override
  public int tables() {
    return 5;
  }

  @Override
  public Task start(Entries entries) {
    return new Collector(entries);
  }

  /** What all literals with one {@linkplain LiteralText suffix} share. */
  private record Suffix(IdList target, int code, LexicalCheck check) {}

  private final class Collector implements Task {
    private final Entries entries;
    // Small enough to stay in the processor's cache.
    private final RecentIds recent = new RecentIds(10);
    private final RecentIds recentObjects = new RecentIds(11);
    private final TermHasher hasher = new TermHasher();
    private final List<Suffix> suffixes = new ArrayList<>();
    private IdTable suffixNumbers = new IdTable();

    Collector(Entries entries) {
      this.entries = entries;
    }

    @Override
    public void statement(Term subject, Term predicate, Term object, Term source, boolean isInput) {
      Id id = predicate.id();
      int rank =
          subject.kind() == TermKind.IRI ? TermLabel.rank(id, object, language) : TermLabel.NONE;
      if (rank != TermLabel.NONE) {
        entries.entry(LABELS, subject.id()).putText((char) rank + LiteralText.lexicalForm(object));
      }
      boolean isAxiom = Axiom.of(id.hi(), id.lo()) != null;
      if (isInput && !(withoutAxioms && isAxiom) && recent.isNew(source.idHi(), source.idLo())) {
        String host = Hosts.of(source.text());
        if (host != null) {
          entries.entry(GRAPH_HOSTS, source.id()).putText(host);
        }
      }
      // Inference can make an object of the data out of one of the vocabulary.
      if ((isInput || isAxiom) && object.kind() != TermKind.LITERAL) {
        sendObject(object.idHi(), object.idLo(), object);
      }
      boolean declares =
          id.equals(TermIds.TYPE) && UndefinedTerms.declares(object.idHi(), object.idLo());
      String namespace = declares || isAxiom ? Namespaces.of(subject.text()) : "";
      if (!namespace.isEmpty()) {
        entries
            .entry(DEFINITIONS, TermIds.iri(namespace))
            .putText((declares ? DECLARED : ' ') + subject.text());
      }
    }

    private void sendObject(long hi, long lo, Term object) {
      if (recentObjects.isNew(hi, lo)) {
        entries.text(OBJECTS, hi, lo, object);
      }
    }

    @Override
    public Id literalId(Term literal) {
      int suffixStart = LiteralText.suffixStart(literal);
      Suffix suffix = suffix(literal, suffixStart);
      Validity validity = suffix.check().check(literal, suffixStart);
      Id id = LiteralCodes.literalId(literal.id(), suffix.code(), validity);
      if (suffix.code() == LiteralCodes.OTHER && recent.isNew(id.hi(), id.lo())) {
        Lookup.putValue(entries.entry(LITERAL_TARGETS, id), suffix.target(), 0);
      }
      sendObject(id.hi(), id.lo(), literal);
      return id;
    }

    private Suffix suffix(Term literal, int start) {
      if (suffixes.size() == MOST_SUFFIXES) {
        suffixes.clear();
        suffixNumbers = new IdTable();
      }
      int length = literal.offset() + literal.length() - start;
      hasher.hash(TermKind.LITERAL, literal.bytes(), start, length);
      int number = suffixNumbers.add(hasher.id());
      if (number == suffixes.size()) {
        suffixes.add(newSuffix(ValueTarget.ofSuffix(LiteralText.suffix(literal))));
      }
      return suffixes.get(number);
    }

    private Suffix newSuffix(ValueTarget target) {
      Id id = ValueIds.ofLiterals(target);
      entries.entry(Entries.NAMES, id).putText(String.valueOf(target.target()));
      return new Suffix(IdList.repeat(id, 1), codes.codeOf(id), target.check());
    }
  }
}
