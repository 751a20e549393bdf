package kpc.search.portfolio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.Items;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Solution;
import kpc.search.Budget;
import kpc.search.IntegerModel;
import kpc.search.LongModel;
import kpc.search.Method;
import kpc.search.Standing;
import kpc.search.tree.TreeSearch;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the tree's tableau small where there are very many short rows, most of which never bind. It
 * searches the model without them, whose bounds hold for the whole, and starts again with more of
 * them whenever a solution breaks one (row generation: Dantzig, Fulkerson and Johnson, 1954).
 */
final class LazyRows implements Method {
  private final Standing standing;
  private final IntegerModel whole;
  private final BitSet active;

  /** The items that some solution of a relaxation has had, and those that all have had. */
  private final BitSet ever = new BitSet();

  private final BitSet always = new BitSet();
  private Standing relaxed;
  private @Nullable TreeSearch search;
  private @Nullable Solution judged;

  /** The steps done beyond what the turns so far allowed. */
  private long debt;

  /** Starts with some rows, counted as the integer model counts them. */
  LazyRows(Standing standing, IntegerModel whole, BitSet active) {
    this.standing = standing;
    this.whole = whole;
    this.active = active;
    always.set(0, whole.size());
    relaxed = standing;
  }

  @Override
  public boolean advance(Budget budget) {
    boolean useful = true;
    while (useful && !standing.isClosed() && !budget.isSpent(debt)) {
      TreeSearch tree = search;
      if (tree == null) {
        if (TreeSearch.leastBytes(whole.size(), active.cardinality()) > budget.bytes()) {
          return false;
        }
        tree = restart();
      }
      standing.best().ifPresent(relaxed::offer);
      long before = tree.work();
      useful = tree.advance(budget.withWork(budget.grain() + before / 4));
      debt += tree.work() - before + budget.grain();
      useful |= review(budget);
    }
    debt = Math.max(0, debt - budget.work());
    return useful;
  }

  private TreeSearch restart() {
    Model model = standing.model();
    int knapsacks = model.knapsacks().size();
    List<Row> upper = new ArrayList<>();
    List<Row> lower = new ArrayList<>();
    for (int row = active.nextSetBit(0); row >= 0; row = active.nextSetBit(row + 1)) {
      if (row < knapsacks) {
        upper.add(model.knapsacks().get(row));
      } else {
        lower.add(model.demands().get(row - knapsacks));
      }
    }
    Items items = model.items();
    relaxed = new Standing(Model.of(model.kind(), items, model.groups(), upper, lower), null);
    standing.planted().ifPresent(relaxed::plant);
    debt += 40L * whole.size() * (active.cardinality() + 10);
    TreeSearch tree = new TreeSearch(new LongModel(relaxed, TreeSearch.BITS));
    search = tree;
    return tree;
  }

  /** Takes over what the relaxation has found, and returns whether it must start again. */
  @SuppressWarnings("ReferenceEquality") // A new incumbent is a new object.
  private boolean review(Budget budget) {
    Optional<Solution> best = relaxed.best();
    if (best.isPresent() && best.get() != judged) {
      judged = best.get();
      debt += 200L * (whole.size() + whole.rows().size());
      if (standing.fits(judged)) {
        standing.offer(judged);
      } else {
        Greedy.repair(standing, whole, judged, budget.stop());
        activate(judged);
        search = null;
      }
    }
    Optional<BigDecimal> most = relaxed.mostGain();
    if (most.isPresent()) {
      standing.limit(most.get());
    } else if (relaxed.isClosed()) {
      standing.close();
    }
    return search == null;
  }

  /** Adds every row that some mix of the solutions so far would break, to save most restarts. */
  private void activate(Solution solution) {
    for (int item = 0; item < whole.size(); item++) {
      ever.set(item, ever.get(item) || solution.has(item));
      always.set(item, always.get(item) && solution.has(item));
    }
    for (int row = active.nextClearBit(0);
        row < whole.rows().size();
        row = active.nextClearBit(row + 1)) {
      IntegerModel.Limit limit = whole.rows().get(row);
      Column weights = limit.weights().high();
      long most = 0;
      for (int item = weights.nextNonZero(0);
          item < weights.size();
          item = weights.nextNonZero(item + 1)) {
        most += (weights.unscaled(item) > 0 ? ever : always).get(item) ? weights.unscaled(item) : 0;
      }
      active.set(row, most > limit.capacity());
    }
  }
}
