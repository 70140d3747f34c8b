/** Configures, starts and stops the Spark context of the command. Internal. */
package fluid.cli.spark;
