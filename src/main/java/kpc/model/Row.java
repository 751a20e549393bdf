package kpc.model;

import java.math.BigDecimal;

/**
 * A weight for each item, and a bound on their sum: the capacity of a knapsack row, or the least
 * that a demand row asks for.
 */
public record Row(String name, Column weights, BigDecimal bound) {
  /** Drops the bound's trailing zeros, so that equal rows are equal records. */
  public Row {
    bound = Decimals.canonical(bound);
  }

  /** Returns the row with its weights {@linkplain Column#moved moved}. */
  public Row moved(int[] places, int size) {
    return new Row(name, weights.moved(places, size), bound);
  }
}
