package kpc.presolve;

import java.util.Optional;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.search.core.CoreSearch;
import kpc.transform.Description;

/**
 * Options that no solution better than a known one can have, by the Lagrangian bound. The known
 * solution's own options stay, so an optimal solution always does.
 *
 * @param effort the share of the usual work that the search for that solution may do
 */
record ReducedCostFixing(double effort) implements Pass {
  private static final Description BOUND =
      Pass.described(
          "cannot beat the best known",
          "Pricing the rows gives a bound on every solution that has this item, or that lacks it."
              + " That bound is no better than a solution already found, which stays in the model.");

  private static final Description SEARCHED =
      Pass.described(
          "settled by search",
          "Pricing the rows bounds every solution, and leaves so few that could beat the best known"
              + " that all were tried. The best one's items are taken, and the others go.");

  /** With more rows the bound is too weak to repay the search for their prices. */
  private static final int MOST_ROWS = 50;

  @Override
  public PassResult apply(IntegerModel program) {
    if (program.size() == 0 || program.rows().size() > MOST_ROWS) {
      return PassResult.NOTHING;
    }
    CoreSearch search = new CoreSearch(program, effort);
    Optional<int[]> best = search.best();
    if (best.isEmpty()) {
      return search.isProven() ? Reduction.infeasible(program.model()) : PassResult.NOTHING;
    }
    int[] known = best.get();
    long gap = search.isProven() ? -1 : search.gap();
    Reduction found = new Reduction(program);
    for (int group = 0; group < known.length; group++) {
      fix(program.choices(), group, known[group], search, gap, found);
    }
    return found
        .step(search.isProven() && search.gap() >= 0 ? SEARCHED : BOUND)
        .knowing(Choices.solution(known));
  }

  private static void fix(
      Choices choices, int group, int known, CoreSearch search, long gap, Reduction found) {
    boolean rival = choices.areOptional() && search.loss(group, Choices.NOTHING) <= gap;
    int next = choices.start(group);
    for (int item = next; gap >= 0 && item < choices.end(group); item++) {
      if (item == known || search.loss(group, item) <= gap) {
        rival |= item != known;
        found.remove(next, item);
        next = item + 1;
      }
    }
    found.remove(next, choices.end(group));
    if (!rival && known != Choices.NOTHING) {
      found.force(known);
    }
  }
}
