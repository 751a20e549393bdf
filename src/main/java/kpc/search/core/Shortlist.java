package kpc.search.core;

import kpc.search.IntegerModel;
import kpc.search.Scaled;

/**
 * The items that {@link DualDescent} prices, in floating point, each column divided by its reach.
 * Large groups are cut down as the prices settle; a wrong cut only makes the prices worse.
 */
final class Shortlist {
  private static final int FEW_ENTRIES = 200_000;
  private static final int FEW_ITEMS = 8;

  private final boolean optional;
  private final double[] gains;
  private final double[][] weights;
  private final double[] reduced;
  private final int[] ends;
  private int size;

  Shortlist(IntegerModel program) {
    optional = program.choices().areOptional();
    size = program.size();
    gains = normalized(program.gains());
    weights = new double[program.rows().size()][];
    for (int row = 0; row < weights.length; row++) {
      weights[row] = normalized(program.rows().get(row).weights());
    }
    reduced = new double[size];
    ends = new int[program.choices().count()];
    for (int group = 0; group < ends.length; group++) {
      ends[group] = program.choices().end(group);
    }
  }

  private static double[] normalized(Scaled column) {
    double[] numbers = new double[column.low().size()];
    double factor = 1.0 / (double) column.reach();
    for (int item = 0; item < numbers.length; item++) {
      numbers[item] = (double) column.low(item) * factor;
    }
    return numbers;
  }

  long entries() {
    return size * (weights.length + 1L);
  }

  /** Takes each group's best option, adds its weights to {@code used}, and returns their worth. */
  double choose(double[] prices, double[] used) {
    reduce(prices);
    double worth = 0;
    int start = 0;
    for (int end : ends) {
      int best = start;
      for (int item = start + 1; item < end; item++) {
        best = reduced[item] > reduced[best] ? item : best;
      }
      if (!optional || reduced[best] > 0) {
        worth += reduced[best];
        for (int row = 0; row < used.length; row++) {
          used[row] += weights[row][best];
        }
      }
      start = end;
    }
    return worth;
  }

  private void reduce(double[] prices) {
    System.arraycopy(gains, 0, reduced, 0, size);
    for (int row = 0; row < prices.length; row++) {
      double price = prices[row];
      double[] column = weights[row];
      for (int item = 0; item < size; item++) {
        reduced[item] -= price * column[item];
      }
    }
  }

  /** Drops the items that are below their large group's mean, and returns whether it tried. */
  boolean cut(double[] prices) {
    if (entries() < FEW_ENTRIES || size <= (long) FEW_ITEMS * ends.length) {
      return false;
    }
    reduce(prices);
    size = 0;
    int start = 0;
    for (int group = 0; group < ends.length; group++) {
      int end = ends[group];
      double least = end - start > FEW_ITEMS ? mean(start, end) : Double.NEGATIVE_INFINITY;
      for (int item = start; item < end; item++) {
        // The first stays in any case, lest rounding empty a group of equals.
        if (item == start || reduced[item] >= least) {
          keep(item);
        }
      }
      ends[group] = size;
      start = end;
    }
    return true;
  }

  private double mean(int start, int end) {
    double sum = 0;
    for (int item = start; item < end; item++) {
      sum += reduced[item];
    }
    return sum / (end - start);
  }

  private void keep(int item) {
    gains[size] = gains[item];
    for (double[] column : weights) {
      column[size] = column[item];
    }
    size++;
  }
}
