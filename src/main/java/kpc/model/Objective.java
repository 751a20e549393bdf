package kpc.model;

import java.math.BigDecimal;

/** What to optimise: the offset plus the profits of the chosen items. */
public record Objective(Sense sense, String name, Column profits, BigDecimal offset) {
  /** Drops the offset's trailing zeros, and calls an unnamed objective "profit". */
  public Objective {
    name = name.isEmpty() ? "profit" : name;
    offset = Decimals.canonical(offset);
  }

  /** Returns the objective's value for a solution. */
  public BigDecimal value(Solution solution) {
    return Decimals.canonical(profits.sum(solution).add(offset));
  }
}
