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
 * @param objectives the value of each objective, of which {@code objective} is the first; empty
 *     without a solution
 * @param conflict for an infeasible model, statements that cannot hold together, if they were
 *     looked for
 */
public record Result(
    Status status,
    Optional<BigDecimal> objective,
    Optional<BigDecimal> bound,
    List<Item> items,
    List<Use> rows,
    List<String> notes,
    Optional<String> solver,
    List<BigDecimal> objectives,
    List<Statement> conflict) {

  /** Copies the lists, and drops the bound's trailing zeros. */
  public Result {
    bound = bound.map(Decimals::canonical);
    items = List.copyOf(items);
    rows = List.copyOf(rows);
    notes = List.copyOf(notes);
    objectives = List.copyOf(objectives);
    conflict = List.copyOf(conflict);
  }

  /** Makes a result of a model with one objective. */
  public Result(
      Status status,
      Optional<BigDecimal> objective,
      Optional<BigDecimal> bound,
      List<Item> items,
      List<Use> rows,
      List<String> notes,
      Optional<String> solver) {
    this(
        status,
        objective,
        bound,
        items,
        rows,
        notes,
        solver,
        objective.isPresent() ? List.of(objective.get()) : List.of(),
        List.of());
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
   * A chosen item. It stands once for each knapsack that holds some of it.
   *
   * @param index its position in the problem, from 1
   * @param name its name, or x3 or x2_1 if it has none
   * @param group its group's name, or g2 if that has none; nothing for an item in no group
   * @param profit what all of its units here add to the first objective
   * @param knapsack where it goes, if the model has several knapsacks
   */
  public record Item(
      int index,
      String name,
      Optional<String> group,
      BigDecimal profit,
      long quantity,
      Optional<String> knapsack) {
    /** Makes an item that is taken once, in a model that names no knapsacks. */
    public Item(int index, String name, Optional<String> group, BigDecimal profit) {
      this(index, name, group, profit, 1, Optional.empty());
    }
  }

  /**
   * A statement of the model, or the part of one that is about one category.
   *
   * @param location where it is written; nothing for a row of a format such as LP
   * @param text the statement and any category, as in {@code count <= 4 per team [team = KC]}
   */
  public record Statement(Optional<Location> location, String text) {}

  /** How much of a row the chosen items use, against its capacity or demand. */
  public record Use(String name, BigDecimal used, BigDecimal bound, boolean isDemand) {}
}
