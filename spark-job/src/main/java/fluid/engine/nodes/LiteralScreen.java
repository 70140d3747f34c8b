package fluid.engine.nodes;

import fluid.engine.load.ReadExtension;
import fluid.engine.shuffle.Outbox;
import fluid.engine.shuffle.Sender;
import fluid.graph.Labels;
import fluid.id.Id;
import fluid.id.IdTable;
import fluid.id.RecentIds;
import fluid.id.TermIds;
import fluid.id.TermKind;
import fluid.read.ReadTask;
import fluid.read.reader.RejectedLine;
import fluid.read.reader.StatementSink;
import fluid.read.term.Term;
import fluid.shapes.TextTest;
import fluid.shapes.ValueTest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Tests literals while they are read. One that passes all tests of its predicate is <b>cleared</b>:
 * its id says so, it is only counted from then on, and its text is not shuffled.
 *
 * @param tests as {@link fluid.shapes.ShapePlan#literalTests} gives them
 */
record LiteralScreen(Map<String, Set<ValueTest>> tests) implements ReadExtension {
  /** A cleared id keeps these bits of its low half. The other 46 repeat those of its high half. */
  private static final long KEPT = (1 << 18) - 1;

  static boolean isCleared(long hi, long lo) {
    return ((lo ^ Long.rotateLeft(hi, 32)) & ~KEPT) == 0 && TermKind.LITERAL.matches(lo);
  }

  private static Id clearedId(Term literal) {
    long hi = literal.idHi();
    return new Id(hi, (Long.rotateLeft(hi, 32) & ~KEPT) | (literal.idLo() & KEPT));
  }

  /** Sends the names of the cleared literals of some predicates, from a second read. */
  static Sender sendNames(ReadTask.Reader reader, IdTable predicates) {
    return out -> {
      try {
        return reader.readInto(new Naming(predicates, out));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  /** Those of the predicates whose literals are left to the read to name. */
  Labels unscreened(Labels read) {
    return read.except()
        ? Labels.allBut(Stream.concat(read.iris().stream(), tests.keySet().stream()).toList())
        : Labels.only(read.iris().stream().filter(iri -> !tests.containsKey(iri)).toList());
  }

  @Override
  public int tables() {
    return 0;
  }

  @Override
  public Task start(Entries entries) {
    return new Screening(entries);
  }

  private static Predicate<Term> compile(ValueTest test) {
    return test instanceof ValueTest.OfId ofId
        ? literal -> ofId.accepts(literal.idHi(), literal.idLo())
        : ((TextTest) test).compile("");
  }

  private final class Screening implements Task {
    private final Entries entries;
    private final IdTable predicates = new IdTable();
    private final List<Predicate<Term>> byPredicate = new ArrayList<>();
    private final RecentIds named = new RecentIds(14);

    /** That of the last statement with a literal. */
    private int predicate;

    Screening(Entries entries) {
      this.entries = entries;
      tests.forEach(
          (iri, own) -> {
            predicates.add(TermIds.iri(iri));
            byPredicate.add(
                own.stream()
                    .map(LiteralScreen::compile)
                    .reduce(Predicate::and)
                    .orElse(any -> true));
          });
    }

    @Override
    public void statement(Term subject, Term predicate, Term object, Term source, boolean isInput) {
      if (object.kind() == TermKind.LITERAL) {
        this.predicate = predicates.find(predicate.idHi(), predicate.idLo());
      }
    }

    @Override
    public Id literalId(Term literal) {
      if (predicate == IdTable.ABSENT) {
        return literal.id();
      } else if (byPredicate.get(predicate).test(literal)) {
        return clearedId(literal);
      } else if (named.isNew(literal.idHi(), literal.idLo())) {
        entries.text(Entries.NAMES, literal.idHi(), literal.idLo(), literal);
      }
      return literal.id();
    }
  }

  private record Naming(IdTable predicates, Outbox out) implements StatementSink {
    @Override
    public void statement(Term subject, Term predicate, Term object, Term source) {
      if (object.kind() == TermKind.LITERAL
          && predicates.contains(predicate.idHi(), predicate.idLo())) {
        Id id = clearedId(object);
        out.toPartitionOf(id.hi(), id.lo())
            .putBytes(object.bytes(), object.offset(), object.length());
      }
    }

    /** The first read has dealt with it. */
    @Override
    public void rejected(RejectedLine line) {}
  }
}
