package fluid.engine;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import fluid.error.UsageException;
import fluid.language.plan.Job;
import fluid.rdf.rdfs.Analysis;
import fluid.testing.CollectingSink;
import fluid.testing.Engines;
import fluid.testing.SharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds both engines to results that a separate implementation computed. */
class ConformanceTest {
  private static final Path MODELS =
      Path.of(System.getProperty("fluid.root"), "common/src/test/resources/conformance/models");

  /** The models that real dumps are tried with, unless {@code -Dfluid.allModels} is set. */
  private static final List<String> SAMPLE =
      List.of("termpicker", "schemex-u-i", "typed-weak", "forward-backward-bisimulation");

  static Stream<Arguments> smallGraphs() throws IOException {
    try (Stream<Path> files = Files.list(MODELS)) {
      return onBothEngines(
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".json"))
              .sorted()
              .toArray(String[]::new));
    }
  }

  static Stream<Arguments> realDumps() {
    return onBothEngines("wikidata", "wdc", "dbpedia", "lov");
  }

  static Stream<Arguments> realAnalyses() {
    return onBothEngines("dbpedia", "lov");
  }

  private static Stream<Arguments> onBothEngines(String... names) {
    return Stream.of(Engines.values())
        .flatMap(engine -> Stream.of(names).map(name -> Arguments.of(engine, name)));
  }

  @ParameterizedTest
  @MethodSource
  void smallGraphs(Engines engine, String name) throws IOException {
    ConformanceCase given = new ConformanceCase(MODELS.resolve(name));
    given
        .failsNaming()
        .ifPresentOrElse(
            text ->
                assertThatThrownBy(given::job)
                    .isInstanceOf(UsageException.class)
                    .hasMessageContaining(text),
            () -> check(engine, given, given.job()));
  }

  @ParameterizedTest
  @MethodSource
  void realDumps(Engines engine, String name) throws IOException {
    ConformanceCase given = new ConformanceCase(SharedData.require("real/" + name + ".json"));

    check(engine, given, Boolean.getBoolean("fluid.allModels") ? given.job() : given.job(SAMPLE));
  }

  @ParameterizedTest
  @MethodSource
  void realAnalyses(Engines engine, String name) throws IOException {
    ObjectMapper json =
        new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
    JsonNode expected = json.readTree(SharedData.require("real/analysis.expected").toFile());
    ConformanceCase given = new ConformanceCase(SharedData.require("real/" + name + ".json"));

    Analysis analysis = engine.engine().analyze(given.data(), Optional.empty()).analysis();

    assertThat(json.readTree(json.writeValueAsString(analysis)).properties())
        .containsAll(expected.get(name).properties());
  }

  /** Checks each model as soon as its tables are there, since all of them would fill the heap. */
  private static void check(Engines engine, ConformanceCase given, Job job) {
    Map<String, Map<String, Object>> found = new HashMap<>();
    CollectingSink sink =
        new CollectingSink(
            (model, tables) -> {
              String folder = model.name() + "/";
              List<String> own =
                  tables.keySet().stream().filter(path -> path.startsWith(folder)).toList();
              if (own.size() == model.payloads().size()) {
                found.put(model.name(), facts(name -> tables.remove(folder + name)));
              }
            });

    Engine.Outcome outcome = engine.engine().summarize(job, given.data(), given.vocabulary(), sink);

    assertThat(found).hasSameSizeAs(job.models());
    found.forEach(
        (model, facts) -> {
          facts.put("rejected", outcome.read().rejected());
          for (Map.Entry<String, JsonNode> fact : given.expected().get(model).properties()) {
            assertThat(facts.get(fact.getKey()))
                .as("%s of %s", fact.getKey(), model)
                .hasToString(text(fact.getValue()));
          }
        });
  }

  /** What the cases can expect of one model's tables, with a partition as its digest. */
  private static Map<String, Object> facts(Function<String, CollectingSink.Rows> tables) {
    Map<String, Set<String>> members = tables.apply("members").byClass();
    assertThat(tables.apply("classes").rows())
        .isEqualTo(
            members.keySet().stream()
                .map(id -> List.of(id, (long) members.get(id).size()))
                .collect(toSet()));
    Map<String, Object> facts = new HashMap<>();
    facts.put("classes", members.size());
    facts.put("vertices", members.values().stream().mapToInt(Set::size).sum());
    facts.put("members", digest(members.values().stream()));
    facts.put("members_digest", facts.get("members"));
    CollectingSink.Rows sources = tables.apply("sources");
    if (sources != null) {
      facts.put("sources_digest", digest(withSources(members, sources.byClass())));
    }
    return facts;
  }

  private static String text(JsonNode expected) {
    return expected.isArray()
        ? digest(StreamSupport.stream(expected.spliterator(), false).map(ConformanceCase::texts))
        : expected.asText();
  }

  private static Stream<List<String>> withSources(
      Map<String, Set<String>> members, Map<String, Set<String>> sources) {
    return members.keySet().stream()
        .map(
            id ->
                Stream.concat(
                        members.get(id).stream(),
                        sources.getOrDefault(id, Set.of()).stream().map(uri -> "source " + uri))
                    .toList());
  }

  /** A hash of a set of sets, as the cases hold it. */
  private static String digest(Stream<? extends Collection<String>> groups) {
    return sha256(groups.map(group -> sha256(group.stream()))).substring(0, 16);
  }

  /** Of the lines in the order of their UTF-8 bytes, which is the order of those as Latin-1. */
  private static String sha256(Stream<String> lines) {
    Stream<String> sorted =
        lines.map(line -> new String(line.getBytes(UTF_8), ISO_8859_1)).sorted();
    return DigestUtils.sha256Hex(sorted.collect(joining("\n")).getBytes(ISO_8859_1));
  }
}
