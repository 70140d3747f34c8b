package fluid.use.profile;

import static fluid.use.describe.Texts.count;
import static fluid.use.describe.Texts.number;
import static fluid.use.describe.Texts.percent;
import static java.util.Objects.requireNonNull;

import fluid.summary.profile.Finding;
import fluid.summary.profile.ProfileData;
import fluid.summary.profile.ProfileTotals;
import fluid.summary.profile.StoredProfile;
import fluid.summary.scan.Backends;
import fluid.use.describe.FirstItems;
import fluid.use.describe.TextTable;
import fluid.use.describe.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The one screen that {@code fluid profile} prints. */
public final class ProfileScreen {
  private static final int TYPE_LINES = 20;
  private static final int TYPES_READ = 30;
  private static final int LEAST_PROPERTIES = 3;
  private static final int TARGETS = 8;
  private static final int REMARKS = 5;
  private static final int PROBLEMS = 2;
  private static final int NAME_WIDTH = 40;

  /** The folder that the next commands suggest if the profile was not stored. */
  private static final String SUGGESTED_OUTPUT = "profiled";

  private final ProfileReader reader;
  private final ProfileTerms terms;
  private final ProfileTotals totals;
  private final List<String> lines = new ArrayList<>();

  private ProfileScreen(ProfileReader reader) {
    this.reader = reader;
    terms = reader.terms();
    totals = reader.profile().manifest().totals();
  }

  /**
   * The lines of the screen.
   *
   * @param folder where the profile is stored, as DIR/profile; null if it is not
   * @param inputsAsTyped the arguments that would profile the same data again, already quoted as by
   *     {@link Shell#line}. If this is empty and there is no folder, no commands are suggested.
   */
  public static List<String> lines(
      ProfileData profile, Backends backends, @Nullable String folder, String inputsAsTyped) {
    ProfileScreen screen = new ProfileScreen(new ProfileReader(profile, backends));
    screen.addTotals();
    screen.addTypes();
    screen.addRemarks();
    screen.addLegend();
    screen.addCommands(folder, inputsAsTyped);
    return screen.lines;
  }

  private void addTotals() {
    lines.add(
        "%s about %s, with %s and %s."
            .formatted(
                count(totals.triples(), "triple", "triples"),
                count(totals.subjects(), "subject", "subjects"),
                count(totals.types(), "type", "types"),
                count(totals.predicates(), "property", "properties")));
  }

  private void addTypes() {
    List<TypeCount> types = terms.largestTypes().stream().limit(TYPES_READ).toList();
    if (types.isEmpty()) {
      return;
    }
    int each = Math.max(LEAST_PROPERTIES, TYPE_LINES / types.size() - 1);
    Map<String, FirstItems<TypeProperty>> properties =
        reader.propertiesOf(types.stream().map(TypeCount::type).toList(), each, TARGETS);
    TextTable table = new TextTable("lrrl");
    table.row("Largest types, and their properties", "Instances", "Each", "Values");
    int room = TYPE_LINES;
    for (TypeCount type : types) {
      FirstItems<TypeProperty> uses = requireNonNull(properties.get(type.type()));
      room -= 1 + uses.items().size();
      if (room < 0) {
        break;
      }
      table.row(
          Texts.clip(terms.typeName(type.type(), NAME_WIDTH), NAME_WIDTH),
          number(type.instances()));
      for (TypeProperty use : uses.items()) {
        table.row(
            "  "
                + Texts.clip(
                    terms.names().labelled(use.predicate(), NAME_WIDTH - 2), NAME_WIDTH - 2),
            percent(use.subjects(), type.instances()),
            ValueWords.perInstance(use),
            ValueWords.brief(use, terms, 36));
      }
    }
    lines.add("");
    lines.addAll(table.lines());
  }

  private void addRemarks() {
    List<Remark> problems = Remark.ofInput(reader.profile().manifest());
    List<Finding> findings = Remark.findings(reader);
    List<Remark> shown = new ArrayList<>(problems.subList(0, Math.min(PROBLEMS, problems.size())));
    shown.addAll(Remark.of(findings.stream().limit(REMARKS - shown.size()).toList(), terms));
    if (!shown.isEmpty()) {
      int all = problems.size() + findings.size();
      lines.add("");
      lines.add(
          "Deserves a look"
              + (all > shown.size() ? " (%s of %s):".formatted(shown.size(), number(all)) : ":"));
      shown.forEach(remark -> lines.addAll(ScreenText.brief(remark, terms.names())));
    }
  }

  private void addLegend() {
    lines.addAll(terms.names().legendLines());
  }

  private void addCommands(@Nullable String folder, String inputsAsTyped) {
    if (folder == null && inputsAsTyped.isEmpty()) {
      return;
    }
    String stored = folder == null ? SUGGESTED_OUTPUT + "/" + StoredProfile.FOLDER : folder;
    String path = stored.startsWith("-") || stored.startsWith("@") ? "./" + stored : stored;
    lines.add("");
    if (folder == null) {
      lines.add("Next, store the tables and a page to browse, and look closer:");
      lines.add("  fluid profile --output " + SUGGESTED_OUTPUT + " " + inputsAsTyped);
    } else {
      lines.add(
          "Next, open " + Shell.quote(path + "/" + StoredProfile.PAGE) + " in a browser, or try:");
    }
    terms.largestTypes().stream()
        .findFirst()
        .map(type -> TermSearch.typed(type.type(), terms.names()))
        .ifPresent(type -> lines.add("  " + Shell.line(List.of("fluid", "show", path, type))));
    lines.add("  " + Shell.line(List.of("fluid", "export", path, "--format", "shacl")));
  }
}
