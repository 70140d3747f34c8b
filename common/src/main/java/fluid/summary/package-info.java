/**
 * Keeps summaries and reads them back: table formats, the manifest and the safe replacement of an
 * output. Internal, but what it writes is a stored format.
 */
package fluid.summary;
