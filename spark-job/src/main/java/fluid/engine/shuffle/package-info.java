/**
 * The few Spark operations that the engine is made of: RDDs with one value in each partition,
 * shuffles of packed bytes, look-ups by id, and the scopes that free them. Internal.
 */
package fluid.engine.shuffle;
