/** What a profile is asked for, and the definitions that both engines compute it by. Internal. */
package fluid.profile;
