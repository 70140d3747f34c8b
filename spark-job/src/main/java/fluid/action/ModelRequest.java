package fluid.action;

import fluid.language.model.Inference;
import fluid.language.model.Model;
import fluid.language.model.Payload;
import fluid.language.syntax.ModelOptions;
import fluid.language.syntax.Models;
import fluid.language.syntax.Prefixes;
import fluid.option.Choices;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which models to compute, in the user's words. What is left open is each model's own. */
public final class ModelRequest {
  public final List<String> models = new ArrayList<>();
  public int k = ModelOptions.DEFAULT.k();
  public final List<String> labels = new ArrayList<>();
  public Prefixes prefixes = Prefixes.BUILT_IN;
  public @Nullable String inference;
  public final List<String> payloads = new ArrayList<>();

  public List<Model> resolve() {
    ModelOptions options = ModelOptions.DEFAULT.withK(k).withLabels(labels).withPrefixes(prefixes);
    if (inference != null) {
      options = options.withInference(Choices.of(Inference.class, "--inference", inference));
    }
    if (!payloads.isEmpty()) {
      options =
          options.withPayloads(
              payloads.stream().map(name -> Choices.of(Payload.class, "--payload", name)).toList());
    }
    return Models.resolve(models, options);
  }
}
