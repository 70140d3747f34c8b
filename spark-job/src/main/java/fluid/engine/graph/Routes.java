package fluid.engine.graph;

import java.io.Serializable;

/**
 * The routing table of a vertex partition: which edge partitions mention its vertices. A route
 * names a range of local term numbers in one edge partition, and the vertex that each stands for.
 * No route is empty, so this takes at most 16 bytes for a term, however many partitions there are.
 */
final class Routes implements Serializable {
  private static final long serialVersionUID = 1;

  static final Routes NONE = new Routes(new int[0], new int[0]);

  /** The numbers that a route has in {@link #heads}. */
  private static final int HEAD = 3;

  private final int[] heads;
  private final int[] vertices;

  /**
   * @param heads for each route its partition, its first term, and where its vertices start
   */
  Routes(int[] heads, int[] vertices) {
    this.heads = heads;
    this.vertices = vertices;
  }

  int count() {
    return heads.length / HEAD;
  }

  int partition(int route) {
    return heads[HEAD * route];
  }

  int firstTerm(int route) {
    return heads[HEAD * route + 1];
  }

  int length(int route) {
    return (route + 1 < count() ? start(route + 1) : vertices.length) - start(route);
  }

  /** The vertex at a place of a route, counted from zero. */
  int vertex(int route, int place) {
    return vertices[start(route) + place];
  }

  private int start(int route) {
    return heads[HEAD * route + 2];
  }
}
