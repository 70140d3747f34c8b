package fluid.summary;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import fluid.error.FluidException;
import fluid.io.Location;
import fluid.language.model.Inference;
import fluid.language.model.Model;
import fluid.language.model.Payload;
import fluid.language.model.Vertices;
import fluid.language.syntax.Prefixes;
import fluid.language.syntax.RelationParser;
import fluid.summary.format.TableFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The file {@code summary.json}. Its component names are the stored keys, which docs/output.md
 * explains.
 */
public record Manifest(
    int formatVersion,
    String fluidVersion,
    String created,
    String model,
    String relation,
    Options options,
    List<String> inputs,
    String inputDigest,
    long statements,
    long irregular,
    long rejected,
    long vertices,
    long classes,
    @Nullable Integer rounds,
    @Nullable Long inferredEstimate,
    Map<String, TableEntry> tables,
    Map<String, Double> timings,
    List<String> notices) {
  public static final String FILE = "summary.json";

  /**
   * What the summary was made with.
   *
   * @param prefixes those that the user added
   */
  public record Options(
      Inference inference,
      List<Payload> payloads,
      Vertices vertices,
      boolean structure,
      Map<String, String> prefixes,
      List<String> vocabulary,
      String blankNodes,
      boolean strict,
      String encoding,
      @Nullable String inputFormat,
      String engine) {
    public Options {
      requireNonNull(inference);
      requireNonNull(vertices);
      requireNonNull(prefixes);
      payloads = payloads.stream().filter(Objects::nonNull).toList();
    }
  }

  /**
   * A table of the summary.
   *
   * @param format null while the table is not in files
   * @param parts the number of its files
   */
  public record TableEntry(
      @Nullable TableFormat format, long rows, int parts, List<String> columns) {
    public TableEntry {
      requireNonNull(columns);
    }
  }

  public Manifest {
    requireNonNull(model);
    requireNonNull(relation);
    requireNonNull(options);
    requireNonNull(inputDigest);
    requireNonNull(tables);
  }

  /** Reads a manifest of this or any earlier format. */
  static Manifest read(Location file) {
    String text = file.readText();
    try {
      JsonObject json = JsonParser.parseString(text).getAsJsonObject();
      int version = requireNonNull(json.get("format_version")).getAsInt();
      if (version > Release.FORMAT_VERSION) {
        throw new FluidException(
            "%s has format_version %s, but FLUID %s reads only up to %s. Use a newer FLUID."
                .formatted(file, version, Release.VERSION, Release.FORMAT_VERSION));
      }
      return Json.GSON.fromJson(json, Manifest.class);
    } catch (FluidException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new FluidException(file + " is damaged, or FLUID did not write it.", e);
    }
  }

  public String toJson() {
    return Json.write(this);
  }

  public Model toModel() {
    return new Model(
        model, RelationParser.parse(relation), options.inference(), Set.copyOf(options.payloads()));
  }

  /** The built-in prefixes and those that the summary was made with. */
  public Prefixes allPrefixes() {
    Prefixes all = Prefixes.BUILT_IN;
    for (Map.Entry<String, String> added : options.prefixes().entrySet()) {
      all = all.with(added.getKey(), added.getValue());
    }
    return all;
  }

  public Manifest withTables(Map<String, TableEntry> stored) {
    return new Manifest(
        formatVersion,
        fluidVersion,
        created,
        model,
        relation,
        options,
        inputs,
        inputDigest,
        statements,
        irregular,
        rejected,
        vertices,
        classes,
        rounds,
        inferredEstimate,
        stored,
        timings,
        notices);
  }
}
