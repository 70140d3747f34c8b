package fluid.cli;

import fluid.action.Cluster;
import fluid.action.ModelRequest;
import fluid.language.plan.Plan;
import fluid.language.syntax.PlanPrinter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fluid explain}. */
@Command(
    name = "explain",
    description = "Print the steps that models come to, and which of them they share.",
    customSynopsis = "fluid explain [OPTION...] MODEL...",
    sortOptions = false)
final class ExplainCommand implements Subcommand {
  @Parameters(
      paramLabel = "MODEL",
      arity = "1..*",
      description = "A name from 'fluid models', all, a relation, or NAME=RELATION.")
  List<String> models = new ArrayList<>();

  @Mixin ModelArguments shape = new ModelArguments();

  @Override
  public void run(Terminal terminal, Cluster cluster) {
    ModelRequest request = new ModelRequest();
    shape.fill(request, models);
    PlanPrinter.print(Plan.of(request.resolve())).lines().forEach(terminal::println);
  }
}
