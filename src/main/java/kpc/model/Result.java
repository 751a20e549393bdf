package kpc.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * An answer in the user's own terms, checked in exact arithmetic.
 *
 * @param objective the value of the chosen items, offset included, if there is a solution
 * @param bound a value that no solution beats, if one is known
 * @param items the chosen items, in the user's order
 * @param rows each knapsack row, then each demand row; empty without a solution
 * @param notes why the status is what it is, where that needs saying
 * @param solver what gave the answer, such as "cbc", or "presolve" if no solver was needed; nothing
 *     for an answer that was lifted
 */
public record Result(
    Status status,
    Optional<BigDecimal> objective,
    Optional<BigDecimal> bound,
    List<Item> items,
    List<Use> rows,
    List<String> notes,
    Optional<String> solver) {

  /** Copies the lists, and drops the bound's trailing zeros. */
  public Result {
    bound = bound.map(Decimals::canonical);
    items = List.copyOf(items);
    rows = List.copyOf(rows);
    notes = List.copyOf(notes);
  }

  /** Makes a result that names no solver. */
  public Result(
      Status status,
      Optional<BigDecimal> objective,
      Optional<BigDecimal> bound,
      List<Item> items,
      List<Use> rows,
      List<String> notes) {
    this(status, objective, bound, items, rows, notes, Optional.empty());
  }

  /**
   * A chosen item.
   *
   * @param index its position in the problem, from 1
   * @param name its name, or x3 or x2_1 if it has none
   * @param group its group's name, or g2 if that has none; nothing for an item in no group
   */
  public record Item(int index, String name, Optional<String> group, BigDecimal profit) {}

  /** How much of a row the chosen items use, against its capacity or demand. */
  public record Use(String name, BigDecimal used, BigDecimal bound, boolean isDemand) {}
}
