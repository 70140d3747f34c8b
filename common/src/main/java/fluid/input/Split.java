package fluid.input;

import fluid.io.InputFile;
import java.io.Serializable;

/**
 * A range of the bytes of a file.
 *
 * @param number stands for the file in blank node labels
 */
public record Split(InputFile file, int number, long start, long end) implements Serializable {
  static Split whole(InputFile file, int number) {
    return new Split(file, number, 0, file.size());
  }

  long length() {
    return end - start;
  }

  boolean isWhole() {
    return start == 0 && end == file.size();
  }
}
