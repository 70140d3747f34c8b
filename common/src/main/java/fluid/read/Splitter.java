package fluid.read;

import fluid.read.compress.Compression;
import fluid.read.io.InputFile;
import fluid.read.syntax.Splitting;
import fluid.read.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Divides files among tasks: large ones are split, and small ones share a task. Work is measured in
 * bytes of text, guessed from names and sizes alone, so that no file is opened.
 *
 * <p>A file may turn out not to be splittable, as one in UTF-16. Then its first split reads all of
 * it, and the others nothing.
 */
final class Splitter {
  private static final long USUAL_TASK = 128 << 20;

  /**
   * Tasks grow past {@link #USUAL_TASK} rather than past this many. Each sends a block to every
   * partition, so the blocks would otherwise grow with the square of the input.
   */
  private static final int MOST_TASKS = 4096;

  /** With fewer rounds than these, a large cluster would wait for its slowest task. */
  private static final int FEW_ROUNDS = 4;

  /** Past this many rounds, tasks grow, up to some times their size, and so send larger blocks. */
  private static final int MANY_ROUNDS = 100;

  private static final int MOST_GROWTH = 4;

  /** Below this, another task costs more than it saves. */
  private static final long SMALLEST_TASK = 8 << 20;

  /** What could be read in the time that it takes to open a file. */
  private static final long LOCAL_OPENING = 64 << 10;

  private static final long REMOTE_OPENING = 1 << 20;

  /** Each split of an archive reads its whole directory, which can have millions of entries. */
  private static final int MOST_SPLITS_OF_AN_ARCHIVE = 256;

  private Splitter() {}

  /** The work for a task: equal shares, such that the tasks fill whole rounds of the cluster. */
  static long taskSize(List<Split> files, int parallelism) {
    long total = files.stream().mapToLong(Splitter::work).sum();
    long rounds = Math.max(1, divideUp(total, USUAL_TASK * parallelism));
    rounds = Math.min(rounds, Math.max(MANY_ROUNDS, rounds / MOST_GROWTH));
    rounds = Math.min(rounds, Math.max(FEW_ROUNDS, MOST_TASKS / parallelism));
    return Math.max(SMALLEST_TASK, divideUp(total, rounds * parallelism));
  }

  /** The splits of each task, in the order of the files. */
  static List<List<Split>> tasks(List<Split> files, long taskSize, ReadOptions options) {
    List<List<Split>> tasks = new ArrayList<>();
    long load = 0;
    for (Split whole : files) {
      for (Split split : cut(whole, taskSize, options)) {
        // A split goes where most of it fits, so that a task is as often over its share as under.
        if (tasks.isEmpty() || load + work(split) / 2 >= taskSize || split.start() > 0) {
          tasks.add(new ArrayList<>());
          load = 0;
        }
        tasks.get(tasks.size() - 1).add(split);
        load += work(split);
      }
    }
    return tasks;
  }

  private static List<Split> cut(Split whole, long taskSize, ReadOptions options) {
    InputFile file = whole.file();
    long count = Math.min(file.size(), divideUp(file.size() * expansion(file), taskSize));
    count = Math.min(count, mostSplits(file, options));
    if (count <= 1) {
      return List.of(whole);
    }
    long length = divideUp(file.size(), count);
    List<Split> splits = new ArrayList<>();
    for (long start = 0; start < file.size(); start += length) {
      splits.add(new Split(file, whole.number(), start, Math.min(start + length, file.size())));
    }
    return splits;
  }

  private static long mostSplits(InputFile file, ReadOptions options) {
    Optional<Compression> compression = FileNames.compression(file.name());
    if (compression.filter(Compression::sharesEntries).isPresent()) {
      return MOST_SPLITS_OF_AN_ARCHIVE;
    }
    Optional<Syntax> syntax = options.syntax().or(() -> FileNames.syntax(file.name()));
    // A file that is named as JSON-LD may hold JSON-LD lines.
    boolean splittable =
        syntax
                .map(known -> known.splitting() != Splitting.NONE || known == Syntax.JSONLD)
                .orElse(true)
            && compression.map(Compression::splitsText).orElse(true);
    return splittable ? Long.MAX_VALUE : 1;
  }

  static int expansion(InputFile file) {
    return FileNames.compression(file.name()).map(compression -> compression.expansion).orElse(1);
  }

  private static long work(Split split) {
    long opening = split.file().isLocal() ? LOCAL_OPENING : REMOTE_OPENING;
    return split.length() * expansion(split.file()) + opening;
  }

  private static long divideUp(long dividend, long divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
