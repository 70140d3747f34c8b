package fluid.use.describe;

import static org.assertj.core.api.Assertions.assertThat;

import fluid.language.syntax.Prefixes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptionsTest {
  private final Captions captions = new Captions(Prefixes.BUILT_IN);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          http://xmlns.com/foaf/0.1/name         | foaf:name
          http://dbpedia.org/resource/Up_(film)  | dbr:Up_(film)
          https://example.com/a/terms#Thing      | …terms#Thing
          https://example.com/Thing              | example.com/Thing
          file:///data/crawl/part-1.nt           | …crawl/part-1.nt
          urn:isbn:1                             | urn:isbn:1
          "http://example.com/a/b"               | "http://example.com/a/b"
          """)
  void shortensTerms(String term, String caption) {
    assertThat(captions.term(term)).isEqualTo(caption);
  }

  @Test
  void countsTheTermsThatItLeavesOut() {
    assertThat(captions.terms(List.of("a", "b", "c"), 2)).isEqualTo("a, b +1");
    assertThat(captions.terms(List.of("a".repeat(20), "b".repeat(20)), 2)).endsWith("a +1");
  }

  @Test
  void neverCutsACharacterInTwo() {
    assertThat(Captions.clip("a😀😀", 3)).isEqualTo("a…");
    assertThat(Captions.clip("a😀😀", 4)).isEqualTo("a😀…");
  }
}
