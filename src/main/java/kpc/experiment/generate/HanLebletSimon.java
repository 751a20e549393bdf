package kpc.experiment.generate;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import kpc.experiment.generate.Numbers.DrawnRow;

/** Han, Leblet and Simon's MMKP: weights follow profits, computed in reals and then rounded up. */
final class HanLebletSimon {
  private static final int DELTA = 10;

  private HanLebletSimon() {}

  static Numbers mmkp(Recipe recipe, Draws draws) {
    long[] profits = new long[recipe.items()];
    long[][] weights = new long[recipe.rows()][recipe.items()];
    double[] group = new double[recipe.groupSize()];
    for (int start = 0; start < recipe.items(); start += group.length) {
      double best = 0;
      for (int member = 0; member < group.length; member++) {
        group[member] = draws.real(1, recipe.range());
        best = Math.max(best, group[member]);
      }
      for (int member = 0; member < group.length; member++) {
        profits[start + member] = (long) Math.ceil(group[member]);
        for (long[] row : weights) {
          row[start + member] = (long) Math.ceil(weight(recipe, group[member], best, draws));
        }
      }
    }
    return new Numbers(profits, lines(recipe, weights), List.of());
  }

  private static double weight(Recipe recipe, double profit, double best, Draws draws) {
    return switch (recipe.correlation()) {
      case WEAKLY_CORRELATED ->
          draws.real(Math.max(0, profit - best / DELTA), profit + best / DELTA);
      case STRONGLY_CORRELATED -> profit + best / DELTA;
      case INVERSE_WEAKLY_CORRELATED -> draws.real(0, best - profit / DELTA);
      case INVERSE_STRONGLY_CORRELATED -> best - profit / DELTA;
      case SUBSET_SUM -> profit;
      default -> draws.real(1, recipe.range());
    };
  }

  /** Bounds each row between the sums of the groups' smallest and largest weights. */
  static List<DrawnRow> lines(Recipe recipe, long[][] weights) {
    List<DrawnRow> lines = new ArrayList<>();
    int size = recipe.groupSize();
    for (long[] row : weights) {
      long least = 0;
      long most = 0;
      for (int start = 0; start < row.length; start += size) {
        Extremes group = Extremes.of(row, start, start + size);
        least += group.least();
        most += group.most();
      }
      lines.add(new DrawnRow(row, recipe.level(least, most, RoundingMode.CEILING)));
    }
    return lines;
  }

  /** A group's smallest and largest weight in one row. */
  record Extremes(long least, long most) {
    static Extremes of(long[] row, int start, int end) {
      long least = row[start];
      long most = row[start];
      for (int item = start + 1; item < end; item++) {
        least = Math.min(least, row[item]);
        most = Math.max(most, row[item]);
      }
      return new Extremes(least, most);
    }
  }
}
