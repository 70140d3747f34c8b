/** Term ids and class ids, which are a stored format. Internal. */
package fluid.id;
