package fluid.action;

import fluid.error.UsageException;
import fluid.language.model.Vertices;
import fluid.language.plan.Job;
import fluid.option.Choices;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** All that the user asks for, with the defaults. Errors name the options of the command. */
public final class Request {
  public final ReadRequest read = new ReadRequest();
  public final ModelRequest models = new ModelRequest();
  public String vertices = "subjects";
  public boolean structure = true;
  public int maxRounds = Job.DEFAULT_MAX_ROUNDS;
  public @Nullable Long maxInferred;
  public String engine = "spark";

  /** Without a folder, summaries stay in Spark's cache. */
  public @Nullable String output;

  public String format = "parquet";
  public boolean overwrite;

  Job job() {
    if (maxRounds < 1) {
      throw new UsageException("--max-rounds must be at least 1, but is " + maxRounds + ".");
    }
    if (maxInferred != null && maxInferred < 0) {
      throw new UsageException("--max-inferred must be at least 0, but is " + maxInferred + ".");
    }
    return new Job(
        models.resolve(),
        Choices.of(Vertices.class, "--vertices", vertices),
        structure,
        maxRounds,
        maxInferred == null ? OptionalLong.empty() : OptionalLong.of(maxInferred));
  }
}
