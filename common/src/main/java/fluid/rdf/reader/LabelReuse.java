package fluid.rdf.reader;

import java.io.Serializable;

/**
 * Evidence that blank node labels recur under many graph names of one file, as they do in a crawl
 * whose pages each start at {@code _:b0}. It comes from a sample, so it is for advice only.
 *
 * @param label the sampled label that stands under the most graph names, as the file writes it
 * @param file the name of the file that holds it
 * @param graphs a lower bound on the number of those graph names
 * @param samples how many labels were sampled: the first after each change of the graph name
 * @param repeats how many of those had been sampled under another graph name before
 */
public record LabelReuse(String label, String file, int graphs, long samples, long repeats)
    implements Serializable {
  public static final LabelReuse NONE = new LabelReuse("", "", 0, 0, 0);

  /** A label under this many graph names is reason enough. They are not counted further. */
  static final int MANY_GRAPHS = 10;

  /** This many are enough where labels recur in most graphs, as in a small file. */
  private static final int SEVERAL_GRAPHS = 3;

  /** Whether the run should advise {@code --blank-nodes graph}. */
  public boolean callsForGraphScope() {
    return graphs >= MANY_GRAPHS || (graphs >= SEVERAL_GRAPHS && 2 * repeats >= samples);
  }

  LabelReuse plus(LabelReuse later) {
    LabelReuse most = later.graphs > graphs ? later : this;
    return new LabelReuse(
        most.label, most.file, most.graphs, samples + later.samples, repeats + later.repeats);
  }
}
