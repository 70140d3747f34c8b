package fluid.use.profile;

import java.util.List;
import java.util.function.Function;

/** The first items of a list, and how many the whole list has. */
public record Excerpt<T>(List<T> items, long total) {
  public static <T> Excerpt<T> none() {
    return new Excerpt<>(List.of(), 0);
  }

  public long leftOut() {
    return total - items.size();
  }

  public <R> Excerpt<R> map(Function<T, R> convert) {
    return new Excerpt<>(items.stream().map(convert).toList(), total);
  }
}
