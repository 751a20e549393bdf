package kpc.lower;

import java.math.BigDecimal;
import kpc.spec.Catalog;
import kpc.spec.Origin;
import kpc.spec.Range;
import kpc.spec.Sum;

/**
 * Each item gets a copy for each knapsack. The copies of an item that is taken once form a group,
 * so the multiple knapsack problem is a gubmkp. The copies of an item with a quantity share a row.
 *
 * <p>A row for every item would do as well, but solvers, presolve and the paper's rules all gain
 * from knowing a group for what it is.
 */
final class SeveralKnapsacks {
  private static final LoweringRule RULE =
      new LoweringRule(
          "several knapsacks",
          "Each item gets a copy for each knapsack, which means \"this item, in that knapsack\"."
              + " The copies of an item form a group that gives at most one, or share a row if the"
              + " item has a quantity.",
          "least <= x(item, knapsack 1) + ... + x(item, knapsack m) <= most",
          "Put each item into the knapsack of its chosen copy.");

  private SeveralKnapsacks() {}

  /** Records the copies, which {@link Variables} has laid out. */
  static void explain(Draft draft) {
    if (!draft.catalog().knapsacks().isEmpty()) {
      draft.step(RULE, draft.catalog().knapsacksOrigin()).items().set(0, draft.variables().count());
    }
  }

  /** Keeps the copies of each item within its amount. */
  static void limitItems(Draft draft, ChooseRules choices) {
    Catalog catalog = draft.catalog();
    Variables variables = draft.variables();
    for (int item = 0; item < catalog.size() && catalog.places() > 1; item++) {
      Range range = new Range(variables.least(item), variables.most(item));
      Terms units = draft.addUnits(item, Sum.ANYWHERE, BigDecimal.ONE, new Terms());
      Origin origin = catalog.knapsacksOrigin();
      if (range.most() == 1) {
        choices.limit(RULE, origin, catalog.label(item), units, range);
        continue;
      }
      if (range.most() != Range.ANY && range.most() > 0) {
        draft.atMost(RULE, origin, "take " + catalog.label(item), units, range.most());
      }
      if (range.least() > 0) {
        draft.atLeast(RULE, origin, "take " + catalog.label(item), units, range.least());
      }
    }
  }
}
