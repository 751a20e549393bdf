package kpc.search.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kpc.model.Model;
import kpc.search.Budget;
import kpc.search.IntegerModel;
import kpc.search.LongModel;
import kpc.search.Method;
import kpc.search.Standing;
import kpc.search.conflict.Conflicts;
import kpc.search.onerow.OneRow;
import kpc.search.packing.Packing;
import kpc.search.tree.TreeSearch;

/**
 * Solves a model of any kind by the methods that suit its rows and its numbers. Where several do,
 * nothing tells in advance which will win, so they take turns of equal work.
 */
public final class Portfolio {
  /** The first turn of each method, in grains. Each later turn is half as long again. */
  private static final long FIRST_TURN = 20;

  /** With no more rows times items than this, the tree can afford even rows that never bind. */
  private static final long SMALL = 20_000;

  /**
   * A method.
   *
   * @param atHome whether the model is of the very kind that the method was made for
   * @param joinsAt the steps that others get first, since its start cannot be cut into turns
   */
  private record Entry(Method method, boolean atHome, long joinsAt) {}

  private final Standing standing;
  private final List<Entry> entries = new ArrayList<>();
  private boolean started;
  private int next;
  private long turn;
  private long work;

  /** Does no work yet. */
  public Portfolio(Standing standing) {
    this.standing = standing;
  }

  /** Finds a solution and a bound where that is easy, in time about linear in the non-zeros. */
  public static void glance(Standing standing, BooleanSupplier stop) {
    Greedy.run(standing, stop);
  }

  /** Returns whether the model has many sparse rows or alike knapsacks. */
  public static boolean isSparse(Model model) {
    return new RowPattern(model).isSparse();
  }

  /** Returns whether a method that was made for this very kind of model is still at work. */
  public boolean isAtHome() {
    for (Entry entry : entries) {
      if (entry.atHome()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Improves the standing until it is closed or the budget is spent, and goes on from there if it
   * is called again. It returns earlier only if a proof would need more memory than the budget has.
   */
  public void search(Budget budget) {
    long before = work;
    if (!started && !standing.isClosed() && !budget.isSpent(0)) {
      started = true;
      turn = FIRST_TURN * budget.grain();
      start(budget);
    }
    while (!entries.isEmpty() && !standing.isClosed() && !budget.isSpent(work - before)) {
      if (next == entries.size()) {
        next = 0;
        turn += turn / 2;
      }
      Entry entry = entries.get(next);
      long steps = Math.min(turn, budget.work() - (work - before));
      if (work < entry.joinsAt() || entry.method().advance(budget.withWork(steps))) {
        next++;
      } else {
        entries.remove(next);
      }
      work += steps;
    }
  }

  private void start(Budget budget) {
    Model model = standing.model();
    int rows = model.knapsacks().size() + model.demands().size();
    boolean fits = TreeSearch.leastBytes(model.size(), rows) <= budget.bytes();
    if (rows <= 1 || (rows == 2 && fits)) {
      tryOneRow(rows, fits, budget);
    }
    if (standing.isClosed() || budget.isSpent(work)) {
      return;
    }
    RowPattern shape = new RowPattern(model);
    if (shape.hasManyShortRows()) {
      IntegerModel sparse = new IntegerModel(model);
      Optional<Conflicts> conflicts = Conflicts.of(standing, sparse, budget);
      if (conflicts.isPresent()) {
        entries.add(new Entry(conflicts.get(), conflicts.get().isDense(), 0));
      }
      Method lazy = new LazyRows(standing, sparse, shape.longRows());
      entries.add(new Entry(lazy, false, rootWork(shape.longRows().cardinality())));
    }
    if (fits && (!shape.hasManyShortRows() || (long) rows * model.size() <= SMALL)) {
      LongModel dense = new LongModel(standing, TreeSearch.BITS);
      Optional<Method> packing = Packing.of(dense);
      if (packing.isPresent()) {
        entries.add(new Entry(packing.get(), true, 0));
      }
      Method tree = MergedParts.of(dense, budget).orElse(new TreeSearch(dense));
      entries.add(new Entry(tree, false, rootWork(rows)));
    }
  }

  private void tryOneRow(int rows, boolean fits, Budget budget) {
    LongModel dense = new LongModel(standing, OneRow.BITS);
    LongModel single = dense.equalityAsReward(OneRow.BITS).orElse(dense);
    if (single.rows() <= 1 && single.isExact()) {
      work += OneRow.run(single, budget);
    } else if (rows == 1 && fits && 2L * standing.model().size() <= WideRow.MOST_OPTIONS) {
      // The tree is far quicker where the first 50 bits decide, and cannot tell where they do not.
      entries.add(new Entry(new WideRow(standing), false, 0));
    }
  }

  /** Returns a low guess at the steps of the first LP: a pivot for each row. */
  private long rootWork(long rows) {
    return rows * rows * standing.model().size() / 4;
  }
}
