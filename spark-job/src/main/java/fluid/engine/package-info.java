/** The two engines, which compute summaries from statements. Internal. */
package fluid.engine;
