package kpc.spec;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;

/**
 * A linear function of what is taken.
 *
 * @param parts what each unit of an item adds
 * @param charges what a knapsack adds if anything is in it
 */
public record Sum(List<Part> parts, List<Charge> charges) {
  /** In place of a knapsack's number: whichever knapsack. */
  public static final int ANYWHERE = -1;

  /** The sum of nothing. */
  public static final Sum ZERO = new Sum(List.of(), List.of());

  /** A weight for each item, which counts for each unit of it in a knapsack or anywhere. */
  public record Part(int knapsack, Column weights) {}

  /** An amount that counts once if a knapsack is used. */
  public record Charge(int knapsack, BigDecimal amount) {}

  /** Returns the sum of a column over all that is taken. */
  public static Sum of(Column weights) {
    return new Sum(List.of(new Part(ANYWHERE, weights)), List.of());
  }

  /** Returns whether this is the sum of nothing. */
  public boolean isZero() {
    return parts.isEmpty() && charges.isEmpty();
  }

  /** Returns the column, if this is the sum of one column over all that is taken. */
  public Optional<Column> column() {
    return parts.size() == 1 && charges.isEmpty() && parts.get(0).knapsack() == ANYWHERE
        ? Optional.of(parts.get(0).weights())
        : Optional.empty();
  }
}
