package fluid.testing;

import java.nio.file.Path;

/** The bundled example and its figures. */
public final class Example {
  public static final Path ROOT = Path.of(System.getProperty("fluid.root"));
  public static final String FILE = ROOT.resolve("examples/archipelago.nq").toString();
  public static final long STATEMENTS = 119;

  private Example() {}
}
