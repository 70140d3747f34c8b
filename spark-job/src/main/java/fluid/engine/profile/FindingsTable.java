package fluid.engine.profile;

import fluid.engine.shuffle.Block;
import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Items;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.Id;
import fluid.id.IdTable;
import fluid.id.TermIds;
import fluid.profile.findings.Candidate;
import fluid.profile.findings.Evidence;
import fluid.profile.findings.FindingRules;
import fluid.profile.findings.Shortlist;
import fluid.profile.findings.TermSpelling;
import fluid.profile.findings.UndefinedTerms;
import fluid.profile.result.ProfileTotals;
import fluid.profile.statistics.PropertyStatistics;
import fluid.render.Namespaces;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Applies the rules of {@link fluid.profile.findings} in all partitions. What they find is merged
 * in a shuffle first, so the driver gets a bounded amount from only a few tasks.
 */
final class FindingsTable {
  /** One partition merges for this many. */
  private static final int MERGED_TOGETHER = 32;

  private FindingsTable() {}

  static List<Candidate> shortlist(
      Scope scope,
      Shards<PatternCounts.Named> patterns,
      Shards<TermCounts> terms,
      Shards<Inbox> definitions,
      ProfileTotals totals) {
    Shards<Inbox> spellings =
        scope.shuffle(terms.map(part -> sendSpellings(part, TermSpelling::key)), terms.count());
    Shards<Inbox> byNamespace =
        scope.shuffle(
            terms.map(part -> sendSpellings(part, term -> Namespaces.of(term.iri()))),
            definitions.count());
    Shards<Shortlist> parts =
        Shards.concat(
            List.of(
                patterns.map(FindingsTable::ofPatterns),
                definitions
                    .zip(byNamespace, FindingsTable::inVocabularies)
                    .zip(definitions, definitions, FindingsTable::ofUndefined),
                spellings.map(FindingsTable::sharedKeys).zip(spellings, FindingsTable::ofTwins)));
    Shards<Sender> senders =
        parts.map(part -> Items.sender(part.ofAllCauses(), c -> c.cause().toString().hashCode()));
    Shortlist all = new Shortlist();
    FindingRules.ofTotals(totals, all::add);
    merge(scope, senders)
        .map(
            received -> {
              Shortlist merged = new Shortlist();
              Items.<Candidate>receive(received).forEachRemaining(merged::add);
              return merged.candidates();
            })
        .collect()
        .forEach(part -> part.forEach(all::add));
    return all.candidates();
  }

  /** The evidence for each candidate. */
  static List<Evidence> evidence(
      Scope scope,
      Shards<SubjectValues> values,
      Shards<Targets> targets,
      List<Candidate> shortlist) {
    Shards<Sender> senders =
        values.zip(
            targets,
            scope.broadcast(new ArrayList<>(shortlist), values.count()),
            (part, own, candidates) ->
                Items.sender(
                    EvidenceSearch.run(part, own, candidates), EvidenceSearch.Found::place));
    List<Evidence> evidence = Stream.generate(Evidence::new).limit(shortlist.size()).toList();
    merge(scope, senders)
        .map(FindingsTable::addUp)
        .collect()
        .forEach(part -> part.forEach((place, found) -> evidence.get(place).addAll(found)));
    return evidence;
  }

  private static Map<Integer, Evidence> addUp(Inbox received) {
    Map<Integer, Evidence> sums = new HashMap<>();
    Items.<EvidenceSearch.Found>receive(received)
        .forEachRemaining(
            found ->
                sums.computeIfAbsent(found.place(), p -> new Evidence()).addAll(found.evidence()));
    return sums;
  }

  private static Shortlist ofPatterns(PatternCounts.Named counts) {
    Shortlist found = new Shortlist();
    counts.detailed(true).forEach(property -> FindingRules.ofProperty(property, found::add));
    counts
        .ofAllSubjects()
        .flatMap(PropertyStatistics::literalRows)
        .forEach(row -> FindingRules.ofLiterals(row, found::add));
    return found;
  }

  private static Sender sendSpellings(TermCounts terms, Function<TermSpelling, String> keyOf) {
    return Sender.once(
        out ->
            terms
                .spellings()
                .forEach(
                    term -> {
                      Id key = TermIds.iri(keyOf.apply(term));
                      out.toPartitionOf(key.hi(), key.lo())
                          .putText(term.iri())
                          .putNumber(term.isType() ? 1 : 0)
                          .putNumber(term.uses());
                    }));
  }

  private static TermSpelling readSpelling(Block record) {
    return new TermSpelling(record.getText(), record.getInt() == 1, record.getNumber());
  }

  /** Few terms have a twin, so a first pass spares the second from holding all texts. */
  private static IdTable sharedKeys(Inbox spellings) {
    IdTable seen = new IdTable();
    IdTable shared = new IdTable();
    spellings.forEach(
        record -> {
          Id key = new Id(record.getLong(), record.getLong());
          readSpelling(record);
          if (!seen.addNew(key.hi(), key.lo())) {
            shared.add(key);
          }
        });
    return shared;
  }

  private static Shortlist ofTwins(IdTable sharedKeys, Inbox spellings) {
    Shortlist found = new Shortlist();
    TermSpelling.findTwins(withKeys(sharedKeys, spellings), found::add);
    return found;
  }

  private static List<TermSpelling> withKeys(IdTable keys, Inbox spellings) {
    List<TermSpelling> terms = new ArrayList<>();
    spellings.forEach(
        record -> {
          boolean wanted = keys.contains(record.getLong(), record.getLong());
          TermSpelling term = readSpelling(record);
          if (wanted) {
            terms.add(term);
          }
        });
    return terms;
  }

  /** The terms in those namespaces that declare one. */
  private static List<TermSpelling> inVocabularies(Inbox definitions, Inbox spellings) {
    IdTable namespaces = new IdTable();
    definitions.forEach(
        entry -> {
          Id namespace = new Id(entry.getLong(), entry.getLong());
          if (entry.getText().charAt(0) == ProfileRead.DECLARED) {
            namespaces.add(namespace);
          }
        });
    return withKeys(namespaces, spellings);
  }

  private static Shortlist ofUndefined(List<TermSpelling> used, Inbox definitions, Inbox again) {
    Function<Block, String> term =
        entry -> {
          entry.skip(Block.ID_BYTES);
          return entry.getText().substring(1);
        };
    Shortlist found = new Shortlist();
    new UndefinedTerms(used).define(definitions.rows(term)).suggest(again.rows(term), found::add);
    return found;
  }

  private static Shards<Inbox> merge(Scope scope, Shards<Sender> senders) {
    return scope.shuffle(senders, 1 + senders.count() / MERGED_TOGETHER);
  }
}
