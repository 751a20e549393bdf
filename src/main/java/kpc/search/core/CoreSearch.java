package kpc.search.core;

import java.util.List;
import java.util.Optional;
import kpc.search.IntegerModel;

/**
 * Prices the rows, and looks for a solution among the few moves that lose least at those prices.
 * Its limit counts steps, so it ends in the same way on every machine.
 */
public final class CoreSearch {
  private static final int FIRST_MOVES = 200;
  private static final int CORE_MOVES = 20_000;

  /** About as long as the JVM takes to start. */
  private static final int STEPS = 1_000_000;

  /** A few tenths of a second, which the solver's tree needs too before the JIT has compiled it. */
  private static final int LONGER_STEPS = 150_000_000;

  private final IntegerModel program;
  private final Relaxation relaxation;
  private final Base base;
  private final Incumbent incumbent;
  private final boolean exhausted;

  /** Searches with a share of the usual work, from 0 to 1. */
  public CoreSearch(IntegerModel program, double effort) {
    this.program = program;
    boolean oneRow = program.rows().size() == 1;
    relaxation = new Relaxation(program, oneRow ? BreakPrice.of(program) : DualDescent.of(program));
    base = new Base(program, relaxation);
    incumbent = new Incumbent(program, relaxation);
    long steps = (long) (effort * (double) (STEPS + 4L * program.size()));
    exhausted = oneRow ? searchOneRow(steps) : searchManyRows(steps, effort);
  }

  /** Returns each group's option in the best solution that was found. */
  public Optional<int[]> best() {
    return incumbent.moves().isEmpty()
        ? Optional.empty()
        : Optional.of(base.after(incumbent.moves().get()));
  }

  /** Returns whether no solution is better than the best found, or none exists if none was. */
  public boolean isProven() {
    // With rounded numbers, a search may pass over a solution that only just fits or wins.
    return gap() < 0 || (exhausted && program.isExact());
  }

  /** Returns the most that a better solution can lose; it is negative if there is none. */
  public long gap() {
    return incumbent.gap();
  }

  /** Returns the option's reduced cost, in the units of the gap. */
  public long loss(int group, int option) {
    return relaxation.loss(group, option);
  }

  /** Returns whether nothing is left that could beat the incumbent. */
  private boolean searchOneRow(long steps) {
    IntegerModel.Limit row = program.rows().get(0);
    if (base.sum(row.weights().high()) <= row.capacity()) {
      incumbent.replace(base.sum(program.gains().low()), List.of());
    }
    if (gap() < 0 || Residues.settle(program, relaxation, base, incumbent, steps)) {
      return true;
    }
    // A small core often has the optimum, and its solution narrows the large one.
    Core small = new Core(relaxation, base, gap(), FIRST_MOVES);
    if (new OneRowSearch(program, base, small, incumbent).run(steps / 16)) {
      return true;
    }
    Core core = new Core(relaxation, base, gap(), CORE_MOVES);
    return new OneRowSearch(program, base, core, incumbent).run(steps);
  }

  private boolean searchManyRows(long steps, double effort) {
    Core core = new Core(relaxation, base, gap(), CORE_MOVES);
    ManyRowSearch search = new ManyRowSearch(program, base, core, incumbent);
    if (search.run(steps)) {
      return true;
    }
    // A longer search pays where the bound has already closed nearly every item of a few groups.
    int open = program.size() / 3;
    boolean promising =
        program.choices().count() < open / 10
            && (open >= core.moves().size() ? core.horizon() : core.moves().get(open).loss())
                > gap();
    return promising && search.run((long) (effort * LONGER_STEPS));
  }
}
