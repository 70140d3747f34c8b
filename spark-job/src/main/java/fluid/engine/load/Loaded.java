package fluid.engine.load;

import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Lookup;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.id.IdTable;
import fluid.rdfs.Vocabulary;

/**
 * The input after the read. All three parts have the same number of partitions.
 *
 * @param statements as a {@link StatementWriter} with these {@code hubs} sends them
 * @param names a lookup table from a term id to its text
 * @param axioms the triples of the RDFS vocabulary, as {@link AxiomEntries}
 * @param largeSources those with as many statements as a hub
 * @param statementCount about how many {@code statements} there are
 * @param axiomCount at least as many as there are {@code axioms}
 */
public record Loaded(
    Shards<Inbox> statements,
    Shards<Inbox> names,
    Shards<Inbox> axioms,
    IdTable hubs,
    IdTable largeSources,
    long statementCount,
    long axiomCount) {

  public int partitions() {
    return statements.count();
  }

  /** The distinct vocabulary triples, each in the partition that owns its subject. */
  public Shards<Vocabulary> vocabulary() {
    return axioms.map(entries -> AxiomEntries.read(entries).build());
  }

  public Loaded withStatements(Shards<Inbox> others) {
    return new Loaded(others, names, axioms, hubs, largeSources, statementCount, axiomCount);
  }

  public Loaded withNames(Shards<Inbox> others) {
    return new Loaded(statements, others, axioms, hubs, largeSources, statementCount, axiomCount);
  }

  /** The same input in this many partitions, with the statements of these hubs spread. */
  public Loaded spread(Scope scope, int partitions, IdTable hubs) {
    Shards<Sender> senders =
        statements.map(
            inbox ->
                new StatementReader(inbox, false)
                    .forward(new StatementWriter(partitions, hubs)::write));
    boolean same = partitions == partitions();
    return new Loaded(
        scope.shuffle(senders, partitions),
        same ? names : Lookup.resize(scope, names, partitions),
        same ? axioms : Lookup.resize(scope, axioms, partitions),
        hubs,
        largeSources,
        statementCount,
        axiomCount);
  }
}
