package fluid.language.plan;

import fluid.id.Id;
import fluid.language.model.Inference;
import fluid.language.model.Model;
import fluid.language.model.Relation;
import java.util.List;
import java.util.NavigableMap;

/**
 * The distinct steps of all models that share one graph, each after the steps that it reads.
 *
 * @param inference what makes the graph from the statements
 * @param seeds for each step, what its class ids start from
 */
public record Plan(Inference inference, List<Step> steps, List<Id> seeds, List<Goal> goals) {
  /**
   * A model's place in the plan.
   *
   * @param step the step whose classes are the summary's
   * @param relations for each step that the model uses, the relation that it computes
   */
  public record Goal(Model model, int step, NavigableMap<Integer, Relation> relations) {}

  /** One plan for each kind of inference among the models. */
  public static List<Plan> of(List<Model> models) {
    return models.stream()
        .map(Model::inference)
        .distinct()
        .map(
            kind -> Planner.plan(kind, models.stream().filter(m -> m.inference() == kind).toList()))
        .toList();
  }

  public Step step(int index) {
    return steps.get(index);
  }

  public Id seed(int index) {
    return seeds.get(index);
  }
}
