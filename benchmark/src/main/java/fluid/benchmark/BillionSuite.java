package fluid.benchmark;

import static fluid.benchmark.Markdown.code;
import static fluid.benchmark.Markdown.header;
import static fluid.benchmark.Markdown.ratio;
import static fluid.benchmark.Markdown.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;

/**
 * The default summary and the profile of many {@link CrawlCopies}, each with its result checked.
 */
record BillionSuite(Runner runner, Workloads workloads) {
  private static final String HEAP = "16g";
  private static final String GENERATE = "generate";
  private static final String SCHEMEX = "schemex";
  private static final String PROFILE = "profile";

  void run() throws IOException {
    List<String> steps =
        setting("FLUID_BENCH_STEPS", "schemex profile", "generate|schemex|profile");
    List<Integer> sizes =
        setting("FLUID_BENCH_COPIES", "10 50", "[1-9][0-9]?|" + CrawlCopies.MOST).stream()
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
    for (String command : commands) {
      measure(command, sizes, folders);
    }
  }

  private void measure(String command, List<Integer> sizes, List<String> folders)
      throws IOException {
    Path original = original(command);
    double first = 0;
    long diskPerQuad = 0;
    for (int copies : sizes) {
      long quads = copies * workloads.quads();
      if (diskPerQuad * quads > freeDisk()) {
        throw new IOException(
            "%,d quads need at least %.1f GB of disk, but %.1f GB are free. Set FLUID_BENCH_COPIES."
                .formatted(quads, gigabytes(diskPerQuad * quads), gigabytes(freeDisk())));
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
      CopiesCheck check = new CopiesCheck(original, runner.output().resolve(command), copies);
      if (command.equals(PROFILE)) {
        check.profile();
      } else {
        check.schemex();
      }
      System.err.printf("The tables of %d copies follow from the crawl's.%n", copies);
    }
  }

  /** The result for the crawl itself, which is computed on first use and then kept. */
  private Path original(String command) throws IOException {
    Path output = workloads.folder().resolve("results-" + workloads.quads());
    if (!Files.exists(output.resolve(command))) {
      runner.fluid(call(command, output, List.of(workloads.crawl())));
    }
    return output.resolve(command);
  }

  private static List<String> call(String command, Path output, List<String> inputs) {
    List<String> call =
        new ArrayList<>(
            command.equals(PROFILE) ? List.of(PROFILE) : List.of("summarize", "--model", SCHEMEX));
    call.addAll(List.of("--blank-nodes", "global", "--output", output.toString()));
    call.addAll(inputs);
    return call;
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
