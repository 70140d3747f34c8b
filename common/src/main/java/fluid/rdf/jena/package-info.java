/** The syntaxes that libraries parse for us. Internal. */
package fluid.rdf.jena;
