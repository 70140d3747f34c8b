/**
 * Runs the steps of a plan on the partitioned graph. Each step gives a list with one class id for
 * each vertex.
 *
 * <p>The <b>owner</b> of an edge is the vertex whose class it helps to decide: the subject for
 * outgoing edges, the object for incoming ones. Vertices that share their edges under an instance
 * parameter form a <b>group</b>, which is known by one id, its <b>key</b>. <b>Rows</b> and
 * <b>ends</b> are the local numbers of subjects and terms in a {@link
 * fluid.engine.graph.EdgePartition}. Internal.
 */
package fluid.engine.classify;
