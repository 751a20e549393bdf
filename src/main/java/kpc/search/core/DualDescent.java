package kpc.search.core;

import kpc.search.IntegerModel;

/**
 * Proposes multipliers for several rows, by minimising the Lagrangian bound with Shor's
 * r-algorithm: a subgradient method that shrinks space along each change of the subgradient, and so
 * stops zigzagging. It uses only operations that every JVM rounds alike.
 */
final class DualDescent {
  private static final double SHRINK = 1.0 / 3;

  /** Rows are divided by their reach, so no slope of the bound is as steep as this penalty. */
  private static final double NEGATIVE_PRICE_PENALTY = 3;

  private static final int EVALUATIONS_PER_CUT = 6;
  private static final double PRECISION = 1e-6;
  private static final double HIGHEST_PRICE = 1e6;

  private final IntegerModel program;
  private final int rows;
  private final Shortlist shortlist;
  private final double[] prices;
  private double[] bestPrices;
  private double bestBound = Double.POSITIVE_INFINITY;
  private int evaluations;
  private long workLeft;

  private DualDescent(IntegerModel program) {
    this.program = program;
    rows = program.rows().size();
    shortlist = new Shortlist(program);
    prices = new double[rows];
    bestPrices = new double[rows];
    workLeft = Math.max(30_000_000, 20 * shortlist.entries());
  }

  static Multipliers of(IntegerModel program) {
    DualDescent descent = new DualDescent(program);
    descent.descend();
    double[] proposed = new double[descent.rows];
    for (int row = 0; row < proposed.length; row++) {
      double price =
          descent.bestPrices[row] > 0 ? Math.min(descent.bestPrices[row], HIGHEST_PRICE) : 0;
      proposed[row] =
          price
              * (double) program.gains().reach()
              / (double) program.rows().get(row).weights().reach();
    }
    return Multipliers.near(program, proposed);
  }

  private void descend() {
    double[][] space = new double[rows][rows];
    for (int row = 0; row < rows; row++) {
      space[row][row] = 1;
    }
    double step = 0.3;
    double[] slope = evaluate();
    while (mayGoOn()) {
      double[] direction = new double[rows];
      double[] along = unit(space, slope);
      for (int row = 0; row < rows; row++) {
        add(direction, along[row], space[row]);
      }
      if (!(step * Math.sqrt(dot(direction, direction)) > PRECISION)) {
        return;
      }
      double[] change = slope;
      int steps = 0;
      do {
        add(prices, -step, direction);
        slope = evaluate();
        step *= ++steps > 2 ? 1.3 : 1;
      } while (dot(slope, direction) > 0 && mayGoOn());
      step *= steps == 1 ? 0.95 : 1;
      add(change, -1, slope);
      shrink(space, unit(space, change));
    }
  }

  private void shrink(double[][] space, double[] along) {
    double[] image = new double[rows];
    for (int row = 0; row < rows; row++) {
      add(image, along[row], space[row]);
    }
    for (int row = 0; row < rows; row++) {
      add(space[row], (SHRINK - 1) * along[row], image);
    }
  }

  /** Returns a subgradient's direction in the shrunk space. */
  private double[] unit(double[][] space, double[] slope) {
    double[] seen = new double[rows];
    for (int row = 0; row < rows; row++) {
      seen[row] = dot(space[row], slope);
    }
    double length = Math.sqrt(dot(seen, seen));
    double[] unit = new double[rows];
    add(unit, length > 0 ? 1 / length : 0, seen);
    return unit;
  }

  /** Notes the bound at the present prices, and returns a subgradient there. */
  private double[] evaluate() {
    workLeft -= shortlist.entries();
    if (++evaluations % EVALUATIONS_PER_CUT == 0 && shortlist.cut(bestPrices)) {
      bestBound = Double.POSITIVE_INFINITY;
    }
    double[] slope = new double[rows];
    double bound = shortlist.choose(prices, slope);
    for (int row = 0; row < rows; row++) {
      IntegerModel.Limit limit = program.rows().get(row);
      double capacity =
          (double) limit.capacity() / (double) limit.weights().reach()
              - (prices[row] < 0 ? NEGATIVE_PRICE_PENALTY : 0);
      bound += prices[row] * capacity;
      slope[row] = capacity - slope[row];
    }
    if (bound < bestBound) {
      bestBound = bound;
      bestPrices = prices.clone();
    }
    return slope;
  }

  private boolean mayGoOn() {
    return workLeft > 0 && evaluations < 50 + 20 * rows;
  }

  private static void add(double[] into, double factor, double[] vector) {
    for (int i = 0; i < into.length; i++) {
      into[i] += factor * vector[i];
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
