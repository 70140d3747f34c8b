package fluid.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fluid.input.InputFiles;
import fluid.input.ReadOptions;
import fluid.input.Statements;
import fluid.language.plan.Job;
import fluid.language.syntax.Models;
import fluid.option.OptionValues;
import fluid.option.Options;
import fluid.testing.Arguments;
import fluid.testing.Quiet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;

/**
 * A JSON file with {@code inputs}, the command's {@code options}, {@code models}, and either what
 * is {@code expected} of each model or a text that the error must hold, {@code fails_naming}.
 */
final class ConformanceCase {
  private final Path file;
  private final JsonNode json;
  private final OptionValues options;

  ConformanceCase(Path file) throws IOException {
    this.file = file;
    this.json = new ObjectMapper().readTree(file.toFile());
    options = Arguments.parse(texts(json.get("options")));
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
    OptionValues values =
        options
            .with(Options.MODEL, arguments)
            .with(Options.STRUCTURE, false)
            .with(
                Options.PAYLOAD,
                json.findValue("sources_digest") == null ? "members" : "members,sources");
    return Job.of(Models.resolve(values), values);
  }

  Statements data() {
    return read(texts(json.get("inputs")));
  }

  Optional<Statements> vocabulary() {
    return options.get(Options.VOCABULARY).stream().findFirst().map(name -> read(List.of(name)));
  }

  private Statements read(List<String> names) {
    return InputFiles.list(
        names.stream().map(name -> file.resolveSibling(name).toString()).toList(),
        ReadOptions.of(options, new Configuration(false)),
        new Configuration(false),
        Quiet.PROGRESS::notice);
  }
}
