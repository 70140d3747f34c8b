/** From models to the ordered, distinct steps that both engines run. Internal. */
package fluid.language.plan;
