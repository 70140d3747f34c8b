package fluid.engine.load;

import static org.assertj.core.api.Assertions.assertThat;

import fluid.engine.shuffle.Inbox;
import fluid.engine.shuffle.Scope;
import fluid.engine.shuffle.Sender;
import fluid.engine.shuffle.Shards;
import fluid.engine.shuffle.Tuning;
import fluid.id.Id;
import fluid.id.IdTable;
import fluid.id.Mixer;
import fluid.testing.TestSpark;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatementCodecTest {
  private static final int PARTITIONS = 3;

  /** Enough for several blocks to each partition. */
  private static final int STATEMENTS = 900_000;

  @Test
  void statementsArriveAsTheyWereSentWithMorePredicatesThanCodes() {
    try (Scope scope = new Scope(TestSpark.context(), Tuning.DEFAULT)) {
      Shards<Sender> senders =
          Shards.of(scope.spark().parallelize(List.of(0), 1)).map(unused -> sender());

      long received = scope.shuffle(senders, PARTITIONS).sum(StatementCodecTest::checksum);

      assertThat(received)
          .isEqualTo(IntStream.range(0, STATEMENTS).mapToLong(i -> checksum(statement(i))).sum());
    }
  }

  private static StatementIds statement(int i) {
    StatementIds s = new StatementIds();
    s.setSubject(id(i / 3).hi(), id(i / 3).lo());
    int predicate = i % 2 == 0 ? i % 10 : i % (3 * StatementWriter.CODES);
    s.setPredicate(id(predicate).hi(), id(predicate).lo());
    Id object = i % 7 == 0 ? Id.ZERO : i % 7 == 1 ? StatementIds.ANY_LITERAL : id(i);
    s.setObject(object.hi(), object.lo());
    Id source = i % 100 < 50 ? Id.ZERO : id(i / 10);
    s.setSource(source.hi(), source.lo());
    return s;
  }

  private static Sender sender() {
    StatementWriter writer = new StatementWriter(PARTITIONS, new IdTable());
    int[] next = {0};
    return out -> {
      writer.write(statement(next[0]), out);
      return ++next[0] < STATEMENTS;
    };
  }

  private static long checksum(Inbox inbox) {
    long sum = 0;
    StatementReader reader = new StatementReader(inbox, false);
    while (reader.next()) {
      sum += checksum(reader.statement());
    }
    return sum;
  }

  private static long checksum(StatementIds s) {
    return new Mixer()
        .add(s.subjectHi, s.subjectLo)
        .add(s.predicateHi, s.predicateLo)
        .add(s.objectHi, s.objectLo)
        .add(s.sourceHi, s.sourceLo)
        .hi();
  }

  private static Id id(int i) {
    return new Mixer().add(1, i).id();
  }
}
