/**
 * What lets work on Spark survive interrupts, lost executors and damaged files: the one way to run
 * a job, checkpoints that can be restored, and checksums. Internal.
 */
package fluid.spark.faults;
