/**
 * The one read of the input, which hashes the statements and sends them to their subject. Internal.
 */
package fluid.engine.load;
