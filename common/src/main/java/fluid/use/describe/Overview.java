package fluid.use.describe;

import fluid.error.UsageException;
import fluid.language.plan.ClassList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** The largest classes of a summary, with their shapes. */
public final class Overview {
  /** The most classes that may be asked for. */
  public static final int MOST_CLASSES = 10_000;

  private static final int ROWS_PER_CLASS = 200;
  private static final long ROWS_IN_ALL = 1_000_000;

  private final Map<String, ClassRow> largest = new LinkedHashMap<>();
  private final Shapes shapes;
  private final Captions captions;

  /**
   * Reads the summary.
   *
   * @param sizes is told the size of every class, large or not
   */
  public Overview(SummaryRows rows, int classes, Captions captions, LongConsumer sizes) {
    checkLimit(classes);
    Best<ClassRow> best = new Best<>(classes, ClassRow.LARGEST_FIRST);
    rows.forEachClass(
        row -> {
          sizes.accept(row.count());
          best.add(row);
        });
    best.items().forEach(row -> largest.put(row.id(), row));
    this.shapes = Shapes.read(rows, largest.keySet(), ROWS_PER_CLASS, ROWS_IN_ALL);
    this.captions = captions;
  }

  private static void checkLimit(int classes) {
    if (classes < 1 || classes > MOST_CLASSES) {
      throw new UsageException(
          "--classes takes a number from 1 to %s, but not %s.".formatted(MOST_CLASSES, classes));
    }
  }

  /** The largest first. */
  public List<ClassRow> classes() {
    return new ArrayList<>(largest.values());
  }

  /** The shape of one of {@link #classes}, or of a class that one of their edges leads to. */
  public Shape shape(String id) {
    Shape shape = shapes.of(id);
    ClassRow row = largest.get(id);
    if (row == null || !row.lists().containsKey(ClassList.TYPES)) {
      return shape;
    }
    return new Shape(
        row.list(ClassList.TYPES), shape.edges(), shape.term(), true, shape.rest(), shape.cut());
  }

  public String caption(String id) {
    return captions.of(id, shape(id));
  }

  public Captions captions() {
    return captions;
  }
}
