package fluid.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fluid.input.InputFiles;
import fluid.input.ReadOptions;
import fluid.input.Statements;
import fluid.language.model.Inference;
import fluid.language.model.Payload;
import fluid.language.model.Types;
import fluid.language.model.Vertices;
import fluid.language.plan.Job;
import fluid.language.syntax.ModelOptions;
import fluid.language.syntax.Models;
import fluid.testing.Quiet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;

/**
 * A JSON file with {@code inputs}, the command's {@code options}, {@code models}, and either what
 * is {@code expected} of each model or a text that the error must hold, {@code fails_naming}.
 */
final class ConformanceCase {
  private final Path file;
  private final JsonNode json;
  private final Map<String, String> options = new HashMap<>();

  ConformanceCase(Path file) throws IOException {
    this.file = file;
    this.json = new ObjectMapper().readTree(file.toFile());
    List<String> words = texts(json.get("options"));
    for (int i = 0; i < words.size(); i += 2) {
      options.put(words.get(i), words.get(i + 1));
    }
  }

  static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(text -> texts.add(text.asText()));
    return texts;
  }

  JsonNode expected() {
    return json.get("expected");
  }

  Optional<String> failsNaming() {
    return Optional.ofNullable(json.get("fails_naming")).map(JsonNode::asText);
  }

  Job job() {
    return job(texts(json.get("models")));
  }

  /** With the case's options, but these models. */
  Job job(List<String> arguments) {
    ModelOptions models =
        new ModelOptions(
            option("--k").map(Integer::parseInt).orElse(ModelOptions.DEFAULT.k()),
            option("--labels").stream().toList(),
            option("--prefix")
                .map(ModelOptions.DEFAULT.prefixes()::with)
                .orElse(ModelOptions.DEFAULT.prefixes()),
            choice("--inference", Inference.class),
            choice("--types", Types.class),
            Optional.of(
                json.findValue("sources_digest") == null
                    ? Set.of(Payload.MEMBERS)
                    : Set.of(Payload.MEMBERS, Payload.SOURCES)));
    return new Job(
        Models.resolve(arguments, models),
        choice("--vertices", Vertices.class).orElse(Vertices.SUBJECTS),
        false,
        Job.DEFAULT_MAX_ROUNDS,
        OptionalLong.empty());
  }

  Statements data() {
    return read(texts(json.get("inputs")));
  }

  Optional<Statements> vocabulary() {
    return option("--vocabulary").map(name -> read(List.of(name)));
  }

  private Statements read(List<String> names) {
    return InputFiles.list(
        names.stream().map(name -> file.resolveSibling(name).toString()).toList(),
        ReadOptions.DEFAULT.withGlobalBlankNodes("global".equals(options.get("--blank-nodes"))),
        new Configuration(false),
        Quiet.PROGRESS::notice);
  }

  private Optional<String> option(String name) {
    return Optional.ofNullable(options.get(name));
  }

  private <E extends Enum<E>> Optional<E> choice(String name, Class<E> choices) {
    return option(name).map(word -> Enum.valueOf(choices, word.toUpperCase(Locale.ROOT)));
  }
}
