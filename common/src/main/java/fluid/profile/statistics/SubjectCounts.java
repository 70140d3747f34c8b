package fluid.profile.statistics;

import fluid.value.Validity;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Reader;
import java.io.Writer;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** What the subjects of a property or a pattern have. Each subject is added once. */
public final class SubjectCounts implements Statistic<SubjectCounts.Triples> {
  /** The triples that one subject has. */
  public static final class Triples {
    private long all;
    private long illFormed;
    private long unusual;

    public void add(Validity validity, long triples) {
      all += triples;
      illFormed += validity == Validity.ILL_FORMED ? triples : 0;
      unusual += validity == Validity.UNUSUAL ? triples : 0;
    }

    public boolean isEmpty() {
      return all == 0;
    }

    public void clear() {
      all = illFormed = unusual = 0;
    }
  }

  /** What is counted. Each is a sum over the subjects, but for the least and the most. */
  public enum Figure {
    SUBJECTS,
    TRIPLES,
    MIN_PER_SUBJECT,
    MAX_PER_SUBJECT,
    REPEATED,
    ILL_FORMED,
    UNUSUAL;

    private long of(Triples each, long subjects) {
      return switch (this) {
        case SUBJECTS -> subjects;
        case TRIPLES -> subjects * each.all;
        case MIN_PER_SUBJECT, MAX_PER_SUBJECT -> each.all;
        case REPEATED -> each.all > 1 ? subjects : 0;
        case ILL_FORMED -> subjects * each.illFormed;
        case UNUSUAL -> subjects * each.unusual;
      };
    }

    /** Zero stands for no subject. */
    private long merge(long one, long other) {
      return switch (this) {
        case MIN_PER_SUBJECT -> one == 0 || other == 0 ? one + other : Math.min(one, other);
        case MAX_PER_SUBJECT -> Math.max(one, other);
        default -> one + other;
      };
    }
  }

  /** The counts of many properties in one array, where objects would miss the processor's cache. */
  public static final class Many {
    private long[] figures = {};

    public boolean isEmpty(int row) {
      return row * FIGURES.length >= figures.length || figures[row * FIGURES.length] == 0;
    }

    public void merge(int row, SubjectCounts counts) {
      for (int i = 0, first = first(row); i < FIGURES.length; i++) {
        figures[first + i] = FIGURES[i].merge(figures[first + i], counts.figures[i]);
      }
    }

    /** Takes in the figures that {@link #take} gave. */
    public void merge(int row, LongSupplier in) {
      for (int i = 0, first = first(row); i < FIGURES.length; i++) {
        figures[first + i] = FIGURES[i].merge(figures[first + i], in.getAsLong());
      }
    }

    /** Gives the figures as {@link SubjectCounts#write} does, and empties the row. */
    public void take(int row, LongConsumer out) {
      for (int i = 0, first = first(row); i < FIGURES.length; i++) {
        out.accept(figures[first + i]);
        figures[first + i] = 0;
      }
    }

    private int first(int row) {
      figures = LongArrays.grow(figures, Math.multiplyExact(row + 1, FIGURES.length));
      return row * FIGURES.length;
    }
  }

  private static final Figure[] FIGURES = Figure.values();

  private final long[] figures = new long[FIGURES.length];

  @Override
  public void add(Triples each, long subjects) {
    for (int i = 0; i < figures.length; i++) {
      figures[i] = FIGURES[i].merge(figures[i], FIGURES[i].of(each, subjects));
    }
  }

  @Override
  public void write(Writer out) {
    for (long figure : figures) {
      out.count(figure);
    }
  }

  @Override
  public void merge(Reader in) {
    for (int i = 0; i < figures.length; i++) {
      figures[i] = FIGURES[i].merge(figures[i], in.count());
    }
  }

  @SuppressWarnings("EnumOrdinal") // The figures are in the order of the constants.
  public long get(Figure figure) {
    return figures[figure.ordinal()];
  }
}
