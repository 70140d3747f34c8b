/** Decides what in a profile deserves a look, and in which order. Internal. */
package fluid.profile.findings;
