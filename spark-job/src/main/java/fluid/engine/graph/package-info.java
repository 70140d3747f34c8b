/** The partitioned graph, and the routes between edges and vertices. Internal. */
package fluid.engine.graph;
