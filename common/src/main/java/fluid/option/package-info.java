/** The options of a run, each defined once for all front ends. Internal. */
package fluid.option;
