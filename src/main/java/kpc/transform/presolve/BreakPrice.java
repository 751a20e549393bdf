package kpc.transform.presolve;

import java.math.BigInteger;

/**
 * The LP multiplier of a single row. Each group's options have an upper convex hull of gain over
 * weight; the hulls' edges are taken steepest first, and the first that does not fit sets the
 * price.
 */
final class BreakPrice {
  private final Program program;
  private final Program.Limit row;
  private final long[] rises;
  private final long[] runs;
  private int edges;

  private BreakPrice(Program program) {
    this.program = program;
    row = program.rows().get(0);
    rises = new long[program.size()];
    runs = new long[program.size()];
  }

  static Multipliers of(Program program) {
    BreakPrice search = new BreakPrice(program);
    for (int group = 0; group < program.choices().count(); group++) {
      search.addHull(group);
    }
    return search.price();
  }

  private void addHull(int group) {
    Choices choices = program.choices();
    int start = choices.start(group);
    int options = choices.size(group) + (choices.areOptional() ? 1 : 0);
    long[] weights = new long[options];
    long[] losses = new long[options];
    for (int i = 0; i < choices.size(group); i++) {
      weights[i] = row.weights().low(start + i);
      losses[i] = -program.gains().high(start + i);
    }
    int[] order = Order.by(weights, losses, options);
    int first = edges;
    int last = order[0];
    for (int option : order) {
      if (losses[option] < losses[last]) {
        addEdge(first, losses[last] - losses[option], weights[option] - weights[last]);
        last = option;
      }
    }
  }

  /** Adds an edge, and joins it with those before it that are no steeper. */
  private void addEdge(int first, long rise, long run) {
    rises[edges] = rise;
    runs[edges] = run;
    while (edges > first && slope(edges) >= slope(edges - 1)) {
      rises[edges - 1] += rises[edges];
      runs[edges - 1] += runs[edges];
      edges--;
    }
    edges++;
  }

  private double slope(int edge) {
    return (double) rises[edge] / (double) runs[edge];
  }

  private Multipliers price() {
    long[] flatness = new long[edges];
    for (int edge = 0; edge < edges; edge++) {
      // The bits of positive doubles sort as their values do.
      flatness[edge] = -Double.doubleToLongBits(slope(edge));
    }
    long room = program.room(row);
    for (int edge : Order.by(flatness, flatness, edges)) {
      room -= runs[edge];
      if (room < 0) {
        return exactly(edge);
      }
    }
    return new Multipliers(1, new long[1]);
  }

  /** The exact fraction keeps ties as ties, which the core search relies on for its start. */
  private Multipliers exactly(int edge) {
    long divisor = BigInteger.valueOf(rises[edge]).gcd(BigInteger.valueOf(runs[edge])).longValue();
    long price = rises[edge] / divisor;
    long scale = runs[edge] / divisor;
    double size =
        (double) scale * (double) program.gains().reach()
            + (double) price * (double) row.weights().reach();
    return size < Multipliers.MOST
        ? new Multipliers(scale, new long[] {price})
        : Multipliers.near(program, new double[] {slope(edge)});
  }
}
