package fluid.rdfs;

import fluid.id.IdList;
import fluid.id.IdTable;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The vocabulary graph, or a part of it, as stated: no closure is stored. Its terms are numbered as
 * <b>nodes</b> and its distinct triples as <b>links</b>.
 */
public final class Vocabulary implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int KINDS = Axiom.values().length;

  private final IdTable nodes;

  /** By node × KINDS + kind: the first of those links. */
  private final int[] starts;

  /** By link: its object. */
  private final int[] targets;

  private Vocabulary(IdTable nodes, int[] starts, int[] targets) {
    this.nodes = nodes;
    this.starts = starts;
    this.targets = targets;
  }

  public IdList ids() {
    return nodes.ids();
  }

  /** The node of a term, or {@link IdTable#ABSENT}. */
  public int node(long hi, long lo) {
    return nodes.find(hi, lo);
  }

  public int links() {
    return targets.length;
  }

  public long links(Axiom kind) {
    return IntStream.range(0, nodes.size())
        .mapToLong(node -> endLink(node, kind) - firstLink(node, kind))
        .sum();
  }

  int firstLink(int node, Axiom kind) {
    return starts[node * KINDS + kind.code()];
  }

  /** One past the last link of this kind from this node. */
  int endLink(int node, Axiom kind) {
    return starts[node * KINDS + kind.code() + 1];
  }

  int target(int link) {
    return targets[link];
  }

  public boolean hasLinks(int node) {
    return starts[node * KINDS] < starts[(node + 1) * KINDS];
  }

  public void forEachLink(int node, LinkVisitor visitor) {
    for (int code = 0; code < KINDS; code++) {
      Axiom kind = Axiom.ofCode(code);
      for (int link = firstLink(node, kind); link < endLink(node, kind); link++) {
        visitor.visit(node, kind, targets[link]);
      }
    }
  }

  public void forEachLink(LinkVisitor visitor) {
    for (int node = 0; node < nodes.size(); node++) {
      forEachLink(node, visitor);
    }
  }

  /** Takes a triple of the vocabulary, as nodes. */
  public interface LinkVisitor {
    void visit(int subject, Axiom kind, int object);
  }

  /** Collects triples, which may repeat. */
  public static final class Builder {
    private final IdTable nodes = new IdTable();
    private final LongOpenHashSet links = new LongOpenHashSet();

    public Builder add(long subjectHi, long subjectLo, Axiom kind, long objectHi, long objectLo) {
      long row = (long) nodes.add(subjectHi, subjectLo) * KINDS + kind.code();
      links.add(row << 32 | nodes.add(objectHi, objectLo));
      return this;
    }

    public Builder addAll(Vocabulary other) {
      IdList ids = other.ids();
      other.forEachLink((s, kind, o) -> add(ids.hi(s), ids.lo(s), kind, ids.hi(o), ids.lo(o)));
      return this;
    }

    public Vocabulary build() {
      long[] sorted = links.toLongArray();
      Arrays.sort(sorted);
      int[] starts = new int[nodes.size() * KINDS + 1];
      int[] targets = new int[sorted.length];
      for (int link = 0; link < sorted.length; link++) {
        starts[(int) (sorted[link] >>> 32) + 1]++;
        targets[link] = (int) sorted[link];
      }
      for (int row = 1; row < starts.length; row++) {
        starts[row] += starts[row - 1];
      }
      return new Vocabulary(nodes, starts, targets);
    }
  }
}
