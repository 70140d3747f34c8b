/** Files and Datasets as statements: listing, splitting and unpacking. Internal. */
package fluid.input;
