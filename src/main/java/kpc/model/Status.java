package kpc.model;

import java.util.Locale;

/** What is known about a problem after solving. */
public enum Status {
  /** A checked solution that is proven best. */
  OPTIMAL,
  /** A checked solution that may not be the best. */
  FEASIBLE,
  /** Proven to have no solution. */
  INFEASIBLE,
  /** Neither a solution nor a proof that there is none. */
  UNKNOWN;

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
