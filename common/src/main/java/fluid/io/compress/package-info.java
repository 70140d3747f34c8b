/** Compressed files and archives. Internal. */
package fluid.io.compress;
