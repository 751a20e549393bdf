package kpc.presolve;

import java.util.Optional;
import kpc.model.Solution;
import kpc.search.Budget;
import kpc.search.IntegerModel;
import kpc.search.Standing;
import kpc.search.portfolio.Portfolio;
import kpc.transform.Description;

/**
 * Settles a small model whose numbers are too wide for the other passes to take exactly. Those are
 * also the numbers that general solvers are likeliest to get wrong.
 */
final class WideNumbers implements Pass {
  private static final Description WHY =
      Pass.described(
          "settled by exact search",
          "The numbers are too wide for floating point, but there are so few items that a search in"
              + " exact arithmetic has proven a solution optimal. Its items are taken, and the others go.");

  private static final int MOST_ITEMS = 200;
  private static final int MOST_ROWS = 200;

  /** These are fixed, since presolve must not depend on the clock or on the size of the heap. */
  private static final Budget BUDGET = Budget.ofWork(30_000_000, 32 << 20);

  @Override
  public PassResult apply(IntegerModel program) {
    int size = program.size();
    if (size == 0 || size > MOST_ITEMS || program.rows().size() > MOST_ROWS || program.isExact()) {
      return PassResult.NOTHING;
    }
    Standing standing = new Standing(program.model(), null);
    new Portfolio(standing).search(BUDGET);
    Optional<Solution> best = standing.best();
    if (best.isEmpty()) {
      return standing.isClosed() ? Reduction.infeasible(program.model()) : PassResult.NOTHING;
    }
    if (!standing.isClosed()) {
      return PassResult.NOTHING.knowing(best.get());
    }
    Reduction found = new Reduction(program);
    found.remove(0, size);
    for (int item : best.get().items()) {
      found.force(item);
    }
    return found.step(WHY);
  }
}
