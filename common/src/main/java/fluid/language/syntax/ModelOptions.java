package fluid.language.syntax;

import fluid.error.UsageException;
import fluid.language.model.Inference;
import fluid.language.model.Payload;
import fluid.language.model.Relation;
import fluid.language.model.Types;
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
 * @param types if present, replaces each model's own
 * @param payloads if present, replace each model's own
 */
public record ModelOptions(
    int k,
    List<String> labels,
    Prefixes prefixes,
    Optional<Inference> inference,
    Optional<Types> types,
    Optional<Set<Payload>> payloads) {
  public static final ModelOptions DEFAULT =
      new ModelOptions(
          2, List.of(), Prefixes.BUILT_IN, Optional.empty(), Optional.empty(), Optional.empty());

  public ModelOptions {
    if (k < 1 || k > Relation.Chain.MAX_LENGTH) {
      throw new UsageException(
          "--k must be from 1 to " + Relation.Chain.MAX_LENGTH + ", but is " + k + ".");
    }
    labels = List.copyOf(labels);
  }

  public ModelOptions withK(int k) {
    return new ModelOptions(k, labels, prefixes, inference, types, payloads);
  }

  public ModelOptions withLabels(List<String> labels) {
    return new ModelOptions(k, labels, prefixes, inference, types, payloads);
  }

  public ModelOptions withPrefixes(Prefixes prefixes) {
    return new ModelOptions(k, labels, prefixes, inference, types, payloads);
  }

  public ModelOptions withInference(Inference inference) {
    return new ModelOptions(k, labels, prefixes, Optional.of(inference), types, payloads);
  }

  public ModelOptions withTypes(Types types) {
    return new ModelOptions(k, labels, prefixes, inference, Optional.of(types), payloads);
  }

  public ModelOptions withPayloads(Collection<Payload> payloads) {
    return new ModelOptions(
        k, labels, prefixes, inference, types, Optional.of(Set.copyOf(payloads)));
  }

  List<String> labelIris() {
    return labels.stream().map(prefixes::expand).toList();
  }
}
