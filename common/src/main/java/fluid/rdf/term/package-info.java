/** RDF terms, in the spelling that the tables use. Internal. */
package fluid.rdf.term;
