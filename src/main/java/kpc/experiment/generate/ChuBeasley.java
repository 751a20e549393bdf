package kpc.experiment.generate;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import kpc.experiment.generate.Numbers.DrawnRow;

/** Chu and Beasley's MKP, which is the weakly correlated class; the others vary its profits. */
final class ChuBeasley {
  private ChuBeasley() {}

  static Numbers mkp(Recipe recipe, Draws draws) {
    long[][] weights = draws.rows(recipe.rows(), recipe.items(), 1, recipe.range());
    return new Numbers(profits(recipe, means(weights), draws), lines(recipe, weights), List.of());
  }

  /** Bounds each row by the tightness times its sum. */
  static List<DrawnRow> lines(Recipe recipe, long[][] weights) {
    return Stream.of(weights)
        .map(
            row ->
                new DrawnRow(row, recipe.level(0, LongStream.of(row).sum(), RoundingMode.HALF_UP)))
        .toList();
  }

  /** Returns each item's mean weight, rounded down. */
  static long[] means(long[][] weights) {
    long[] means = new long[weights[0].length];
    for (long[] row : weights) {
      Arrays.setAll(means, item -> means[item] + row[item]);
    }
    Arrays.setAll(means, item -> means[item] / weights.length);
    return means;
  }

  /** Draws profits that follow what each item costs in weight. */
  static long[] profits(Recipe recipe, long[] burdens, Draws draws) {
    long[] profits = new long[burdens.length];
    for (int item = 0; item < profits.length; item++) {
      profits[item] =
          switch (recipe.correlation()) {
            case UNCORRELATED -> draws.integer(1, recipe.range());
            case STRONGLY_CORRELATED -> burdens[item] + recipe.range() / 10;
            case SUBSET_SUM -> burdens[item];
            default -> burdens[item] + draws.integer(0, recipe.range() / 2);
          };
    }
    return profits;
  }
}
