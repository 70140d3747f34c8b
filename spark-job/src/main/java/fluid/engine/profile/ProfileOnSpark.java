package fluid.engine.profile;

import fluid.engine.analysis.DiskNeed;
import fluid.engine.analysis.SparkAnalysis;
import fluid.engine.analysis.SparkRun;
import fluid.profile.ProfileAnalysis;
import fluid.profile.result.ProfileDetails;
import fluid.profile.statistics.ProfileJob;
import java.util.List;

/** The profile on Spark. */
public final class ProfileOnSpark extends ProfileAnalysis
    implements SparkAnalysis<ProfileJob, ProfileDetails> {
  @Override
  public List<ProfileDetails> compute(ProfileJob job, SparkRun run) {
    return List.of(Profiler.run(job, run));
  }

  @Override
  public DiskNeed diskNeed(ProfileJob job) {
    return new DiskNeed(70, "");
  }
}
