package fluid.use.report;

import fluid.use.describe.Captions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the terms on the page, so that each stands in the file once. */
final class Glossary {
  private static final int LONGEST_TERM = 300;

  private final Captions captions;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<List<String>> entries = new ArrayList<>();

  Glossary(Captions captions) {
    this.captions = captions;
  }

  int number(String term) {
    return numbers.computeIfAbsent(
        Captions.clip(term, LONGEST_TERM),
        text -> {
          entries.add(List.of(captions.term(text), text));
          return entries.size() - 1;
        });
  }

  /** For each number, the short name of the term and its text. */
  List<List<String>> entries() {
    return entries;
  }
}
