package fluid.engine.graph;

import java.util.Arrays;

/** For each subject in turn, its distinct {@linkplain Triples#edge edges} in ascending order. */
public final class SubjectEdges {
  private final int[] starts;
  private long[] edges;
  private int rows;
  private int size;

  /** Overwrites {@code space} from the start, and never beyond the edges that were added. */
  public SubjectEdges(long[] space, int rowCount) {
    this.edges = space;
    this.starts = new int[rowCount + 1];
  }

  /** Adds to the open row. */
  public void add(long edge) {
    if (size == edges.length) {
      edges = Arrays.copyOf(edges, Math.max(16, Math.multiplyExact(2, size)));
    }
    edges[size++] = edge;
  }

  public void endRow() {
    int start = starts[rows];
    if (size - start > 1) {
      Arrays.sort(edges, start, size);
      int end = size;
      size = start + 1;
      for (int i = size; i < end; i++) {
        if (edges[i] != edges[size - 1]) {
          edges[size++] = edges[i];
        }
      }
    }
    starts[++rows] = size;
  }

  public int edgeCount() {
    return size;
  }

  public int start(int row) {
    return starts[row];
  }

  public int end(int row) {
    return starts[row + 1];
  }

  public int predicate(int edge) {
    return Triples.predicate(edges[edge]);
  }

  public int object(int edge) {
    return Triples.object(edges[edge]);
  }
}
