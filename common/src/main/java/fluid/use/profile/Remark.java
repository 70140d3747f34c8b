package fluid.use.profile;

import static fluid.use.describe.Texts.count;
import static fluid.use.describe.Texts.number;
import static fluid.use.describe.Texts.percent;
import static java.util.Objects.requireNonNull;

import fluid.summary.profile.Finding;
import fluid.summary.profile.ProfileManifest;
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
    List<Finding> findings = reader.profile().findings();
    reader
        .terms()
        .load(
            findings.stream()
                .flatMap(found -> Stream.of(found.type(), found.predicate(), found.other()))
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

  /** For each example, the graph or file in which it stands. */
  public List<String> sources() {
    return finding == null ? List.of() : finding.sources();
  }

  /** For each example, the literal that is not valid; empty for other findings. */
  public List<String> values() {
    return finding == null ? List.of() : finding.values();
  }

  /** The types that it is about. */
  public List<String> types() {
    return finding == null ? List.of() : typesOf(finding);
  }

  /** The predicates that it is about. */
  public List<String> predicates() {
    return finding == null ? List.of() : predicatesOf(finding);
  }

  static List<String> typesOf(Finding found) {
    if (isSpelling(found)) {
      return found.type() == null
          ? List.of()
          : List.of(found.type(), requireNonNull(found.other()));
    }
    return found.kind() == Finding.Kind.ILL_FORMED
        ? List.of()
        : List.of(TypeCount.inCell(found.type()));
  }

  static List<String> predicatesOf(Finding found) {
    if (found.predicate() == null) {
      return List.of();
    }
    return isSpelling(found)
        ? List.of(found.predicate(), requireNonNull(found.other()))
        : List.of(found.predicate());
  }

  private static boolean isSpelling(Finding found) {
    return found.kind() == Finding.Kind.OTHER_SCHEME || found.kind() == Finding.Kind.OTHER_CASE;
  }

  private static String sentence(Finding found, ProfileTerms terms) {
    boolean one = found.count() == 1;
    String some = number(found.count()) + " of " + number(found.total());
    String subjects = found.type() == null ? "untyped subjects" : name(found.type(), terms);
    String predicate = name(found.predicate(), terms);
    String values = "%s values of %s on %s".formatted(some, predicate, subjects);
    String are = one ? "is" : "are";
    String have = one ? "has" : "have";
    return switch (found.kind()) {
      case ODD_VALUE ->
          "%s %s %s; most are %s."
              .formatted(
                  values, are, form(found.target(), one, terms), form(found.other(), false, terms));
      case ODD_TARGET ->
          "%s %s not of the usual type, %s.".formatted(values, are, name(found.other(), terms));
      case ODD_LANGUAGE ->
          "%s %s not in the usual language, @%s."
              .formatted(
                  values,
                  are,
                  Texts.harmless(Texts.clip(requireNonNull(found.other()), LONGEST_NAME)));
      case MISSING -> "%s %s %s no %s.".formatted(some, subjects, have, predicate);
      case REPEATED ->
          "%s %s %s more than one %s; the rest have one."
              .formatted(some, subjects, have, predicate);
      case ILL_FORMED ->
          "%s %s values of %s %s not valid."
              .formatted(some, name(found.target(), terms), predicate, are);
      case OTHER_SCHEME -> spellings(found, terms, "one is http, one https");
      case OTHER_CASE -> spellings(found, terms, "only the letter case differs");
      case UNTYPED ->
          "%s subjects (%s) %s no type."
              .formatted(some, percent(found.count(), found.total()), have);
    };
  }

  private static String spellings(Finding found, ProfileTerms terms, String difference) {
    boolean isType = found.predicate() == null;
    return "%s (%s) occurs beside %s (%s): %s."
        .formatted(
            name(isType ? found.type() : found.predicate(), terms),
            isType
                ? count(found.count(), "instance", "instances")
                : count(found.count(), "triple", "triples"),
            name(found.other(), terms),
            number(found.total() - found.count()),
            difference);
  }

  private static String form(@Nullable String form, boolean one, ProfileTerms terms) {
    return switch (requireNonNull(form)) {
      case Finding.RESOURCE -> one ? "a resource" : "resources";
      case Finding.LANGUAGE -> "text with a language tag";
      case Finding.TRIPLE -> one ? "a triple term" : "triple terms";
      default -> name(form, terms);
    };
  }

  private static String name(@Nullable String term, ProfileTerms terms) {
    return term == null ? "" : terms.names().labelled(term, LONGEST_NAME);
  }
}
