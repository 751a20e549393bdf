package kpc.transform.presolve;

import java.util.Arrays;

/**
 * Proposes multipliers for several rows, by minimising the Lagrangian bound with Shor's
 * r-algorithm: a subgradient method that shrinks space along each change of the subgradient, and so
 * stops zigzagging. It uses only operations that every JVM rounds alike.
 */
final class DualDescent {
  private static final double SHRINK = 1.0 / 3;

  /** Rows are divided by their reach, so no slope of the bound is as steep as this penalty. */
  private static final double NEGATIVE_PRICE_PENALTY = 3;

  private static final double PRECISION = 1e-6;
  private static final double HIGHEST_PRICE = 1e6;

  private final Program program;
  private final int rows;
  private final double[] gains;
  private final double[][] weights;
  private final double[] reduced;
  private final double[] prices;
  private double[] bestPrices;
  private double bestBound = Double.POSITIVE_INFINITY;
  private int evaluationsLeft;

  private DualDescent(Program program, int evaluations) {
    this.program = program;
    rows = program.rows().size();
    gains = normalized(program.gains());
    weights = new double[rows][];
    for (int row = 0; row < rows; row++) {
      weights[row] = normalized(program.rows().get(row).weights());
    }
    reduced = new double[program.size()];
    prices = new double[rows];
    bestPrices = new double[rows];
    evaluationsLeft = evaluations;
  }

  /** Returns the best multipliers that so many passes over the matrix find. */
  static Multipliers of(Program program, int evaluations) {
    DualDescent descent = new DualDescent(program, evaluations);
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

  private static double[] normalized(Scaled column) {
    double[] numbers = new double[column.low().size()];
    double factor = 1.0 / (double) column.reach();
    for (int item = 0; item < numbers.length; item++) {
      numbers[item] = (double) column.low(item) * factor;
    }
    return numbers;
  }

  private void descend() {
    double[][] space = new double[rows][rows];
    for (int row = 0; row < rows; row++) {
      space[row][row] = 1;
    }
    double step = 0.3;
    double[] slope = evaluate();
    while (evaluationsLeft > 0) {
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
      } while (dot(slope, direction) > 0 && evaluationsLeft > 0);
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
    evaluationsLeft--;
    System.arraycopy(gains, 0, reduced, 0, gains.length);
    for (int row = 0; row < rows; row++) {
      add(reduced, -prices[row], weights[row]);
    }
    int[] chosen = chosen();
    double bound = sum(reduced, chosen);
    double[] slope = new double[rows];
    for (int row = 0; row < rows; row++) {
      Program.Limit limit = program.rows().get(row);
      double capacity =
          (double) limit.capacity() / (double) limit.weights().reach()
              - (prices[row] < 0 ? NEGATIVE_PRICE_PENALTY : 0);
      bound += prices[row] * capacity;
      slope[row] = capacity - sum(weights[row], chosen);
    }
    if (bound < bestBound) {
      bestBound = bound;
      bestPrices = prices.clone();
    }
    return slope;
  }

  private int[] chosen() {
    Choices choices = program.choices();
    int[] chosen = new int[choices.count()];
    int count = 0;
    for (int group = 0; group < chosen.length; group++) {
      int best = choices.start(group);
      for (int item = best + 1, end = choices.end(group); item < end; item++) {
        best = reduced[item] > reduced[best] ? item : best;
      }
      if (!choices.areOptional() || reduced[best] > 0) {
        chosen[count++] = best;
      }
    }
    return Arrays.copyOf(chosen, count);
  }

  private static double sum(double[] numbers, int[] items) {
    double sum = 0;
    for (int item : items) {
      sum += numbers[item];
    }
    return sum;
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
