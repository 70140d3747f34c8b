/** Statements from and tables to RDDs and Datasets, and scans as Spark jobs. Internal. */
package fluid.spark;
