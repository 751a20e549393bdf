package kpc.search.tree;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import kpc.search.Found;
import kpc.search.LongModel;
import kpc.search.Order;

/** The LP relaxation of the whole model: its bound, its solution, and the reduced costs. */
final class Root {
  /** No heuristic looks further down the order of reduced costs. */
  private static final int MOST_RANKED = 20_000;

  final LongModel model;

  /** No solution gains more than this, less the costs of its options. */
  final double bound;

  final double[] costs;

  /** A bound that may be tighter, but says nothing of single options. */
  final double ceiling;

  /** The LP solution, rounded to the option with the largest share in each group. */
  final int[] rounded;

  /** The other options, the cheapest first. */
  final int[] ranked;

  final long work;

  Root(LongModel model, Found best, BooleanSupplier stop) {
    this.model = model;
    int[] all = new int[model.options().count()];
    for (int option = 0; option < all.length; option++) {
      all[option] = option;
    }
    Subproblem problem = new Subproblem(model, all, new int[model.options().groups()]);
    Node node = Node.root(problem);
    DualSimplex simplex = new DualSimplex(problem, stop);
    boolean open = simplex.solve(node, (double) best.wanted());
    bound = open ? node.bound : Double.NEGATIVE_INFINITY;
    Tableau tableau = node.tableau;
    costs = new double[all.length];
    for (int j = tableau.slacks; j < tableau.size; j++) {
      costs[problem.origin(tableau.variables[j])] = tableau.columns[j][tableau.rows];
    }
    rounded = problem.whole(tableau.rounded());
    ranked = rank(stop);
    ceiling = open ? splitCeiling(node, simplex, (double) best.wanted()) : bound;
    work = simplex.work;
  }

  /** A solution has a whole number of items, so it lies on one side or the other of the LP's. */
  private static double splitCeiling(Node node, DualSimplex simplex, double wanted) {
    Subproblem problem = node.tableau.problem;
    Node other = new Node(problem);
    if (node.count != Node.Count.ANY || !Branching.splitByCount(node, other)) {
      return node.ceiling;
    }
    return Math.max(
        simplex.solve(node, wanted) ? node.ceiling : Double.NEGATIVE_INFINITY,
        simplex.solve(other, wanted) ? other.ceiling : Double.NEGATIVE_INFINITY);
  }

  private int[] rank(BooleanSupplier stop) {
    int[] others = new int[costs.length - rounded.length];
    long[] keys = new long[others.length];
    for (int option = 0, count = 0; option < costs.length; option++) {
      if (rounded[model.options().group(option)] != option) {
        // Doubles that are not negative are in the order of their bits.
        keys[count] = Double.doubleToRawLongBits(Math.abs(costs[option]));
        others[count++] = option;
      }
    }
    int[] order = Order.by(keys, keys, keys.length, stop);
    int[] cheapest = new int[Math.min(order.length, MOST_RANKED)];
    for (int rank = 0; rank < cheapest.length; rank++) {
      cheapest[rank] = others[order[rank]];
    }
    return cheapest;
  }

  /** Returns the most that the options of a better solution can cost together. */
  double gap(Found best) {
    return bound - (double) best.wanted();
  }

  /** Returns the options that reduced-cost fixing leaves, in ascending order. */
  int[] survivors(Found best) {
    double gap = gap(best);
    int[] open = new int[costs.length];
    int count = 0;
    for (int option = 0; option < costs.length; option++) {
      if (!(costs[option] > gap)) {
        open[count++] = option;
      }
    }
    return Arrays.copyOf(open, count);
  }
}
