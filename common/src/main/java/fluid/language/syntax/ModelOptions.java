package fluid.language.syntax;

import fluid.error.UsageException;
import fluid.language.model.Inference;
import fluid.language.model.Payload;
import fluid.language.model.Relation;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The options that shape the models of a run.
 *
 * @param k the chain length of named models
 * @param labels the L of {@code id_L}, each as {@link Prefixes#expand} reads it; none for all
 * @param inference if present, replaces each model's own
 * @param payloads if present, replace each model's own
 */
public record ModelOptions(
    int k,
    List<String> labels,
    Prefixes prefixes,
    Optional<Inference> inference,
    Optional<Set<Payload>> payloads) {
  public static final ModelOptions DEFAULT =
      new ModelOptions(2, List.of(), Prefixes.BUILT_IN, Optional.empty(), Optional.empty());

  public ModelOptions {
    if (k < 1 || k > Relation.Chain.MAX_LENGTH) {
      throw new UsageException(
          "--k must be from 1 to " + Relation.Chain.MAX_LENGTH + ", but is " + k + ".");
    }
    labels = List.copyOf(labels);
  }

  public ModelOptions withK(int k) {
    return new ModelOptions(k, labels, prefixes, inference, payloads);
  }

  public ModelOptions withLabels(List<String> labels) {
    return new ModelOptions(k, labels, prefixes, inference, payloads);
  }

  public ModelOptions withPrefixes(Prefixes prefixes) {
    return new ModelOptions(k, labels, prefixes, inference, payloads);
  }

  public ModelOptions withInference(Inference inference) {
    return new ModelOptions(k, labels, prefixes, Optional.of(inference), payloads);
  }

  public ModelOptions withPayloads(Collection<Payload> payloads) {
    return new ModelOptions(k, labels, prefixes, inference, Optional.of(Set.copyOf(payloads)));
  }

  List<String> labelIris() {
    return labels.stream().map(prefixes::expand).toList();
  }
}
