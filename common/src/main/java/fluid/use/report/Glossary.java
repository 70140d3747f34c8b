package fluid.use.report;

import fluid.use.describe.TermNames;
import fluid.use.describe.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the terms on the page, so that each stands in the file once. */
final class Glossary {
  private static final int LONGEST_TERM = 300;
  private static final int LONGEST_NAME = 60;

  private final TermNames names;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<List<String>> entries = new ArrayList<>();

  Glossary(TermNames names) {
    this.names = names;
  }

  /** The number of a type or a predicate, whose namespace gets a prefix if it has none. */
  int ofVocabulary(String term) {
    names.makeUpPrefixFor(term);
    return number(term);
  }

  int number(String term) {
    return numbers.computeIfAbsent(
        Texts.clip(term, LONGEST_TERM),
        text -> {
          entries.add(List.of(names.labelled(text, LONGEST_NAME), text));
          return entries.size() - 1;
        });
  }

  /** For each number, the short name of the term and its text. */
  List<List<String>> entries() {
    return entries;
  }
}
