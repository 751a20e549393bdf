package kpc.spec;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import kpc.model.Row;

/** One thing that an answer must meet. A statement with {@code per} gives one for each category. */
public sealed interface Constraint {
  /** Returns the statement that says this. */
  Origin origin();

  /**
   * What a row is called.
   *
   * @param subject what is added up, without the scope, as in "count"
   * @param report in reports, as in "count [team = KC]"
   * @param file in the lowered model, as in "count [KC]"
   */
  record Title(String subject, String report, String file) {
    /** The same name in every place. */
    public Title(String name) {
      this(name, name, name);
    }
  }

  /** {@code left <= right + bound}, or {@code >=} for a demand. An equation is one of each. */
  record Inequality(
      Origin origin, Title title, Sum left, boolean isDemand, Sum right, BigDecimal bound)
      implements Constraint {
    /** Returns a row over one column. */
    public static Inequality of(Row row, boolean isDemand) {
      String text = row.name() + (isDemand ? " >= " : " <= ") + row.bound().toPlainString();
      return new Inequality(
          Origin.described(text),
          new Title(row.name()),
          Sum.of(row.weights()),
          isDemand,
          Sum.ZERO,
          row.bound());
    }
  }

  /** Some items, in ascending order, in one knapsack or {@link Sum#ANYWHERE}. */
  record Members(int knapsack, int[] items) {}

  /** How many different items of a scope are taken. */
  record Choose(Origin origin, Title title, List<Members> scope, Range range)
      implements Constraint {}

  /** How many different items are taken from each of these groups. */
  record ChooseInGroups(Origin origin, BitSet groups, Range range) implements Constraint {}

  /** If any of an item is taken, so is some of at least one of these others. */
  record Requires(Origin origin, int item, int[] anyOf) implements Constraint {}

  /** Two items are not both taken. */
  record Excludes(Origin origin, int item, int other) implements Constraint {}

  /**
   * How many units of each of these items are taken, in all knapsacks together. An item is in at
   * most one of these; if it is in none, it is taken once or not at all.
   *
   * @param most for each item, or {@link Range#ANY}
   */
  record Take(Origin origin, int[] items, long[] least, long[] most) implements Constraint {}
}
