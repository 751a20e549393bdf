package kpc.search.tree;

import kpc.search.Budget;
import kpc.search.Crew;
import kpc.search.LongModel;
import kpc.search.Method;
import org.jspecify.annotations.Nullable;

/**
 * Solves a model of any kind and any width of numbers, by branch and bound on its LP (Vimont,
 * Boussier and Vasquez, "Reduced costs propagation in an efficient implicit enumeration for the 01
 * multidimensional knapsack problem", 2008). {@link Root} prices the rows, {@link Rounds} shares
 * out the work, {@link Dive} is the search, and {@link SafeBound} makes it exact.
 */
public final class TreeSearch implements Method {
  /** The widest sums that its {@link LongModel} may have. */
  public static final int BITS = Subproblem.BITS;

  private final LongModel model;
  private @Nullable Rounds rounds;

  /** The steps that the turns so far have allowed. */
  private long allowed;

  /** Does no work until its first turn, whose budget has the threads and the memory for all. */
  public TreeSearch(LongModel model) {
    this.model = model;
  }

  /** Returns about how much memory the search needs before it can start. */
  public static long leastBytes(long options, long rows) {
    return 5 * options * (rows + 8) * Double.BYTES;
  }

  /** Gives the model's standing the bound of the root alone, split by the count of items. */
  public static void bound(LongModel model, Budget budget) {
    new Rounds(model, budget).limitByRoot();
  }

  /** Returns the steps done so far. */
  public long work() {
    return rounds == null ? 0 : rounds.work();
  }

  @Override
  public boolean advance(Budget budget) {
    Rounds current = rounds == null ? new Rounds(model, budget) : rounds;
    rounds = current;
    allowed += Math.min(budget.work(), Long.MAX_VALUE - allowed);
    try (Crew crew = new Crew(budget.threads())) {
      return current.search(crew, allowed);
    }
  }
}
