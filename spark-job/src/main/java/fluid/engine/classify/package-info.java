/** Runs the steps of a plan on the partitioned graph, giving each vertex its classes. Internal. */
package fluid.engine.classify;
