package fluid.benchmark;

import static fluid.benchmark.Markdown.code;
import static fluid.benchmark.Markdown.header;
import static fluid.benchmark.Markdown.ratio;
import static fluid.benchmark.Markdown.row;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;

/** Each analysis of many {@link CrawlCopies}, with its result checked. */
record BillionSuite(Runner runner, Workloads workloads) {
  private static final String HEAP = "16g";
  private static final String GENERATE = "generate";
  private static final String SCHEMEX = "schemex";
  private static final String PROFILE = "profile";
  private static final String VALIDATE = "validate";
  private static final String TABLES = "tables";

  /** Each result, by its folder, and what is checked of it. */
  private record Result(String folder, List<CopiesCheck> checks) {}

  void run() throws IOException {
    List<String> steps =
        setting(
            "FLUID_BENCH_STEPS",
            "schemex profile validate tables",
            "generate|schemex|profile|validate|tables");
    List<Integer> sizes =
        setting("FLUID_BENCH_COPIES", "10 50", "[2-9]|[1-9][0-9]|" + CrawlCopies.MOST).stream()
            .map(Integer::valueOf)
            .sorted()
            .toList();
    List<String> folders = new CrawlCopies(workloads).first(sizes.get(sizes.size() - 1));
    System.out.printf(
        "The input takes %.1f GB, and %.1f GB are free. The heap is %s.%n%n",
        gigabytes(folders.stream().mapToLong(f -> FileUtils.sizeOf(Path.of(f).toFile())).sum()),
        gigabytes(freeDisk()),
        HEAP);
    List<String> commands = steps.stream().filter(step -> !step.equals(GENERATE)).toList();
    if (!commands.isEmpty()) {
      header(
          "Run",
          "Quads",
          "Seconds",
          "÷ the first",
          "Most heap after a collection, GB",
          "After a full one, GB",
          "Most disk, GB",
          "Bytes a quad");
    }
    FileUtils.deleteDirectory(firstCopyResults().toFile());
    for (String command : commands) {
      measure(command, sizes, folders);
    }
  }

  private void measure(String command, List<Integer> sizes, List<String> folders)
      throws IOException {
    Result result = resultOf(command);
    Path ofOne = ofFirstCopy(command, folders.get(0));
    List<BigInteger> one = digest(result, ofOne, ofOne);
    List<BigInteger> few = List.of();
    double first = 0;
    long diskPerQuad = 0;
    for (int copies : sizes) {
      long quads = copies * workloads.quads();
      // A large run compresses, and then needs as little as half.
      long least = diskPerQuad * quads / 2;
      if (least > freeDisk()) {
        throw new IOException(
            "%,d quads need at least %.1f GB of disk, but %.1f GB are free. Set FLUID_BENCH_COPIES."
                .formatted(quads, gigabytes(least), gigabytes(freeDisk())));
      }
      Peaks run =
          Peaks.of(
              runner.withHeap(HEAP), call(command, runner.output(), folders.subList(0, copies)));
      first = first == 0 ? run.seconds() : first;
      diskPerQuad = run.disk() / quads;
      row(
          code(command),
          quads,
          run.seconds(),
          ratio(run.seconds(), first),
          gigabytes(run.heap()),
          run.liveHeap() == 0 ? "none" : gigabytes(run.liveHeap()),
          gigabytes(run.disk()),
          diskPerQuad);
      List<BigInteger> found = digest(result, runner.output(), ofOne);
      if (few.isEmpty()) {
        few = found;
      } else if (!found.equals(one)
          && found.equals(CopiesCheck.expected(one, sizes.get(0), few, copies))) {
        System.err.printf("The tables of %d copies follow from those of fewer.%n", copies);
      } else {
        throw new IOException(
            "The tables in %s do not follow from those of fewer copies."
                .formatted(runner.output()));
      }
    }
  }

