package fluid.use.profile;

/** The triples with one predicate from the instances of one type to those of another. */
public record TypeLink(String source, String predicate, String target, long triples) {}
