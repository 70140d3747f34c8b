/** What changed between two profiles. Internal. */
package fluid.use.profile.diff;
