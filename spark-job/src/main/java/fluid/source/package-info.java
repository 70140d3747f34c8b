/** What the Spark data sources share. Internal. */
package fluid.source;
