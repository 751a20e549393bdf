package kpc.model;

import java.math.BigDecimal;

/** What every kind of model has: a title (which may be empty), an objective, and item names. */
public record Items(String title, Objective objective, Names names) {
  /** Checks that there is one name for each profit. */
  public Items {
    Shapes.require(
        names.size() == objective.profits().size(), "there must be one name for each item");
  }

  /** Returns unnamed items whose profit is to be maximised. */
  public static Items maximizing(String title, Column profits) {
    return new Items(
        title,
        new Objective(Sense.MAXIMIZE, "profit", profits, BigDecimal.ZERO),
        Names.none(profits.size()));
  }

  /** Returns the number of items. */
  public int size() {
    return names.size();
  }

  /** Returns the same items with other profits and another offset. */
  public Items withProfits(Column profits, BigDecimal offset) {
    return new Items(
        title, new Objective(objective.sense(), objective.name(), profits, offset), names);
  }

  /** Returns the items {@linkplain Column#moved moved}. */
  public Items moved(int[] places, int size) {
    Column profits = objective.profits().moved(places, size);
    return new Items(
        title,
        new Objective(objective.sense(), objective.name(), profits, objective.offset()),
        names.moved(places, size));
  }
}
