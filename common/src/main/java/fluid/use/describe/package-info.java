/**
 * What the report and the exports read from a summary: its largest classes, their shapes and a
 * diagram, each in memory that does not grow with the summary. Internal.
 */
package fluid.use.describe;
