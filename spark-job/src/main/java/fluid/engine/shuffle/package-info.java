/**
 * The few Spark primitives that the engine is made of: shards, blocks and their owners. Internal.
 */
package fluid.engine.shuffle;
