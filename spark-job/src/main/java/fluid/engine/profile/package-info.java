/** Computes a profile on Spark; {@link fluid.engine.profile.Profiler} has the steps. Internal. */
package fluid.engine.profile;
