package fluid.language.plan;

import fluid.id.Id;
import fluid.id.Mixer;
import fluid.id.TermIds;
import java.util.List;

/**
 * The seed of a step: a hash of what the step computes, whatever its place in a plan. Every class
 * id starts from one, so the words and their order here are a stored format.
 */
final class Seeds {
  private final Mixer mixer = new Mixer();
  private final List<Id> earlier;

  private Seeds(List<Id> earlier) {
    this.earlier = earlier;
  }

  static Id of(Step step, List<Id> earlier) {
    Seeds seed = new Seeds(earlier);
    seed.add(step);
    return seed.mixer.id();
  }

  private void add(Step step) {
    if (step instanceof Step.Identity identity) {
      word("id").flag(identity.sigma());
    } else if (step instanceof Step.Simple simple) {
      word(simple.compared().name()).side(simple.side());
      word(simple.set().kind().name()).words(simple.set().iris());
    } else if (step instanceof Step.Complex complex) {
      word("complex").side(complex.side());
      step(complex.subject()).step(complex.predicate()).step(complex.object());
    } else if (step instanceof Step.And and) {
      word("and").step(and.left()).step(and.right());
    } else if (step instanceof Step.Union union) {
      word(union.restLinks() ? "union" : "or").step(union.left()).step(union.right());
      flag(union.withPredicates());
    } else if (step instanceof Step.Fixpoint fixpoint) {
      word("fixpoint").step(fixpoint.start()).flag(fixpoint.withPredicates());
    } else {
      word("top");
    }
  }

  private void side(Side side) {
    flag(side.incoming()).flag(side.sigma()).flag(side.rho());
    flag(side.labels().except()).words(side.labels().iris());
  }

  private Seeds step(int index) {
    mixer.add(index < 0 ? new Id(0, index) : earlier.get(index));
    return this;
  }

  private Seeds flag(boolean flag) {
    mixer.add(0, flag ? 1 : 0);
    return this;
  }

  private Seeds word(String word) {
    mixer.add(TermIds.iri(word));
    return this;
  }

  private void words(List<String> words) {
    mixer.add(0, words.size());
    words.forEach(this::word);
  }
}
