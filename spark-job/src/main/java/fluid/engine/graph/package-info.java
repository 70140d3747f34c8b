/** The graph as edge and vertex partitions, and the routing tables between them. Internal. */
package fluid.engine.graph;
