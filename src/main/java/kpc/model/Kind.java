package kpc.model;

import java.util.Locale;
import java.util.Optional;

/** The seven formulations. */
public enum Kind {
  /** One knapsack row. */
  KP,
  /** Any number of knapsack rows. */
  MKP,
  /** Knapsack and demand rows. */
  MDMKP,
  /** One knapsack row; exactly one item from each group. */
  MCKP,
  /** Knapsack rows; exactly one item from each group. */
  MMKP,
  /** Knapsack rows; at most one item from each group. */
  GUBMKP,
  /** Knapsack and demand rows; exactly one item from each group. */
  MDMMKP;

  /** Returns the kind with this name, in any letter case. */
  public static Optional<Kind> named(String name) {
    for (Kind kind : values()) {
      if (kind.name().equalsIgnoreCase(name)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  /** Returns the rule of this kind's groups, or nothing if it has no groups. */
  public Optional<Choice> choice() {
    if (this == KP || this == MKP || this == MDMKP) {
      return Optional.empty();
    }
    return Optional.of(this == GUBMKP ? Choice.AT_MOST_ONE : Choice.EXACTLY_ONE);
  }

  /** Returns whether a model of this kind has exactly one row. */
  public boolean hasOneRow() {
    return this == KP || this == MCKP;
  }

  /** Returns whether a model of this kind may have demand rows. */
  public boolean allowsDemands() {
    return this == MDMKP || this == MDMMKP;
  }

  /** Returns the name in lower case, as models and commands spell it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
