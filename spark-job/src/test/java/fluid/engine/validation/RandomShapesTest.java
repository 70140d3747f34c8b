package fluid.engine.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import fluid.engine.shuffle.Tuning;
import fluid.option.OptionValues;
import fluid.option.Options;
import fluid.read.jena.Nodes;
import fluid.testing.Engines;
import fluid.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.SetUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -Dfluid.allShapes} tries more seeds. */
class RandomShapesTest {
  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, Boolean.getBoolean("fluid.allShapes") ? 6 : 2);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void sparkFindsWhatJenaFinds(long seed) throws IOException {
    RandomShapes random = new RandomShapes(seed, false);
    Path data = Validated.turtle(folder, "data", random.data());
    Path shapes = Validated.turtle(folder, "shapes", random.shapes());

    Validated found =
        Validated.of(
            Engines.spark(seed % 2 == 0 ? Validated.SPREAD : Tuning.DEFAULT),
            shapes,
            data,
            OptionValues.NONE);

    assertAsJena(found, shapes, data);
    assertThat(found)
        .isEqualTo(Validated.of(Engines.SEQUENTIAL.engine(), shapes, data, OptionValues.NONE));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void sparkFindsWhatJenaFindsInAWideShape(long seed) throws IOException {
    RandomShapes random = new RandomShapes(seed, false);
    Path data = Validated.turtle(folder, "data", random.data());
    Path shapes = Validated.turtle(folder, "shapes", random.wideShape());
    Tuning tuning = seed % 2 == 0 ? Validated.SPREAD : Tuning.DEFAULT;
    assertAsJena(
        Validated.of(Engines.spark(tuning), shapes, data, OptionValues.NONE), shapes, data);
  }

  @Test
  void theSequentialEngineFindsWhatJenaFinds() throws IOException {
    for (long seed = 100; seed < 140; seed++) {
      RandomShapes random = new RandomShapes(seed, false);
      Path data = Validated.turtle(folder, "data", random.data());
      Path shapes = Validated.turtle(folder, "shapes", random.shapes());

      assertAsJena(
          Validated.of(Engines.SEQUENTIAL.engine(), shapes, data, OptionValues.NONE), shapes, data);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theEnginesAgreeOnRecursionAndInference(long seed) throws IOException {
    RandomShapes random = new RandomShapes(1000 + seed, true);
    Path data =
        Validated.turtle(
            folder, "data", random.data() + ":r rdfs:subPropertyOf :q . :p rdfs:domain :D .");
    Path shapes = Validated.turtle(folder, "shapes", random.shapes());
    OptionValues options =
        OptionValues.NONE.with(Options.INFERENCE, seed % 2 == 0 ? "none" : "inside");

    assertThat(
            Validated.of(
                Engines.spark(Validated.SPREAD.withBroadcastLimit(1000)), shapes, data, options))
        .isEqualTo(Validated.of(Engines.SEQUENTIAL.engine(), shapes, data, options));
  }

  @ParameterizedTest
  @ValueSource(strings = {"random-0", "random-1", "random-2"})
  void theConformanceCasesPass(String name) throws IOException {
    Path cases = Example.ROOT.resolve("common/src/test/resources/conformance/shapes");
    ObjectMapper json = new ObjectMapper();
    String[][] expected =
        json.treeToValue(
            json.readTree(cases.resolve(name + ".json").toFile()).at("/expected/results"),
            String[][].class);
    for (Engines engine : Engines.values()) {
      Validated found =
          Validated.of(
              engine.engine(),
              cases.resolve(name + ".shapes.ttl"),
              cases.resolve(name + ".ttl"),
              OptionValues.NONE);

      assertThat(cells(found))
          .as("%s", engine)
          .hasSameElementsAs(Stream.of(expected).map(Arrays::asList).toList());
    }
  }

  private static void assertAsJena(Validated found, Path shapes, Path data) throws IOException {
    Set<List<String>> own = new HashSet<>(cells(found));
    Set<List<String>> jena = new HashSet<>(byJena(shapes, data));
    assertThat(own).isNotEmpty();
    assertThat(SetUtils.disjunction(own, jena))
        .as("found by only one, with%n%s%n%s", Files.readString(shapes), Files.readString(data))
        .isEmpty();
  }

  private static List<List<String>> cells(Validated found) {
    return found.results().stream()
        .map(
            row ->
                Stream.of(row.shape(), row.focusNode(), row.component(), row.value())
                    .map(term -> term != null && term.startsWith("_:") ? "_:" : term)
                    .toList())
        .toList();
  }

  /** Jena names a value for a repeated language, where SHACL has none. */
  private static Node valueOf(ReportEntry entry) {
    return entry.sourceConstraintComponent().equals(SHACL.UniqueLangConstraintComponent)
        ? null
        : entry.value();
  }

  private static List<List<String>> byJena(Path shapes, Path data) {
    return ShaclValidator.get()
        .validate(RDFDataMgr.loadGraph(shapes.toString()), RDFDataMgr.loadGraph(data.toString()))
        .getEntries()
        .stream()
        .map(
            entry ->
                Stream.of(
                        entry.source(),
                        entry.focusNode(),
                        entry.sourceConstraintComponent(),
                        valueOf(entry))
                    .map(node -> node == null ? null : Nodes.text(node))
                    .toList())
        .toList();
  }
}
