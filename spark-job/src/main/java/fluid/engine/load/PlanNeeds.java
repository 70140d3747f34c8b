package fluid.engine.load;

import fluid.engine.load.Needs.Flag;
import fluid.language.model.Inference;
import fluid.language.model.Iris;
import fluid.language.model.Labels;
import fluid.language.model.Model;
import fluid.language.model.Payload;
import fluid.language.model.Vertices;
import fluid.language.plan.Job;
import fluid.language.plan.Plan;
import fluid.language.plan.Side;
import fluid.language.plan.Step;
import java.util.List;

/** Works out how little of the statements a plan can do with. */
public final class PlanNeeds {
  private static final Labels SAME_AS = Labels.only(List.of(Iris.SAME_AS));

  private final Job job;

  /** Whether the classes of literals count and may differ; if not, one stands for all. */
  private final boolean literals;

  private Needs needs = Needs.NOTHING;

  private PlanNeeds(Job job, Plan plan) {
    this.job = job;
    this.literals = job.vertices() == Vertices.ALL || tellsLiteralsApart(plan);
  }

  /** What the one read of the input must give for all plans of a job. */
  public static Needs toRead(Job job, List<Plan> plans) {
    Needs all = job.usesVocabulary() ? Needs.NOTHING.with(Flag.VOCABULARY) : Needs.NOTHING;
    for (Plan plan : plans) {
      Needs needs = of(job, plan);
      all = all.and(plan.inference() == Inference.INSIDE ? needs.beforeInference() : needs);
    }
    return all;
  }

  /** What the graph of one plan must hold. */
  public static Needs of(Job job, Plan plan) {
    PlanNeeds found = new PlanNeeds(job, plan);
    if (job.vertices() != Vertices.SUBJECTS) {
      found.route(Labels.ALL);
    }
    plan.steps().forEach(found::addStep);
    for (Plan.Goal goal : plan.goals()) {
      found.addPayloads(goal.model());
      job.lists(plan, goal).values().forEach(found::addStep);
    }
    return job.structure() ? found.needs.with(Flag.PREDICATE_NAMES) : found.needs;
  }

  private static boolean tellsLiteralsApart(Plan plan) {
    boolean[] askedOfLiterals = new boolean[plan.steps().size()];
    for (int index = askedOfLiterals.length - 1; index >= 0; index--) {
      Step step = plan.step(index);
      boolean asked =
          askedOfLiterals[index] || step instanceof Step.Union || step instanceof Step.Fixpoint;
      if (asked && differsForLiterals(step)) {
        return true;
      }
      step.inputs().forEach(input -> askedOfLiterals[input] |= asked);
      if (step instanceof Step.Complex complex && !complex.side().incoming()) {
        askedOfLiterals[complex.object()] = true;
      }
    }
    return false;
  }

  private static boolean differsForLiterals(Step step) {
    return step instanceof Step.Identity
        || (step instanceof Step.Simple simple && simple.side().incoming())
        || (step instanceof Step.Complex complex && complex.side().incoming());
  }

  private void addStep(Step step) {
    if (step instanceof Step.Identity identity) {
      addSigma(identity.sigma());
      if (job.structure()) {
        needs = needs.with(Flag.SUBJECT_NAMES).withNames(Labels.ALL, true);
      }
    } else if (step instanceof Step.Simple simple) {
      addSide(simple.side());
      if (simple.compared().neighbours()) {
        addNeighbours(simple.side());
      }
    } else if (step instanceof Step.Complex complex) {
      addSide(complex.side());
      route(complex.side().labels());
      if (complex.predicate() >= 0) {
        needs = needs.with(Flag.PREDICATE_ROUTES);
      }
    } else if (step instanceof Step.Union || step instanceof Step.Fixpoint) {
      // These depend on which vertices there are, reported or not.
      route(Labels.ALL);
    }
  }

  private void addSide(Side side) {
    addSigma(side.sigma());
    if (side.incoming()) {
      route(side.labels());
    }
    if (side.rho()) {
      needs = needs.with(Flag.ROUTES);
    }
    if (side.rho() && side.incoming()) {
      // A literal relates the predicates that lead to it, and pools its edges.
      needs = needs.withIds(Labels.REL.or(side.labels()), true);
    }
  }

  private void addSigma(boolean sigma) {
    if (sigma) {
      route(SAME_AS);
    }
  }

  private void addNeighbours(Side side) {
    if (!side.incoming()) {
      needs = needs.withIds(side.labels(), true);
    }
    if (job.structure()) {
      needs = side.incoming() ? needs : needs.withNames(side.labels(), true);
      needs = side.incoming() || side.sigma() ? needs.with(Flag.SUBJECT_NAMES) : needs;
      needs = side.sigma() ? needs.withNames(SAME_AS, false) : needs;
    }
  }

  private void addPayloads(Model model) {
    if (model.has(Payload.MEMBERS)) {
      needs = needs.with(Flag.SUBJECT_NAMES);
      if (job.vertices() != Vertices.SUBJECTS) {
        needs = needs.withNames(Labels.ALL, job.vertices() == Vertices.ALL);
      }
    }
    if (model.has(Payload.SOURCES)) {
      needs = needs.with(Flag.SOURCES);
    }
    if (model.has(Payload.PROPERTIES) || model.has(Payload.LINKS)) {
      needs = needs.with(Flag.PREDICATE_NAMES).withIds(Labels.ALL, true);
    }
    if (model.has(Payload.LINKS)) {
      route(Labels.ALL);
    }
  }

  private void route(Labels labels) {
    needs = needs.with(Flag.ROUTES).withIds(labels, literals);
  }
}
