package kpc.transform;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.model.Row;

/**
 * The rows over one column as an equation in whole numbers: {@code weights.x + s = total}, where
 * the slack s runs from 0 to {@code slack}. A knapsack row bounds the column's sum from above and a
 * demand row from below, so an equation serves either, or both, and no weight changes its sign.
 *
 * @param name the name of the first of those rows
 * @param weights the column, less each group's least weight, in units of the greatest common
 *     divisor
 * @param miss the most by which any choice of items and slack can miss the total, either way
 */
public record SlackEquation(
    String name, Column weights, BigDecimal slack, BigDecimal total, BigDecimal miss) {
  /**
   * Returns the equation, or nothing if every choice meets the rows.
   *
   * @param model one whose groups, if it has any, take exactly one item
   * @param knapsacks the model's knapsack rows over the column
   * @param demands its demand rows over the same column
   */
  static Optional<SlackEquation> of(Model model, List<Row> knapsacks, List<Row> demands) {
    Row first = knapsacks.isEmpty() ? demands.get(0) : knapsacks.get(0);
    Groups groups = model.groups();
    Column column = first.weights();
    BigDecimal base = BigDecimal.ZERO;
    if (groups.count() > 0) {
      int[] lightest = PerGroup.extremes(column, groups, -1);
      base = PerGroup.sum(column, lightest);
      column = PerGroup.relative(column, groups, lightest, true);
    }
    BigDecimal unit = commonDivisor(column);
    Column weights = divided(column, unit);
    BigDecimal least = extremeSum(weights, groups, -1);
    BigDecimal most = extremeSum(weights, groups, 1);
    BigDecimal high = most;
    for (Row row : knapsacks) {
      high = high.min(row.bound().subtract(base).divide(unit, 0, RoundingMode.FLOOR));
    }
    BigDecimal low = least;
    for (Row row : demands) {
      low = low.max(row.bound().subtract(base).divide(unit, 0, RoundingMode.CEILING));
    }
    if (low.compareTo(high) > 0) {
      // No choice meets the rows, and none meets 0 = 1.
      Column zeros = new ColumnBuilder().repeat(BigDecimal.ZERO, model.size()).build();
      return Optional.of(
          new SlackEquation(first.name(), zeros, BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ONE));
    }
    if (low.compareTo(least) == 0 && high.compareTo(most) == 0) {
      return Optional.empty();
    }
    BigDecimal miss = high.subtract(least).max(most.subtract(low));
    return Optional.of(new SlackEquation(first.name(), weights, high.subtract(low), high, miss));
  }

  /** Returns whether this is 0 = 1, which stands for rows that no choice meets. */
  public boolean isImpossible() {
    return weights.nextNonZero(0) == weights.size();
  }

  /** Returns the slack items' weights: 1, 2, 4, ... and the rest, whose sums are 0 to the slack. */
  public List<BigDecimal> slackItems() {
    List<BigDecimal> parts = new ArrayList<>();
    BigDecimal left = slack;
    for (BigDecimal power = BigDecimal.ONE; left.signum() > 0; power = power.add(power)) {
      BigDecimal part = power.min(left);
      parts.add(part);
      left = left.subtract(part);
    }
    return parts;
  }

  private static BigDecimal commonDivisor(Column column) {
    BigInteger divisor = BigInteger.ZERO;
    for (int at = column.nextNonZero(0); at < column.size(); at = column.nextNonZero(at + 1)) {
      divisor = divisor.gcd(column.get(at).movePointRight(column.scale()).toBigIntegerExact());
    }
    return divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, column.scale());
  }

  private static Column divided(Column column, BigDecimal unit) {
    ColumnBuilder result = new ColumnBuilder();
    for (int at = column.nextNonZero(0); at < column.size(); at = column.nextNonZero(at + 1)) {
      result.repeat(BigDecimal.ZERO, at - result.size());
      result.add(column.get(at).divide(unit, 0, RoundingMode.UNNECESSARY));
    }
    return result.repeat(BigDecimal.ZERO, column.size() - result.size()).build();
  }

  /** Returns the largest sum that a choice can have, or the least if sign is -1. */
  static BigDecimal extremeSum(Column column, Groups groups, int sign) {
    if (groups.count() > 0) {
      return PerGroup.sum(column, PerGroup.extremes(column, groups, sign));
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (int at = column.nextNonZero(0); at < column.size(); at = column.nextNonZero(at + 1)) {
      BigDecimal number = column.get(at);
      sum = number.signum() == sign ? sum.add(number) : sum;
    }
    return sum;
  }
}
