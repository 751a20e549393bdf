package kpc.experiment.generate;

import java.util.ArrayList;
import java.util.List;
import kpc.experiment.generate.HanLebletSimon.Extremes;
import kpc.experiment.generate.Numbers.DrawnRow;

/**
 * The MDMMKP, for which the literature has no generator: Han, Leblet and Simon's MMKP with uniform
 * demand rows of the same tightness. One choice of items is steered along all the bounds, and any
 * bound that it misses gives way to it, so the instance is feasible.
 */
final class GroupDemands {
  private final Recipe recipe;

  /** The knapsack rows, then the demand rows. */
  private final List<DrawnRow> lines;

  /** For each row, the sum over the items chosen so far. */
  private final long[] used;

  /** For each row, the share of its bound that falls to the groups so far. */
  private final double[] due;

  private GroupDemands(Recipe recipe, List<DrawnRow> lines) {
    this.recipe = recipe;
    this.lines = lines;
    used = new long[lines.size()];
    due = new double[lines.size()];
  }

  static Numbers mdmmkp(Recipe recipe, Draws draws) {
    Numbers mmkp = HanLebletSimon.mmkp(recipe, draws);
    long[][] supplies = draws.rows(recipe.demands(), recipe.items(), 0, recipe.range());
    List<DrawnRow> lines = new ArrayList<>(mmkp.knapsacks());
    lines.addAll(HanLebletSimon.lines(recipe, supplies));
    List<DrawnRow> met = new GroupDemands(recipe, lines).loosened();
    return new Numbers(
        mmkp.profits(), met.subList(0, recipe.rows()), met.subList(recipe.rows(), met.size()));
  }

  private List<DrawnRow> loosened() {
    double tightness = recipe.tightness().doubleValue();
    for (int start = 0; start < recipe.items(); start += recipe.groupSize()) {
      choose(start, start + recipe.groupSize(), tightness);
    }
    List<DrawnRow> met = new ArrayList<>();
    for (int row = 0; row < used.length; row++) {
      DrawnRow line = lines.get(row);
      boolean missed = sign(row) * (line.bound() - used[row]) < 0;
      met.add(missed ? new DrawnRow(line.weights(), used[row]) : line);
    }
    return met;
  }

  /** Takes the group's item that leaves the most slack in the row that has the least. */
  private void choose(int start, int end, double tightness) {
    for (int row = 0; row < due.length; row++) {
      Extremes group = Extremes.of(lines.get(row).weights(), start, end);
      due[row] += group.least() + tightness * (group.most() - group.least());
    }
    int best = start;
    double most = Double.NEGATIVE_INFINITY;
    for (int item = start; item < end; item++) {
      double slack = Double.POSITIVE_INFINITY;
      for (int row = 0; row < due.length; row++) {
        slack =
            Math.min(slack, sign(row) * (due[row] - used[row] - lines.get(row).weights()[item]));
      }
      if (slack > most) {
        most = slack;
        best = item;
      }
    }
    for (int row = 0; row < used.length; row++) {
      used[row] += lines.get(row).weights()[best];
    }
  }

  private int sign(int row) {
    return row < recipe.rows() ? 1 : -1;
  }
}
