package fluid.summary.profile;

import java.io.Serializable;

/**
 * The figures of a whole profiled graph. These names are keys of the manifest.
 *
 * @param triples distinct ones, after inference
 * @param untyped the subjects without a type
 * @param types without the null type
 */
public record ProfileTotals(long triples, long subjects, long untyped, long types, long predicates)
    implements Serializable {}
