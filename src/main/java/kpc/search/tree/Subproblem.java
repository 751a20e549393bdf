package kpc.search.tree;

import java.util.Arrays;
import kpc.search.Choices;
import kpc.search.LongModel;
import kpc.search.Options;

/**
 * Some of a model's options, numbered anew, with every other group fixed.
 *
 * <p>Each number is a whole number below 2^53 times its row's power of two, so sums of them are
 * exact in floating point. After the model's rows comes one that counts the items taken, if groups
 * may stay empty, and last the objective, as a row whose weights are minus the gains.
 */
final class Subproblem {
  /** The widest sums of a {@link LongModel} for which those here stay exact. */
  static final int BITS = 50;

  final LongModel model;

  /** The number of rows without the objective, and so the objective's index. */
  final int rows;

  /** How many of the model's rows can still bind. The others are left out. */
  final int limits;

  /** The row that counts items, or -1. */
  final int countRow;

  /** Whether every group has two options, which are then {@code 2g} and {@code 2g + 1}. */
  final boolean binary;

  final int groups;
  final int[] starts;
  final int[] groupOf;

  /** For each option, what it adds to each row beyond its group's first option. */
  final double[][] weights;

  /** What each row has to spare when every group takes its first option. */
  final double[] capacities;

  /** For each row, at least the capacity's magnitude plus that of any solution's weights. */
  final double[] reaches;

  /** A reduced cost that is as good as zero. */
  final double negligible;

  private final int[] origins;
  private final int[] fixed;

  /**
   * Builds a subproblem.
   *
   * @param open the options that stay, in ascending order
   * @param others an option for each group; it is used where none of the group's is open
   */
  Subproblem(LongModel model, int[] open, int[] others) {
    this.model = model;
    Options options = model.options();
    fixed = others.clone();
    int[] kept = new int[open.length];
    int[] firsts = new int[open.length / 2 + 1];
    int size = 0;
    int count = 0;
    for (int from = 0, to = 0; from < open.length; from = to) {
      int group = options.group(open[from]);
      while (to < open.length && open[to] < options.end(group)) {
        to++;
      }
      fixed[group] = open[from];
      if (to - from > 1) {
        System.arraycopy(open, from, kept, size, to - from);
        size += to - from;
        firsts[++count] = size;
      }
    }
    groups = count;
    origins = Arrays.copyOf(kept, size);
    starts = Arrays.copyOf(firsts, groups + 1);
    binary = size == 2 * groups;
    int[] binding = new int[model.rows()];
    long[] rooms = new long[binding.length];
    int found = 0;
    for (int row = 0; row < binding.length; row++) {
      binding[found] = row;
      rooms[found] = model.capacity(row) - LongModel.sum(model.weights(row), fixed);
      found += mostAdded(model.weights(row)) > rooms[found] ? 1 : 0;
    }
    limits = found;
    countRow = options.areOptional() ? limits : -1;
    rows = limits + (countRow < 0 ? 0 : 1);
    groupOf = new int[size];
    weights = new double[size][];
    capacities = new double[rows + 1];
    reaches = new double[rows + 1];
    double[] zeros = new double[rows + 1];
    for (int group = 0; group < groups; group++) {
      for (int option = starts[group]; option < starts[group + 1]; option++) {
        groupOf[option] = group;
        weights[option] = option == starts[group] ? zeros : new double[rows + 1];
      }
    }
    for (int row = 0; row < limits; row++) {
      fillRow(row, model.weights(binding[row]), rooms[row]);
    }
    if (countRow >= 0) {
      fillCounts(options);
    }
    negligible = 1e-12 * fill(rows, model.gains(), -1, LongModel.sum(model.gains(), fixed));
  }

  /** Returns the most that the open options can add to a row beyond their groups' first. */
  private long mostAdded(long[] numbers) {
    long sum = 0;
    for (int group = 0; group < groups; group++) {
      long first = numbers[origins[starts[group]]];
      long most = first;
      for (int option = starts[group] + 1; option < starts[group + 1]; option++) {
        most = Math.max(most, numbers[origins[option]]);
      }
      sum += most - first;
    }
    return sum;
  }

  /** Scales the row so that its largest weight is about 1, as the simplex's tolerances assume. */
  private void fillRow(int row, long[] numbers, long capacity) {
    double largest = fill(row, numbers, 1, capacity);
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    for (double[] column : weights) {
      column[row] *= scale;
    }
    capacities[row] *= scale;
    reaches[row] *= scale;
  }

  /** Returns the largest magnitude of a weight, or 1 if all are zero. */
  private double fill(int row, long[] numbers, int sign, long capacity) {
    long reach = 1 + Math.abs(capacity);
    long largest = 1;
    for (int group = 0; group < groups; group++) {
      long first = numbers[origins[starts[group]]];
      long widest = 0;
      for (int option = starts[group] + 1; option < starts[group + 1]; option++) {
        long weight = sign * (numbers[origins[option]] - first);
        weights[option][row] = (double) weight;
        widest = Math.max(widest, Math.abs(weight));
      }
      reach += widest;
      largest = Math.max(largest, widest);
    }
    capacities[row] = (double) capacity;
    reaches[row] = (double) reach;
    return (double) largest;
  }

  /** The count starts with a limit that cannot bind. */
  private void fillCounts(Options options) {
    for (int option = 0; option < origins.length; option++) {
      int first = starts[groupOf[option]];
      if (option != first && options.item(origins[first]) == Choices.NOTHING) {
        weights[option][countRow] = 1;
      }
    }
    capacities[countRow] = groups + 1;
    reaches[countRow] = 2.0 * (groups + 1);
  }

  int size() {
    return origins.length;
  }

  /** Returns the model's number for an option. */
  int origin(int option) {
    return origins[option];
  }

  /** Returns the model's solution that has these options of the subproblem. */
  int[] whole(int[] taken) {
    int[] whole = fixed.clone();
    for (int group = 0; group < groups; group++) {
      whole[model.options().group(origins[taken[group]])] = origins[taken[group]];
    }
    return whole;
  }

  /** Returns the subproblem's options in a solution of the model, with -1 for any that it lacks. */
  int[] part(int[] whole) {
    int[] taken = new int[groups];
    for (int group = 0; group < groups; group++) {
      int option = whole[model.options().group(origins[starts[group]])];
      taken[group] =
          Math.max(-1, Arrays.binarySearch(origins, starts[group], starts[group + 1], option));
    }
    return taken;
  }
}
