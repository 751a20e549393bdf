package kpc.solve.own;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.search.portfolio.Portfolio;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;
import kpc.solve.Termination;

/**
 * Gives knapsacks to kpc's own search. A model of many sparse rows gets a short try, and then goes
 * to a general solver with the best solution so far, unless kpc has a method for its very kind. The
 * choice rests on the model's shape and on counted work, so it is the same in every run.
 */
public final class Auto implements Solver {
  /**
   * The steps of that try. They take about as long as the general solver takes to load and start.
   */
  private static final long TRY = 1_000_000_000;

  private final Solver general;

  /** Takes the solver for the models that are no plain knapsacks. */
  public Auto(Solver general) {
    this.general = general;
  }

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String version() {
    return new Native().version();
  }

  @Override
  public Answer solve(Model model, Start start, Run run) {
    Attempt own = new Attempt(model, start, run);
    boolean knapsack = !Portfolio.isSparse(model);
    do {
      own.search(knapsack ? Long.MAX_VALUE : TRY);
    } while (!knapsack && !own.isOver() && own.isAtHome());
    if (own.isOver()) {
      return own.answer().by(Native.NAME);
    }
    Answer answer = tryGeneral(model, own.start(), run);
    if (answer.termination() != Termination.FAILED) {
      return answer.termination() == Termination.PROVEN
          ? answer.by(general.name())
          : bestOfBoth(model, own, answer);
    }
    if (!knapsack) {
      own.search(Long.MAX_VALUE);
    }
    // Why the other could not help matters only if there is no proof without it.
    return own.answer()
        .noting(own.answer().termination() == Termination.PROVEN ? List.of() : answer.notes())
        .by(Native.NAME);
  }

  /** The general solver may be missing, and may refuse numbers that are too wide for it. */
  private Answer tryGeneral(Model model, Start start, Run run) {
    Answer answer;
    try {
      answer = general.solve(model, start, run);
    } catch (KpcException e) {
      return Answer.failed(e.diagnostics().get(0).message());
    }
    // The pipeline's check knows only presolve's solution, and this one is often far better.
    return start.solution().isPresent()
            && refutes(start.solution().get(), answer, model.objective())
        ? Answer.failed("kpc's own solution refutes what " + general.name() + " claims")
        : answer;
  }

  private static boolean refutes(Solution known, Answer answer, Objective objective) {
    Optional<BigDecimal> limit =
        answer.claim() == Status.OPTIMAL ? answer.solution().map(objective::value) : answer.bound();
    return answer.claim() == Status.INFEASIBLE
        || (limit.isPresent()
            && objective.sense().sign() * objective.value(known).compareTo(limit.get()) > 0);
  }

  /** Returns the better solution and the tighter bound of two searches without a proof. */
  private Answer bestOfBoth(Model model, Attempt own, Answer other) {
    other.solution().ifPresent(own::offer);
    Answer merged = own.answer();
    if (merged.claim() == Status.OPTIMAL) {
      return merged.by(general.name());
    }
    Optional<BigDecimal> bound = merged.bound();
    int sign = model.objective().sense().sign();
    if (other.bound().isPresent()
        && (bound.isEmpty() || sign * other.bound().get().compareTo(bound.get()) < 0)) {
      bound = other.bound();
    }
    Answer answer =
        merged.solution().isPresent()
            ? Answer.with(Status.FEASIBLE, merged.solution().get()).ended(other.termination())
            : other;
    return answer.bounded(bound).by(general.name());
  }
}
