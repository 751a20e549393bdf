package kpc.search.portfolio;

import kpc.model.Model;
import kpc.search.Budget;
import kpc.search.LongModel;
import kpc.search.Standing;
import kpc.search.onerow.OneRow;
import kpc.search.tree.TreeSearch;

/** Solves a model of any kind by the method that suits its rows and its numbers. */
public final class Portfolio {
  private static final long FIRST_TURN = 2_000_000;

  private Portfolio() {}

  /** Finds a solution and a bound where that is easy, in time about linear in the non-zeros. */
  public static void glance(Standing standing) {
    Greedy.run(standing);
  }

  /**
   * Improves a standing until it is closed or the budget is spent. It returns earlier only if a
   * proof would need more memory than the budget has.
   */
  public static void search(Standing standing, Budget budget) {
    Model model = standing.model();
    int rows = model.knapsacks().size() + model.demands().size();
    long options = 2L * model.size();
    if (standing.isClosed()
        || budget.isSpent(0)
        || (rows > 1 && TreeSearch.leastBytes(model.size(), rows) > budget.bytes())) {
      return;
    }
    LongModel dense = new LongModel(standing, rows <= 2 ? OneRow.BITS : TreeSearch.BITS);
    long work = 0;
    LongModel single = dense.equalityAsReward(OneRow.BITS).orElse(dense);
    if (single.rows() <= 1 && single.isExact()) {
      work = OneRow.run(single, budget);
    }
    if (standing.isClosed()
        || budget.isSpent(work)
        || TreeSearch.leastBytes(model.size(), rows) > budget.bytes()) {
      return;
    }
    LongModel narrow = rows <= 2 ? new LongModel(standing, TreeSearch.BITS) : dense;
    if (rows == 1 && !dense.isExact() && options <= WideRow.MOST_OPTIONS) {
      takeTurns(narrow, budget);
    } else {
      TreeSearch.run(narrow, budget.withWork(budget.work() - work));
    }
  }

  /** The tree is far quicker where the first 50 bits decide, and cannot tell where they do not. */
  private static void takeTurns(LongModel narrow, Budget budget) {
    Standing standing = narrow.standing();
    WideRow wide = null;
    for (long turn = FIRST_TURN; !standing.isClosed() && !budget.isSpent(turn); turn *= 2) {
      TreeSearch.run(narrow, budget.withWork(turn / 2));
      if (!standing.isClosed()) {
        wide = wide == null ? new WideRow(standing) : wide;
        wide.run(budget.withWork(turn));
      }
    }
  }
}
