package fluid.profile;

import fluid.input.ReadReport;
import fluid.summary.profile.ProfileTotals;

/** What the manifest of a profile needs to know besides the tables. */
public record ProfileOutcome(ReadReport read, ProfileTotals totals) {}
