package fluid.testing;

import java.nio.file.Path;

/** The bundled example with its figures, and a few lines that are hard to write out. */
public final class Example {
  public static final Path ROOT = Path.of(System.getProperty("fluid.root"));
  public static final String FILE = ROOT.resolve("examples/archipelago.nq").toString();
  public static final long STATEMENTS = 119;

  /** Terms that hold markup, escapes and control characters, and some that RDF forbids. */
  public static final String ODD_DATA =
      """
      <http://e/a> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://e/\\u003Cimg/src=x/onerror=alert(1)\\u003E> <javascript:alert(2)> .
      <http://e/a> <http://e/says> "</script><script>alert(3)</script><!-- {{script}} $1" <http://e/g> .
      <http://e/a> <http://e/says> "a \\" b \\\\N &lt; \\n \\u001B[2J \\u202E \\U0001F600"@en <http://e/g> .
      <javascript:alert(4)> <http://e/with space> "x"@zh_tw <http://e/g> .
      <javascript:alert(4)> <http://e/q{"}> <relative> <http://e/g> .
      _:b <http://example.org/ends.> <<( _:b <http://e/p> "x" )>> <http://e/g> .
      """;

  private Example() {}
}
