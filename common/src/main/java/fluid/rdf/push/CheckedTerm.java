package fluid.rdf.push;

import fluid.rdf.term.Irregularity;
import fluid.rdf.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A term and what was found when it was made, so that a term that is used often is checked once.
 *
 * @param term owns its text
 * @param hasBlankNode whether it is a blank node, or a triple term that holds one
 */
public record CheckedTerm(Term term, @Nullable Irregularity irregularity, boolean hasBlankNode) {}
