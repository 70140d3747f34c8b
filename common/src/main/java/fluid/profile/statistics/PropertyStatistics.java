package fluid.profile.statistics;

import static fluid.profile.statistics.SubjectCounts.Figure.ILL_FORMED;
import static fluid.profile.statistics.SubjectCounts.Figure.MAX_PER_SUBJECT;
import static fluid.profile.statistics.SubjectCounts.Figure.MIN_PER_SUBJECT;
import static fluid.profile.statistics.SubjectCounts.Figure.REPEATED;
import static fluid.profile.statistics.SubjectCounts.Figure.SUBJECTS;
import static fluid.profile.statistics.SubjectCounts.Figure.TRIPLES;
import static fluid.profile.statistics.SubjectCounts.Figure.UNUSUAL;
import static java.util.Objects.requireNonNull;

import fluid.id.Id;
import fluid.profile.result.ProfileTables.HistogramRow;
import fluid.profile.result.ProfileTables.LiteralRow;
import fluid.profile.result.ProfileTables.PatternRow;
import fluid.profile.result.ProfileTables.PropertyRow;
import fluid.profile.result.ProfileTables.ValueRow;
import fluid.value.Quantity;
import java.io.Reader;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All statistics of a predicate on the instances of a type, and the rows that they give.
 *
 * @param type null for the subjects without one, and for all subjects together
 * @param instances of the type, whether they have the predicate or not
 */
public record PropertyStatistics(
    @Nullable String type,
    String predicate,
    long instances,
    SubjectCounts counts,
    Map<ValueTarget, SubjectCounts> patterns,
    Values values) {
  /** All statistics of the values. Two states that are merged have no value in common. */
  public record Values(
      ValueForms forms,
      CommonestValues commonest,
      LiteralRanges ranges,
      Histogram numbers,
      Histogram years)
      implements Statistic<DistinctValue> {
    /** Of no values yet. */
    public Values() {
      this(
          new ValueForms(),
          new CommonestValues(ValueRow.MOST),
          new LiteralRanges(),
          new Histogram(Quantity.Scale.NUMBER),
          new Histogram(Quantity.Scale.YEAR));
    }

    /** Not a loop over the {@link #parts}, so that the JIT can inline each. */
    @Override
    public void add(DistinctValue value, long triples) {
      forms.add(value, triples);
      commonest.add(value, triples);
      ranges.add(value, triples);
      numbers.add(value, triples);
      years.add(value, triples);
    }

    @Override
    public void write(Writer out) {
      parts().forEach(part -> part.write(out));
    }

    @Override
    public void merge(Reader in) {
      parts().forEach(part -> part.merge(in));
    }

    private List<Statistic<DistinctValue>> parts() {
      return List.of(forms, commonest, ranges, numbers, years);
    }
  }

  /** Of no triples yet. */
  public PropertyStatistics(@Nullable String type, String predicate, long instances) {
    this(type, predicate, instances, new SubjectCounts(), new HashMap<>(), new Values());
  }

  public SubjectCounts pattern(ValueTarget target) {
    return patterns.computeIfAbsent(target, unused -> new SubjectCounts());
  }

  /** Whether its type has patterns and values, and not only the {@link #counts}. */
  public boolean isDetailed() {
    return values.forms().distinct() > 0;
  }

  public PropertyRow row() {
    ValueForms forms = values.forms();
    LongFunction<@Nullable Long> ifKnown = figure -> isDetailed() ? figure : null;
    return new PropertyRow(
        type,
        predicate,
        counts.get(SUBJECTS),
        counts.get(TRIPLES),
        counts.get(MAX_PER_SUBJECT),
        counts.get(REPEATED),
        counts.get(MIN_PER_SUBJECT),
        ifKnown.apply(forms.distinct()),
        ifKnown.apply(forms.links()),
        ifKnown.apply(forms.triples(ValueForm.DESCRIBED)),
        ifKnown.apply(forms.triples(ValueForm.DANGLING)),
        ifKnown.apply(forms.triples(ValueForm.PLACEHOLDER)));
  }

  public Stream<PatternRow> patternRows() {
    return patterns.entrySet().stream().map(pattern -> row(pattern.getKey(), pattern.getValue()));
  }

  /** {@code texts} has each of the {@link CommonestValues}, as {@link ValueText#cut} gives it. */
  public Stream<ValueRow> valueRows(Function<Id, String> texts) {
    return values.commonest().counts().stream()
        .map(count -> new ValueRow(type, predicate, texts.apply(count.value()), count.triples()));
  }

  public Stream<HistogramRow> histogramRows() {
    return Stream.of(values.numbers(), values.years())
        .flatMap(
            histogram ->
                histogram.bars().stream()
                    .map(
                        bar ->
                            new HistogramRow(
                                type, predicate, histogram.scale(), bar.bucket(), bar.triples())));
  }

  /** For the statistics of all subjects, whose patterns are those of literals. */
  public Stream<LiteralRow> literalRows() {
    return patternRows()
        .map(
            row ->
                new LiteralRow(
                    predicate,
                    row.kind(),
                    requireNonNull(row.target()),
                    row.subjects(),
                    row.triples(),
                    row.maxPerSubject(),
                    row.illFormed(),
                    row.unusual(),
                    row.minPerSubject()));
  }

  private PatternRow row(ValueTarget target, SubjectCounts own) {
    LiteralRanges.Range range = target.isLiteral() ? values.ranges().of(target) : null;
    return new PatternRow(
        type,
        predicate,
        target.kind(),
        target.target(),
        own.get(SUBJECTS),
        own.get(TRIPLES),
        own.get(MAX_PER_SUBJECT),
        own.get(ILL_FORMED),
        own.get(UNUSUAL),
        own.get(MIN_PER_SUBJECT),
        range == null ? null : range.minText(),
        range == null ? null : range.maxText(),
        range == null ? null : Long.valueOf(range.minLength),
        range == null ? null : Long.valueOf(range.maxLength));
  }
}
