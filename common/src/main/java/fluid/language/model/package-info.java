/** Relations and models as immutable values. Internal. */
package fluid.language.model;
