package kpc.presolve;

import java.util.List;
import java.util.Optional;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.search.core.Base;
import kpc.search.core.BreakPrice;
import kpc.search.core.Core;
import kpc.search.core.DualDescent;
import kpc.search.core.Incumbent;
import kpc.search.core.ManyRowSearch;
import kpc.search.core.OneRowSearch;
import kpc.search.core.Relaxation;
import kpc.search.core.Residues;
import kpc.transform.Description;
import kpc.transform.Step;

/**
 * Options that no solution better than a known one can have, by the {@link Relaxation}'s bound. The
 * known solution's own options stay, so an optimal solution always does.
 *
 * @param effort the share of the usual work that the search for that solution may do
 */
record BoundFixing(double effort) implements Pass {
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

  private static final int FIRST_MOVES = 200;
  private static final int CORE_MOVES = 20_000;

  /** About as long as the JVM takes to start. */
  private static final int STEPS = 1_000_000;

  /** About as long as the embedded solver takes to load. */
  private static final int LONGER_STEPS = 200_000_000;

  @Override
  public Optional<Step> apply(IntegerModel program) {
    int rows = program.rows().size();
    if (program.size() == 0 || rows > MOST_ROWS) {
      return Optional.empty();
    }
    Relaxation relaxation =
        new Relaxation(program, rows == 1 ? BreakPrice.of(program) : DualDescent.of(program));
    Base base = new Base(program, relaxation);
    Incumbent incumbent = new Incumbent(program, relaxation);
    long steps = (long) (effort * (double) (STEPS + 4L * program.size()));
    boolean exhausted =
        rows == 1
            ? searchOneRow(program, relaxation, base, incumbent, steps)
            : searchManyRows(program, relaxation, base, incumbent, steps);
    // With rounded numbers, a search may pass over a solution that only just fits or wins.
    boolean proven = incumbent.allowance() < 0 || (exhausted && program.isExact());
    if (incumbent.moves().isEmpty()) {
      return proven ? Reduction.infeasible(program.model()) : Optional.empty();
    }
    int[] known = base.after(incumbent.moves().get());
    Reduction found = new Reduction(program);
    for (int group = 0; group < known.length; group++) {
      fix(
          program.choices(),
          group,
          known[group],
          relaxation,
          proven ? -1 : incumbent.allowance(),
          found);
    }
    Optional<Step> step = found.step(proven && incumbent.allowance() >= 0 ? SEARCHED : BOUND);
    return step.isEmpty() ? step : Optional.of(step.get().knowing(Choices.solution(known)));
  }

  /** Returns whether nothing is left that could beat the incumbent. */
  private static boolean searchOneRow(
      IntegerModel program, Relaxation relaxation, Base base, Incumbent incumbent, long steps) {
    IntegerModel.Limit row = program.rows().get(0);
    if (base.sum(row.weights().high()) <= row.capacity()) {
      incumbent.replace(base.sum(program.gains().low()), List.of());
    }
    if (incumbent.allowance() < 0 || Residues.settle(program, relaxation, base, incumbent, steps)) {
      return true;
    }
    // A small core often has the optimum, and its solution narrows the large one.
    Core small = new Core(relaxation, base, incumbent.allowance(), FIRST_MOVES);
    if (new OneRowSearch(program, base, small, incumbent).run(steps / 16)) {
      return true;
    }
    Core core = new Core(relaxation, base, incumbent.allowance(), CORE_MOVES);
    return new OneRowSearch(program, base, core, incumbent).run(steps);
  }

  private boolean searchManyRows(
      IntegerModel program, Relaxation relaxation, Base base, Incumbent incumbent, long steps) {
    Core core = new Core(relaxation, base, incumbent.allowance(), CORE_MOVES);
    ManyRowSearch search = new ManyRowSearch(program, base, core, incumbent);
    if (search.run(steps)) {
      return true;
    }
    // A longer search pays where the bound has already closed nearly every item of a few groups.
    int open = program.size() / 3;
    boolean promising =
        program.choices().count() < open / 10
            && (open >= core.moves().size() ? core.horizon() : core.moves().get(open).loss())
                > incumbent.allowance();
    long longer = (long) (effort * LONGER_STEPS);
    // A solver would start from nothing, and take far longer than a search that is nearly through.
    return promising
        && (search.run(longer) || (search.isNearlyThrough() && search.run(10 * longer)));
  }

  private static void fix(
      Choices choices,
      int group,
      int known,
      Relaxation relaxation,
      long allowance,
      Reduction found) {
    boolean rival = choices.areOptional() && relaxation.loss(group, Choices.NOTHING) <= allowance;
    int next = choices.start(group);
    for (int item = next; allowance >= 0 && item < choices.end(group); item++) {
      if (item == known || relaxation.loss(group, item) <= allowance) {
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
