package kpc.search.onerow;

import java.util.Arrays;
import java.util.List;
import kpc.search.Budget;
import kpc.search.Crew;
import kpc.search.Found;
import kpc.search.LongModel;
import kpc.search.Order;
import kpc.search.Standing;
import kpc.search.tree.TreeSearch;

/**
 * Solves a model of one row by dynamic programming, in two orders side by side. The expanding core
 * (Pisinger, "A minimal algorithm for the 0-1 knapsack problem", 1997) suits the classic instances.
 * Heaviest first suits those with a few sizes of items (Jooken, Leyman and De Causmaecker, 2022),
 * where the bound is of no use until the large items are decided.
 */
public final class OneRow {
  /** The widest sums that its {@link LongModel} may have. */
  public static final int BITS = 60;

  private static final long LONGEST_TURN = 100_000_000;

  private OneRow() {}

  /**
   * Improves the standing of an exact model with one row or none, until that is closed, the budget
   * is spent, or the lists have outgrown the memory. Returns the number of steps.
   */
  public static long run(LongModel model, Budget budget) {
    Hulls hulls = new Hulls(model, budget.stop());
    model.publish(model.better(model.incumbent(), hulls.base));
    if (budget.stop().getAsBoolean()) {
      return 0;
    }
    if (hulls.room < 0 || hulls.isSlack()) {
      model.standing().close();
      return 0;
    }
    model.limit(hulls.bound());
    try (Crew crew = new Crew(budget.threads())) {
      return search(model, hulls, budget, crew);
    }
  }

  private static long search(LongModel model, Hulls hulls, Budget budget, Crew crew) {
    Standing standing = model.standing();
    Found best = model.incumbent();
    List<Widening> lanes =
        List.of(
            new Widening(model, hulls, outwards(hulls, budget), best, budget),
            new Widening(model, hulls, heaviestFirst(hulls, budget), best, budget));
    long work = 0;
    boolean counted = false;
    while (!standing.isClosed()
        && !budget.isSpent(work)
        && !(lanes.get(0).isOver() && lanes.get(1).isOver())) {
      for (Widening lane : lanes) {
        lane.prepare(best, Math.max(budget.grain(), Math.min(LONGEST_TURN, work / 16)));
      }
      crew.run(lanes, budget.isWorthSharing(work));
      for (Widening lane : lanes) {
        work += lane.work();
        best = lane.best().beats(best) ? lane.best() : best;
      }
      model.publish(best);
      model.limit(Math.min(lanes.get(0).ceiling(), lanes.get(1).ceiling()));
      if (!counted && !standing.isClosed() && work > 200L * hulls.gains.length) {
        // Where profits are weights plus a constant, only the count of items gives a tight bound
        // (Martello and Toth, "Upper bounds and algorithms for hard 0-1 knapsack problems", 1997).
        TreeSearch.bound(new LongModel(standing, TreeSearch.BITS), budget);
        counted = true;
      }
    }
    return work;
  }

  /** Returns the groups by their nearest increment's distance from the break. */
  private static int[] outwards(Hulls hulls, Budget budget) {
    long[] distances = new long[hulls.base.length];
    Arrays.fill(distances, Long.MAX_VALUE);
    for (int step = 0; step < hulls.stepGroups.length; step++) {
      int group = hulls.stepGroups[step];
      distances[group] = Math.min(distances[group], Math.abs(4L * (step - hulls.split) + 1));
    }
    return Order.by(distances, distances, distances.length, budget.stop());
  }

  private static int[] heaviestFirst(Hulls hulls, Budget budget) {
    long[] spans = new long[hulls.base.length];
    for (int step = 0; step < hulls.stepGroups.length; step++) {
      spans[hulls.stepGroups[step]] -= hulls.stepWeights[step];
    }
    return Order.by(spans, spans, spans.length, budget.stop());
  }
}
