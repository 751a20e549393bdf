package kpc.experiment.store;

import java.util.Locale;

/** How a solve ended. */
public enum Ending {
  OPTIMAL,
  INFEASIBLE,
  /** Stopped by the time limit, with or without a solution. */
  LIMIT,
  /** The solver crashed, hung, gave up, or gave an answer that the exact check refused. */
  FAILED;

  /** Returns whether the solver proved its answer, so that its time means something. */
  public boolean isSolved() {
    return this == OPTIMAL || this == INFEASIBLE;
  }

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