  private static Result resultOf(String command) {
    String types = "list_sort(list_transform(types, t -> plain(t)))";
    String knownId = "CASE WHEN class_id IN (SELECT class_id FROM first_copy) THEN class_id END";
    // All copies share the subjects of the vocabulary, which so get ever more values.
    String ofData = "(NOT(regexp_matches(predicate,'#(sub|domain|range)')))::INT*";
    String property = "plain(type), predicate, " + ofData + "max_per_subject";
    String ofValues = "subjects triples ill_formed unusual";
    return switch (command) {
      case SCHEMEX ->
          new Result(
              SCHEMEX,
              List.of(
                  new CopiesCheck("classes", types + ", properties, " + knownId, "count"),
                  new CopiesCheck("structure", "relation, role, predicate, plain(term)", ""),
                  new CopiesCheck("sources", "plain(source)", "")));
      case PROFILE ->
          new Result(
              PROFILE,
              List.of(
                  new CopiesCheck("types", "plain(type)", "instances"),
                  new CopiesCheck("predicates", "predicate", "triples subjects objects"),
                  new CopiesCheck(
                      "properties", property, "subjects triples objects " + ofData + "repeated"),
                  new CopiesCheck("patterns", property + ", kind, plain(target)", ofValues),
                  new CopiesCheck("literals", "predicate, target, max_per_subject", ofValues),
                  new CopiesCheck("subclasses", "plain(subclass), plain(superclass)", ""),
                  new CopiesCheck("type_hosts", "plain(type), host", "instances"),
                  new CopiesCheck("hosts", "host", "subjects graphs")));
      case VALIDATE ->
          new Result(
              "validation",
              List.of(
                  new CopiesCheck("constraints", "parent, path, component", "focus_nodes results"),
                  new CopiesCheck("results", "path, component, length(focus_node)", "")));
      default ->
          new Result(
              TABLES,
              List.of(
                  new CopiesCheck("columns", "predicate, form", "subjects"),
                  new CopiesCheck("Class4", "length(subject)", ""),
                  new CopiesCheck("rest", "predicate, length(object)", "")));
    };
  }

  private static List<BigInteger> digest(Result result, Path output, Path ofOne)
      throws IOException {
    List<BigInteger> all = new ArrayList<>();
    for (CopiesCheck check : result.checks()) {
      all.addAll(check.digest(output.resolve(result.folder()), ofOne.resolve(result.folder())));
    }
    return all;
  }

  private Path firstCopyResults() {
    return workloads.folder().resolve("first-copy");
  }

  /** The output for one copy, which the suite computes on first use. */
  private Path ofFirstCopy(String command, String copy) throws IOException {
    Path output = firstCopyResults().resolve(command);
    if (!Files.exists(output.resolve(resultOf(command).folder()))) {
      runner.check(call(command, output, List.of(copy)));
    }
    return output;
  }

  private List<String> call(String command, Path output, List<String> inputs) throws IOException {
    List<String> call =
        new ArrayList<>(
            switch (command) {
              case SCHEMEX -> List.of("summarize", "--model", SCHEMEX);
              case VALIDATE -> List.of(VALIDATE, "--shapes", shapes(inputs.get(0)).toString());
              case TABLES -> List.of(TABLES, "--type", ExtractSuite.OF_CRAWL);
              default -> List.of(PROFILE);
            });
    call.addAll(List.of("--blank-nodes", "global", "--output", output.toString()));
    call.addAll(inputs);
    return call;
  }

  /** Those of the 20 largest types of the first copy. The others differ in their rare types. */
  private Path shapes(String copy) throws IOException {
    String profile = ofFirstCopy(PROFILE, copy).toString();
    return Files.writeString(
        runner.scratch().resolve("shapes.ttl"),
        runner.fluid(List.of("export", profile, "--format=shacl", "--classes=20")).output());
  }

  /** With the last output, which the next run deletes. */
  private long freeDisk() throws IOException {
    Path output = runner.output();
    return Files.getFileStore(runner.scratch()).getUsableSpace()
        + (Files.exists(output) ? FileUtils.sizeOf(output.toFile()) : 0);
  }

  private static double gigabytes(long bytes) {
    return bytes / 1e9;
  }

  private static List<String> setting(String variable, String fallback, String word)
      throws IOException {
    List<String> words = List.of(System.getenv().getOrDefault(variable, fallback).split("[ ,]+"));
    if (words.isEmpty() || !words.stream().allMatch(given -> given.matches(word))) {
      throw new IOException("%s must be a list such as '%s'.".formatted(variable, fallback));
    }
    return words;
  }
}
