package kpc.lang.check;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import kpc.model.Column;

/** What a name in an expression stands for. */
sealed interface Meaning {
  /** A param, or a {@code let} without a column. */
  record Constant(BigDecimal value) implements Meaning {}

  /**
   * A number for each item.
   *
   * @param name as it was defined, whatever letter case a statement uses
   * @param gaps the cells of the table, in this column or in those that it is computed from, that
   *     hold no number. They are errors only where a statement needs them.
   */
  record Field(String name, Column numbers, List<Gaps> gaps) implements Meaning {}

  /** The lines without a number in a column of the table, and those of them that are empty. */
  record Gaps(int column, BitSet lines, BitSet empty) {}

  /** Something that an answer decides. */
  sealed interface Decision extends Meaning {}

  /** How many of an item are taken. */
  record Item(int index) implements Decision {}

  /** 1 if anything is in a knapsack. */
  record Knapsack(int index) implements Decision {}

  /** How many of the knapsacks in the scope are used. */
  record UsedKnapsacks() implements Decision {}
}
