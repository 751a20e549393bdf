package kpc.solve.own;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Status;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;
import kpc.solve.Termination;

/**
 * Gives knapsacks to kpc's own search, and models of many sparse rows to a general solver. The
 * choice rests on the model's shape and on counted work, so it is the same in every run.
 */
public final class Auto implements Solver {
  /** A row is sparse if fewer than one in so many of the items are in it. */
  private static final int SPARSE = 3;

  private static final int MOST_SPARSE_ROWS = 10;
  private static final int MOST_ROWS = 100;

  /** A model with no more items times rows gets a try before the general solver is loaded. */
  private static final long SMALL = 50_000;

  /** That try takes about half as long as the loading would. */
  private static final long TRY = 200_000_000;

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
    int rows = model.knapsacks().size() + model.demands().size();
    boolean knapsack =
        rows <= MOST_ROWS
            && sparseRows(model.knapsacks()) + sparseRows(model.demands()) <= MOST_SPARSE_ROWS;
    if (knapsack || (long) rows * model.size() <= SMALL) {
      own.search(knapsack ? Long.MAX_VALUE : TRY);
    }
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
    try {
      return general.solve(model, start, run);
    } catch (KpcException e) {
      return Answer.failed(e.diagnostics().get(0).message());
    }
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

  private static int sparseRows(List<Row> rows) {
    int sparse = 0;
    for (Row row : rows) {
      Column weights = row.weights();
      int missing = weights.size() / SPARSE;
      for (int item = weights.nextNonZero(0);
          item < weights.size() && missing > 0;
          item = weights.nextNonZero(item + 1)) {
        missing--;
      }
      sparse += missing > 0 ? 1 : 0;
    }
    return sparse;
  }
}
