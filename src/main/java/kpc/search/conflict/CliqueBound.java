package kpc.search.conflict;

/**
 * Bounds what some vertices can add within a room. They are split into cliques, each of which gives
 * one vertex at most. So at any price for weight, they add at most the priced room plus each
 * clique's best gain beyond its priced weight. Cliques are started in the vertices' order until
 * their first vertices fill the room, and the price is the one at which no vertex left over gains.
 */
final class CliqueBound {
  private final Graph graph;
  private final long[] weights;
  private final long[] uncovered;
  private final long[] common;

  /** The vertices clique by clique, and where each clique ends. */
  private final int[] members;

  private final int[] ends;

  /** The steps done so far. */
  long work;

  CliqueBound(Graph graph) {
    this.graph = graph;
    weights = graph.weights[0];
    uncovered = new long[(weights.length + Long.SIZE - 1) / Long.SIZE];
    common = new long[uncovered.length];
    members = new int[weights.length];
    ends = new int[weights.length + 1];
  }

  /** Returns the first vertex of a set from a word on, or -1. */
  static int first(long[] set, int fromWord) {
    for (int word = fromWord; word < set.length; word++) {
      if (set[word] != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(set[word]);
      }
    }
    return -1;
  }

  long of(long[] candidates, long room) {
    System.arraycopy(candidates, 0, uncovered, 0, uncovered.length);
    int cliques = 0;
    long left = room;
    int head = first(uncovered, 0);
    for (; head >= 0 && weights[head] <= left; head = first(uncovered, head / Long.SIZE)) {
      left -= weights[head];
      ends[cliques + 1] = grow(head, ends[cliques]);
      cliques++;
    }
    work += 20 + (ends[cliques] + 1L) * (12 + uncovered.length);
    double price = head < 0 ? 0 : (double) graph.gains[head] / (double) weights[head];
    // Rounded up, the price is sure to leave no gain to the vertices that are in no clique.
    return priced(cliques, room, Math.nextUp(price));
  }

  /** Grows a clique from a vertex, and returns how many vertices are in cliques then. */
  private int grow(int head, int before) {
    int count = before;
    int from = head / Long.SIZE;
    long[] within = uncovered;
    for (int vertex = head; vertex >= 0; vertex = first(common, from)) {
      members[count++] = vertex;
      from = vertex / Long.SIZE;
      uncovered[from] &= ~(1L << vertex);
      long[] neighbours = graph.neighbours[vertex];
      for (int word = from; word < common.length; word++) {
        common[word] = within[word] & neighbours[word];
      }
      within = common;
    }
    return count;
  }

  /**
   * A term that counts is off by less than two roundings of its vertex's gain, and each addition by
   * one rounding of the sum. The margin is several times that.
   */
  private long priced(int cliques, long room, double price) {
    double sum = price * (double) room;
    double magnitude = sum;
    for (int clique = 0; clique < cliques; clique++) {
      double most = 0;
      for (int at = ends[clique]; at < ends[clique + 1]; at++) {
        double gain = (double) graph.gains[members[at]];
        double net = gain - price * (double) weights[members[at]];
        most = net > most ? net : most;
        magnitude += gain;
      }
      sum += most;
    }
    return (long) Math.min(0x1p60, sum + 0x1p-51 * (4 * magnitude + cliques * sum));
  }
}
