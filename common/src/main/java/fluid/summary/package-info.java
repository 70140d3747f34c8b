/**
 * Opens stored summaries: their manifests and their tables. The packages below have the table
 * formats and the safe replacement of an output. Internal, but the files are a stored format.
 */
package fluid.summary;
