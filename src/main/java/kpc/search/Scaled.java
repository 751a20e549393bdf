package kpc.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import kpc.model.Column;
import kpc.model.ColumnBuilder;

/**
 * A column as whole numbers of some unit, small enough that no sum over a solution overflows.
 *
 * <p>Each true number lies from {@code low} to {@code high}. The two are the same column unless the
 * numbers are too wide; a proof takes whichever end is against it, and so is exact either way.
 *
 * @param activity of the true numbers, rounded outwards; its widest is that of {@code low}
 */
public record Scaled(Column low, Column high, BigDecimal unit, Activity activity) {
  public static Scaled of(Column column, Choices choices) {
    Activity activity = column.isWide() ? null : Activity.of(column, choices);
    if (activity != null && activity.reach() < Activity.MOST_REACH) {
      return new Scaled(column, column, BigDecimal.valueOf(1, column.scale()), activity);
    }
    BigDecimal total = BigDecimal.ZERO;
    for (int item = column.nextNonZero(0);
        item < column.size();
        item = column.nextNonZero(item + 1)) {
      total = total.add(column.get(item).abs());
    }
    int places = 12 - (total.precision() - total.scale());
    Column low = rounded(column, places, RoundingMode.FLOOR);
    Column high = rounded(column, places, RoundingMode.CEILING);
    Activity below = Activity.of(low, choices);
    return new Scaled(
        low,
        low.equals(high) ? low : high,
        BigDecimal.valueOf(1, places),
        new Activity(
            below.least(),
            Activity.of(high, choices).most(),
            below.widest(),
            below.reach() + choices.count()));
  }

  private static Column rounded(Column column, int places, RoundingMode mode) {
    ColumnBuilder result = new ColumnBuilder();
    for (int item = column.nextNonZero(0);
        item < column.size();
        item = column.nextNonZero(item + 1)) {
      result.repeat(BigDecimal.ZERO, item - result.size());
      result.add(column.get(item).setScale(places, mode).unscaledValue().longValueExact(), 0);
    }
    return result.repeat(BigDecimal.ZERO, column.size() - result.size()).build();
  }

  public long reach() {
    return activity.reach();
  }

  public long low(int item) {
    return item == Choices.NOTHING ? 0 : low.unscaled(item);
  }

  public long high(int item) {
    return item == Choices.NOTHING ? 0 : high.unscaled(item);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the numbers would take a pass over them.
  public boolean isExact() {
    return low == high;
  }

  /** Returns the whole units in a value, or the end of the reach if it lies beyond. */
  public long floor(BigDecimal value) {
    BigDecimal units = value.divide(unit, 0, RoundingMode.FLOOR);
    return units
        .min(BigDecimal.valueOf(reach()))
        .max(BigDecimal.valueOf(-reach()))
        .longValueExact();
  }

  /** Returns the greatest common divisor of a column's unscaled numbers; 0 if all are zero. */
  public static BigInteger divisor(Column column) {
    BigInteger divisor = BigInteger.ZERO;
    for (int item = column.nextNonZero(0);
        item < column.size() && !divisor.equals(BigInteger.ONE);
        item = column.nextNonZero(item + 1)) {
      if (column.isWide()
          || divisor.signum() == 0
          || column.unscaled(item) % divisor.longValue() != 0) {
        divisor = divisor.gcd(column.get(item).setScale(column.scale()).unscaledValue());
      }
    }
    return divisor;
  }
}
