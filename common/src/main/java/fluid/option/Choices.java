package fluid.option;

import fluid.error.UsageException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Reads the values of options that have a few to choose from. */
public final class Choices {
  private Choices() {}

  /** The constant that {@code text} names, in any case. */
  public static <E extends Enum<E>> E of(Class<E> type, String option, String text) {
    List<String> words = words(type);
    int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new UsageException(
          "%s takes %s, but not '%s'.".formatted(option, String.join(", ", words), text));
    }
    return type.getEnumConstants()[index];
  }

  static List<String> words(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants()).map(Choices::word).toList();
  }

  /** A constant as users write it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
