package fluid.language.plan;

import fluid.language.model.Labels;
import java.io.Serializable;

/** Which edges count as those of a vertex: one direction, some labels, and how they are pooled. */
public record Side(boolean incoming, Labels labels, boolean sigma, boolean rho)
    implements Serializable {}
