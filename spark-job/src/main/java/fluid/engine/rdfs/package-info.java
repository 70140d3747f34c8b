/** RDFS inference on the partitioned statements, and the analysis of what it adds. Internal. */
package fluid.engine.rdfs;
