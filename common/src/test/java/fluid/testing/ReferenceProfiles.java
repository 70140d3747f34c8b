package fluid.testing;

import fluid.input.InputFiles;
import fluid.input.ReadOptions;
import fluid.input.Statements;
import fluid.io.Location;
import fluid.language.model.Inference;
import fluid.language.model.Iris;
import fluid.language.model.Types;
import fluid.option.Choices;
import fluid.option.OptionValues;
import fluid.option.Options;
import fluid.profile.ProfileJob;
import fluid.profile.ProfileOutcome;
import fluid.reference.ReferenceEngine;
import fluid.summary.Release;
import fluid.summary.commit.FolderDestination;
import fluid.summary.commit.OutputRequest;
import fluid.summary.format.TableFormat;
import fluid.summary.profile.ProfileManifest;
import fluid.summary.profile.StoredProfile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;

/**
 * Stored profiles made by the reference engine, without Spark or the command. Each lies in a new
 * folder below {@code scratch}, has an empty page, and declares the prefix {@code e:}.
 */
public final class ReferenceProfiles {
  private ReferenceProfiles() {}

  /** On the shorthand of {@link Quad#parse}, with options as a command line has them. */
  public static StoredProfile of(Path scratch, String shorthand, String... options) {
    return of(scratch, QuadStatements.of(shorthand), options);
  }

  public static StoredProfile of(Path scratch, Statements data, String... options) {
    return store(scratch, data, Optional.empty(), Arguments.parse(List.of(options)));
  }

  /** Of a file or folder. {@code wdt:P31} is a type property by default, as for the command. */
  public static StoredProfile ofFiles(Path scratch, Path input, String... options) {
    OptionValues values = withDefaults(Arguments.parse(List.of(options)));
    List<String> vocabulary = values.get(Options.VOCABULARY);
    InputFiles data = files(List.of(input.toString()), values);
    return store(
        scratch,
        data,
        vocabulary.isEmpty()
            ? Optional.empty()
            : Optional.of(files(vocabulary, values).beside(data)),
        values);
  }

  /** With the options for reading that the command gives a profile by default. */
  public static OptionValues withDefaults(OptionValues given) {
    ProfileJob job = ProfileJob.of(given);
    OptionValues values = given.withDefault(Options.TYPE_PROPERTY, "wdt:P31");
    return job.inference() == Inference.NONE && job.types() == Types.ALL
        ? values
        : values.withDefault(Options.SUBCLASS_PROPERTY, "wdt:P279");
  }

  public static InputFiles files(List<String> paths, OptionValues options) {
    Configuration hadoop = new Configuration(false);
    return InputFiles.list(paths, ReadOptions.of(options, hadoop), hadoop, notice -> {});
  }

  private static StoredProfile store(
      Path scratch, Statements data, Optional<Statements> vocabulary, OptionValues options) {
    ProfileJob job = ProfileJob.of(options);
    OutputRequest request =
        new OutputRequest(
            newFolder(scratch), false, List.of(StoredProfile.FOLDER), Set.of(), "", List.of());
    try (FolderDestination folder = new FolderDestination(request, TableFormat.JSON)) {
      ProfileOutcome outcome =
          new ReferenceEngine(phase -> {}).profile(job, data, vocabulary, folder::put);
      return folder.finish(manifest(job, options, outcome), profile -> "");
    }
  }

  private static Location newFolder(Path scratch) {
    try {
      return Location.of(
          Files.createTempDirectory(scratch, "profile") + "/out", new Configuration(false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ProfileManifest manifest(
      ProfileJob job, OptionValues options, ProfileOutcome outcome) {
    Map<String, String> aliases = ReadOptions.of(options, new Configuration(false)).aliases();
    return new ProfileManifest(
        ProfileManifest.FORMAT_VERSION,
        Release.VERSION,
        "2026-01-01T00:00:00Z",
        new ProfileManifest.Options(
            job.inference(),
            job.types(),
            job.language(),
            Map.of("e", Quad.NAMESPACE),
            options.get(Options.VOCABULARY),
            readAs(Iris.TYPE, aliases),
            readAs(Iris.SUB_CLASS_OF, aliases),
            Choices.word(options.get(Options.BLANK_NODES)),
            false,
            false,
            "UTF-8",
            null,
            "sequential"),
        List.of("data.nq"),
        outcome.read().statements(),
        outcome.read().irregular(),
        outcome.read().rejected(),
        outcome.totals(),
        List.of(),
        Map.of(),
        Map.of(),
        Map.of(),
        List.of());
  }

  private static List<String> readAs(String predicate, Map<String, String> aliases) {
    return aliases.keySet().stream().filter(iri -> predicate.equals(aliases.get(iri))).toList();
  }
}
