package kpc.solve.own;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kpc.model.Model;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.search.Budget;
import kpc.search.Standing;
import kpc.search.portfolio.Portfolio;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Start;

/** kpc's own work on one model. It reports its progress to the run, and ends when that is over. */
final class Attempt implements Standing.Listener, BooleanSupplier {
  private static final String OUT_OF_MEMORY =
      "kpc's own search ended because a proof needs more memory than it may use";

  private final Run run;
  private final Standing standing;
  private Portfolio portfolio;

  /** Begins with the start's solution, and with whatever is plain at a glance. */
  Attempt(Model model, Start start, Run run) {
    this.run = run;
    standing = new Standing(model, this);
    portfolio = new Portfolio(standing);
    if (start.solution().isPresent()) {
      standing.offer(start.solution().get());
    }
    Portfolio.glance(standing, this);
  }

  /** Searches for about so many more steps at most. */
  void search(long steps) {
    int threads = run.threads() > 0 ? run.threads() : Runtime.getRuntime().availableProcessors();
    try {
      portfolio.search(Budget.until(this, threads).withWork(steps));
    } catch (OutOfMemoryError e) {
      // Others may have taken the heap that the budget counted on. The standing is still valid.
      portfolio = new Portfolio(standing);
    }
  }

  /** Returns whether a method that was made for this very kind of model is still at work. */
  boolean isAtHome() {
    return portfolio.isAtHome();
  }

  /** Returns whether there is a proof, or no time for one. */
  boolean isOver() {
    return standing.isClosed() || run.isOver();
  }

  /** Takes over another solver's solution, if it fits and is better. */
  void offer(Solution solution) {
    standing.offer(solution);
  }

  /** Returns what another solver can start from. */
  Start start() {
    return new Start(standing.best());
  }

  Answer answer() {
    Optional<Solution> best = standing.best();
    if (standing.isClosed()) {
      return best.isPresent()
          ? Answer.with(Status.OPTIMAL, best.get())
          : Answer.without(Status.INFEASIBLE);
    }
    Answer answer =
        best.isPresent()
            ? Answer.with(Status.FEASIBLE, best.get())
            : Answer.without(Status.UNKNOWN);
    return answer
        .bounded(standing.bound())
        .ended(run.termination())
        .noting(run.isOver() ? List.of() : List.of(OUT_OF_MEMORY));
  }

  @Override
  public boolean getAsBoolean() {
    return run.isOver();
  }

  @Override
  public void found(BigDecimal value) {
    run.reportIncumbent(value);
  }

  @Override
  public void bounded(BigDecimal value) {
    run.reportBound(value);
  }
}
