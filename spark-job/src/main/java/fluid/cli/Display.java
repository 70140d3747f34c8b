package fluid.cli;

/** Paths as a person reads them. */
final class Display {
  private Display() {}

  static String below(String folder, String name) {
    return folder + (folder.endsWith("/") ? "" : "/") + name;
  }
}
