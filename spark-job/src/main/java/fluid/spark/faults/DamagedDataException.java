package fluid.spark.faults;

import java.io.IOException;

/**
 * Data that Spark stored or sent is not what FLUID wrote. It is an {@link IOException}, since Spark
 * drops a cached block that causes one, and the task's next attempt computes the block again.
 */
public final class DamagedDataException extends IOException {
  private static final long serialVersionUID = 1;

  /**
   * @param what such as "a shuffle block"
   */
  public DamagedDataException(String what) {
    super(what + " does not match its checksum");
  }
}
