package fluid.use.profile;

import static fluid.use.describe.Texts.count;
import static fluid.use.describe.Texts.number;
import static fluid.use.describe.Texts.percent;
import static java.util.Objects.requireNonNull;

import fluid.summary.profile.Finding;
import fluid.summary.profile.ProfileManifest;
import fluid.summary.profile.ValueKind;
import fluid.use.describe.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that deserves a look, in the words that the screen, the page and the data sheet share.
 *
 * @param sentence on one line and harmless, but not escaped for any markup
 * @param finding null for a problem of the input
 * @param places where the input has that problem, as harmless texts
 */
public record Remark(String sentence, @Nullable Finding finding, List<String> places) {
  private static final int LONGEST_NAME = 60;
  private static final int LONGEST_PLACE = 300;

  /** The problems of the input, and then the findings by rank. */
  public static List<Remark> all(ProfileReader reader) {
    List<Remark> remarks = new ArrayList<>(ofInput(reader.profile().manifest()));
    remarks.addAll(of(findings(reader), reader.terms()));
    return remarks;
  }

  /** The findings by rank, with the labels of their terms loaded. */
  static List<Finding> findings(ProfileReader reader) {
    List<Finding> findings =
        reader.profile().findings().stream().filter(found -> found.kind() != null).toList();
    reader
        .terms()
        .load(
            findings.stream()
                .flatMap(found -> Stream.of(found.type(), found.predicate(), found.target()))
                .filter(Objects::nonNull)
                .toList());
    return findings;
  }

  static List<Remark> of(List<Finding> findings, ProfileTerms terms) {
    return findings.stream()
        .map(found -> new Remark(sentence(found, terms), found, List.of()))
        .toList();
  }

  static List<Remark> ofInput(ProfileManifest manifest) {
    return manifest.problems().stream()
        .map(
            problem ->
                new Remark(
                    Texts.harmless(number(problem.count()) + " " + problem.what()) + ".",
                    null,
                    problem.examples().stream()
                        .map(place -> Texts.harmless(Texts.clipMiddle(place, LONGEST_PLACE)))
                        .toList()))
        .toList();
  }

  /** A few of the subjects concerned, as the tables spell them. */
  public List<String> examples() {
    return finding == null ? List.of() : finding.examples();
  }

  /** The graphs or files in which the examples stand. */
  public List<String> sources() {
    return finding == null ? List.of() : finding.sources();
  }

  private static String sentence(Finding found, ProfileTerms terms) {
    String type = name(found.type(), terms);
    String predicate = name(found.predicate(), terms);
    String some = number(found.count()) + " of " + number(found.total());
    String values = some + " values of " + predicate + (type.isEmpty() ? "" : " on " + type);
    boolean one = found.count() == 1;
    return switch (found.kind()) {
      case ODD_VALUE ->
          "%s %s %s, unlike the rest."
              .formatted(values, one ? "is" : "are", kind(found, one, terms));
      case MISSING ->
          "%s %s %s %s.".formatted(some, whose(type), one ? "lacks" : "lack", predicate);
      case REPEATED ->
          "%s %s with %s %s more than one."
              .formatted(some, whose(type), predicate, one ? "has" : "have");
      case ILL_FORMED ->
          "%s %s not a valid %s."
              .formatted(values, one ? "is" : "are", name(found.target(), terms));
      case OTHER_SCHEME -> twins(found, terms, "one under http and one under https");
      case OTHER_CASE -> twins(found, terms, "which differ only in letter case");
      case UNTYPED ->
          "%s subjects (%s) %s no type."
              .formatted(some, percent(found.count(), found.total()), one ? "has" : "have");
    };
  }

  private static String whose(String type) {
    return type.isEmpty() ? "subjects without a type" : type;
  }

  private static String twins(Finding found, ProfileTerms terms, String difference) {
    boolean isType = found.predicate() == null;
    return "%s (%s) also occurs as %s, %s."
        .formatted(
            name(isType ? found.type() : found.predicate(), terms),
            isType
                ? count(found.count(), "instance", "instances")
                : count(found.count(), "triple", "triples"),
            name(found.other(), terms),
            difference);
  }

  private static String kind(Finding found, boolean one, ProfileTerms terms) {
    ValueKind kind = requireNonNull(found.valueKind());
    return ValueWords.of(kind, found.target(), terms, LONGEST_NAME);
  }

  private static String name(@Nullable String term, ProfileTerms terms) {
    return term == null ? "" : terms.names().labelled(term, LONGEST_NAME);
  }
}
