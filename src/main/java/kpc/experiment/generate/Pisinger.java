package kpc.experiment.generate;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import kpc.experiment.generate.Numbers.DrawnRow;

/** Pisinger's classes of instances with one row. */
final class Pisinger {
  /** In the MCKP classes, how far a profit lies from its weight, whatever the range. */
  private static final int MCKP_SPREAD = 10;

  private Pisinger() {}

  static Numbers kp(Recipe recipe, Draws draws) {
    long[] weights = draws.integers(recipe.items(), 1, recipe.range());
    long[] profits = profits(recipe, weights, recipe.range() / 10, draws);
    long capacity = recipe.level(0, LongStream.of(weights).sum(), RoundingMode.FLOOR);
    return new Numbers(profits, List.of(new DrawnRow(weights, capacity)), List.of());
  }

  static Numbers mckp(Recipe recipe, Draws draws) {
    int size = recipe.groupSize();
    Correlation correlation = recipe.correlation();
    boolean cumulative = correlation == Correlation.STRONGLY_CORRELATED;
    long heaviest = cumulative ? Math.max(1, 2L * recipe.range() / size) : recipe.range();
    long[] weights = draws.integers(recipe.items(), 1, heaviest);
    long[] profits = profits(recipe, weights, MCKP_SPREAD, draws);
    for (int start = 0; start < recipe.items(); start += size) {
      if (cumulative || correlation == Correlation.ZIG_ZAG) {
        Arrays.sort(weights, start, start + size);
        Arrays.sort(profits, start, start + size);
      }
      for (int item = start + 1; cumulative && item < start + size; item++) {
        weights[item] += weights[item - 1];
        profits[item] += profits[item - 1];
      }
      if (correlation == Correlation.ZERO_ONE) {
        weights[start] = 0;
        profits[start] = 0;
      }
    }
    return new Numbers(
        profits, List.of(new DrawnRow(weights, capacity(recipe, profits, weights))), List.of());
  }

  private static long[] profits(Recipe recipe, long[] weights, long spread, Draws draws) {
    long[] profits = new long[weights.length];
    for (int item = 0; item < weights.length; item++) {
      long weight = weights[item];
      profits[item] =
          switch (recipe.correlation()) {
            case WEAKLY_CORRELATED -> Math.max(1, draws.integer(weight - spread, weight + spread));
            case STRONGLY_CORRELATED -> weight + spread;
            case SUBSET_SUM -> weight;
            default -> draws.integer(1, recipe.range());
          };
    }
    return profits;
  }

  /** Between the lightest choice and the most profitable one; Pisinger takes the middle. */
  private static long capacity(Recipe recipe, long[] profits, long[] weights) {
    int size = recipe.groupSize();
    long ofLightest = 0;
    long ofBest = 0;
    for (int start = 0; start < recipe.items(); start += size) {
      int lightest = start;
      int best = start;
      for (int item = start + 1; item < start + size; item++) {
        lightest = weights[item] < weights[lightest] ? item : lightest;
        best = profits[item] > profits[best] ? item : best;
      }
      ofLightest += weights[lightest];
      ofBest += weights[best];
    }
    return recipe.level(ofLightest, ofBest, RoundingMode.FLOOR);
  }
}
