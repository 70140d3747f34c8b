package fluid.testing;

import fluid.analysis.Analysis;
import fluid.option.Option;
import fluid.option.OptionValues;
import fluid.option.Options;
import fluid.profile.ProfileAnalysis;
import fluid.summary.SummaryAnalysis;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Options as a command line has them, for tests that do without the command. */
public final class Arguments {
  private static final List<Option<?>> KNOWN =
      Stream.of(
              new SummaryAnalysis().options(), new ProfileAnalysis().options(), Options.OF_READING)
          .flatMap(List::stream)
          .toList();

  private Arguments() {}

  /** Takes {@code --name value}, {@code --name=value}, {@code --flag} and {@code --no-flag}. */
  public static OptionValues parse(List<String> words) {
    return parse(words, KNOWN);
  }

  /** Words with spaces between them, among the options of one analysis. */
  public static OptionValues parse(String line, Analysis<?, ?> analysis) {
    return parse(List.of(line.split(" ", -1)), analysis.options());
  }

  private static OptionValues parse(List<String> words, List<Option<?>> known) {
    OptionValues values = OptionValues.NONE;
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String[] word = rest.next().split("=", 2);
      Option<?> option =
          OptionValues.named(word[0].replaceFirst("^--(no-)?", ""), known).orElseThrow();
      if (option.isFlag()) {
        values = values.with(option, option.kind() == Option.Kind.FLAG);
      } else {
        String value = word.length > 1 ? word[1] : rest.next();
        values =
            values.with(
                option,
                option.kind() == Option.Kind.LIST ? List.of(value.split(Option.COMMA, -1)) : value);
      }
    }
    return values;
  }
}
