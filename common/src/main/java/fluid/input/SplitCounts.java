package fluid.input;

import fluid.error.FluidException;
import fluid.io.InputFile;
import java.io.Serializable;

/**
 * The good and the bad lines in some or all pieces of one file.
 *
 * @param covered the bytes of the file that those pieces cover
 * @param cause sentences on the first bad line and on what the file looks like; empty if none
 */
record SplitCounts(InputFile file, String name, long covered, long good, long bad, String cause)
    implements Serializable {
  /** So many bad lines at the start of a file, with hardly a good one, settle it. */
  private static final long HOPELESS = 10_000;

  SplitCounts plus(SplitCounts later) {
    return new SplitCounts(
        file,
        name,
        covered + later.covered,
        good + later.good,
        bad + later.bad,
        cause.isEmpty() ? later.cause : cause);
  }

  boolean isComplete() {
    return covered >= file.size();
  }

  boolean isMostlyBad() {
    return bad > good;
  }

  /** Whether a file whose first lines count so need not be read on. */
  static boolean isHopeless(long good, long bad) {
    return bad >= HOPELESS && bad > 99 * good;
  }

  FluidException refusal() {
    return new FluidException(
        "Cannot read %s: %s of %s lines do not parse as N-Triples or N-Quads.%s"
            .formatted(name, bad, good + bad, cause));
  }
}
