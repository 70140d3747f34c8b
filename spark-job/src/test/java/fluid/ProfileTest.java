package fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fluid.testing.Example;
import fluid.testing.TestSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileTest {
  @TempDir Path temp;

  @Test
  void aCachedProfileIsSavedWholeAndThenFreed() throws IOException {
    int cached = TestSpark.context().getPersistentRDDs().size();
    Profile profile = Fluid.on(TestSpark.session()).read(Example.FILE).profile();
    profile.save(temp.toString());
    Profile loaded = Fluid.loadProfile(TestSpark.session(), temp.toString());

    assertThat(loaded.tables()).isEqualTo(profile.tables());
    assertThat(loaded.patterns().collectAsList())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(profile.patterns().collectAsList());
    assertThat(loaded.show("ex:Island"))
        .contains("ex:bridgeTo")
        .isEqualTo(profile.show("ex:Island"));
    assertThat(Files.readString(temp.resolve("profile/profile.html"))).contains("Lighthouse");

    profile.close();
    assertThat(TestSpark.context().getPersistentRDDs()).hasSize(cached);
    assertThatThrownBy(profile::types).hasMessageContaining("was closed");
  }

  @Test
  void theTypePropertyAppliesToADataset() {
    Dataset<Row> triples =
        TestSpark.session()
            .createDataFrame(
                List.of(
                    RowFactory.create(
                        "http://e/a", "http://www.wikidata.org/prop/direct/P31", "http://e/T")),
                StructType.fromDDL("subject string, predicate string, object string"));
    try (Profile profile =
        Fluid.on(TestSpark.session()).read(triples).engine("sequential").profile()) {
      assertThat(profile.types().select("type", "instances").collectAsList())
          .containsExactly(RowFactory.create("http://e/T", 1L));
    }
  }
}
