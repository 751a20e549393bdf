package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.model.Column;
import kpc.model.Problem;
import kpc.model.Row;

/**
 * Holds the optimum that a file states against quick bounds. Two layouts often take the same count
 * of numbers, and then only this shows that the wrong one was used. No model gets these doubles.
 */
public final class StatedOptimum {
  /** Files round their optima. */
  private static final double SLACK = 1e-4;

  private final Problem problem;
  private final double[] profits;

  private StatedOptimum(Problem problem) {
    this.problem = problem;
    profits = doubles(problem.items().objective().profits());
  }

  /** Says why the first instance that cannot have its stated optimum cannot, if there is one. */
  public static Optional<String> contradiction(List<Instance> instances) {
    for (Instance instance : instances) {
      Optional<String> fault =
          instance.optimum().flatMap(stated -> new StatedOptimum(instance.problem()).fault(stated));
      if (fault.isPresent()) {
        return instances.size() == 1
            ? fault
            : Optional.of(fault.get() + " (instance " + instance.id() + ")");
      }
    }
    return Optional.empty();
  }

  private Optional<String> fault(BigDecimal stated) {
    double value = stated.doubleValue();
    double slack = SLACK * Math.abs(value);
    String claim = "the file states the optimum " + stated.toPlainString();
    double[][] rows =
        problem.knapsacks().stream().map(row -> doubles(row.weights())).toArray(double[][]::new);
    double[] room =
        problem.knapsacks().stream().map(Row::bound).mapToDouble(BigDecimal::doubleValue).toArray();
    if (Arrays.stream(rows).flatMapToDouble(Arrays::stream).anyMatch(weight -> weight < 0)) {
      return Optional.empty();
    }
    if (value - slack > upperBound(rows, room)) {
      return Optional.of(claim + ", but no solution is worth that much");
    }
    boolean onlyPacks = problem.demands().isEmpty() && problem.grouping().count() == 0;
    return onlyPacks && value + slack < greedy(rows, room)
        ? Optional.of(claim + ", but some solutions are worth more")
        : Optional.empty();
  }

  /** The least of the rows' Dantzig bounds, and of the best that each group offers. */
  private double upperBound(double[][] rows, double[] room) {
    double[] gains = new double[profits.length];
    double[] best = new double[problem.grouping().count()];
    double bound = 0;
    for (int item = 0; item < gains.length; item++) {
      gains[item] = fits(item, rows, room) ? Math.max(0, profits[item]) : 0;
      int group = best.length == 0 ? -1 : problem.grouping().groupOf(item);
      if (group < 0) {
        bound += gains[item];
      } else {
        best[group] = Math.max(best[group], gains[item]);
      }
    }
    bound += Arrays.stream(best).sum();
    for (int row = 0; row < rows.length; row++) {
      double left = room[row];
      double sum = 0;
      for (int item : byEfficiency(gains, rows[row])) {
        double share = rows[row][item] <= left ? 1 : left > 0 ? left / rows[row][item] : 0;
        sum += share * gains[item];
        left -= share * rows[row][item];
      }
      bound = Math.min(bound, sum);
    }
    return bound;
  }

  private double greedy(double[][] rows, double[] capacities) {
    double[] room = capacities.clone();
    double[] load = new double[profits.length];
    for (int row = 0; row < rows.length; row++) {
      for (int item = 0; item < load.length; item++) {
        load[item] += rows[row][item] / Math.max(room[row], Double.MIN_NORMAL);
      }
    }
    double sum = 0;
    for (int item : byEfficiency(profits, load)) {
      if (profits[item] > 0 && fits(item, rows, room)) {
        sum += profits[item];
        Arrays.setAll(room, row -> room[row] - rows[row][item]);
      }
    }
    return sum;
  }

  private static boolean fits(int item, double[][] rows, double[] room) {
    for (int row = 0; row < rows.length; row++) {
      if (rows[row][item] > room[row]) {
        return false;
      }
    }
    return true;
  }

  private static Integer[] byEfficiency(double[] gains, double[] weights) {
    Integer[] order = new Integer[gains.length];
    Arrays.setAll(order, item -> item);
    Arrays.sort(
        order,
        Comparator.comparingDouble(
            item -> gains[item] > 0 ? weights[item] / gains[item] : Double.MAX_VALUE));
    return order;
  }

  private static double[] doubles(Column column) {
    double[] values = new double[column.size()];
    Arrays.setAll(values, item -> column.get(item).doubleValue());
    return values;
  }
}
