package kpc;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import kpc.pipeline.Solvers;
import kpc.solve.Run;
import kpc.solve.Solver;
import org.jspecify.annotations.Nullable;

/**
 * How to solve a model: with which solver, and within which limits. Immutable.
 *
 * <pre>{@code
 * kpc.solve(SolveSettings.DEFAULT.threads(1).stopWhen(cancelled::get))
 * }</pre>
 */
public final class SolveSettings {
  /** Solves with the default solver, with no limit. */
  public static final SolveSettings DEFAULT =
      new SolveSettings(Solvers.DEFAULT, null, 0, () -> false, false);

  private final String solver;
  private final @Nullable Duration timeLimit;
  private final int threads;
  private final BooleanSupplier stopWhen;
  private final boolean findsConflict;

  private SolveSettings(
      String solver,
      @Nullable Duration timeLimit,
      int threads,
      BooleanSupplier stopWhen,
      boolean findsConflict) {
    this.findsConflict = findsConflict;
    this.solver = solver;
    this.timeLimit = timeLimit;
    this.threads = threads;
    this.stopWhen = stopWhen;
  }

  /** Names the solver, as {@code --solver} does. */
  public SolveSettings solver(String name) {
    return new SolveSettings(name, timeLimit, threads, stopWhen, findsConflict);
  }

  /** Limits the time, which counts from the start of each solve. */
  public SolveSettings timeLimit(Duration limit) {
    return new SolveSettings(solver, limit, threads, stopWhen, findsConflict);
  }

  /**
   * Sets the number of threads for the solver.
   *
   * @throws IllegalArgumentException if it is less than 1
   */
  public SolveSettings threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a solver needs at least one thread");
    }
    return new SolveSettings(solver, timeLimit, count, stopWhen, findsConflict);
  }

  /**
   * Ends the solve with the best answer so far once a condition holds. The condition is asked
   * often, and from several threads, so it must be quick and thread-safe.
   */
  public SolveSettings stopWhen(BooleanSupplier condition) {
    return new SolveSettings(solver, timeLimit, threads, condition, findsConflict);
  }

  /**
   * Asks why, if the model is infeasible. The result's {@code conflict()} then holds statements
   * that cannot hold together. Finding them takes more solves, within the same time limit.
   */
  public SolveSettings findConflict() {
    return new SolveSettings(solver, timeLimit, threads, stopWhen, true);
  }

  boolean findsConflict() {
    return findsConflict;
  }

  Solver namedSolver() {
    return Solvers.named(solver);
  }

  Run startRun() {
    return new Run(timeLimit, threads, stopWhen);
  }
}
