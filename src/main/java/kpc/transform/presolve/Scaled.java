package kpc.transform.presolve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import kpc.model.Column;
import kpc.model.ColumnBuilder;

/**
 * A column as whole numbers of some unit, small enough that no sum over a solution overflows.
 *
 * <p>Each true number lies from {@code low} to {@code high}. The two are the same column unless the
 * numbers are too wide; a proof takes whichever end is against it, and so is exact either way.
 *
 * @param reach more than the magnitude of any solution's sum
 */
record Scaled(Column low, Column high, BigDecimal unit, long reach) {
  /** Leaves 15 bits of a long for the multipliers, and room for sums. */
  private static final long MOST_REACH = 1L << 44;

  static Scaled of(Column column, Choices choices) {
    long reach = column.isWide() ? MOST_REACH : reach(column, choices);
    if (reach < MOST_REACH) {
      return new Scaled(column, column, BigDecimal.valueOf(1, column.scale()), reach);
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
    return new Scaled(
        low,
        low.equals(high) ? low : high,
        BigDecimal.valueOf(1, places),
        reach(low, choices) + choices.count());
  }

  private static long reach(Column column, Choices choices) {
    long reach = 1;
    int item = column.nextNonZero(0);
    while (item < column.size() && reach < MOST_REACH) {
      int end = choices.end(choices.groupOf(item));
      reach += largestMagnitude(column, item, end);
      item = column.nextNonZero(end);
    }
    return reach;
  }

  private static long largestMagnitude(Column column, int start, int end) {
    long largest = 0;
    for (int item = start; item < end; item++) {
      largest = Math.max(largest, Math.abs(column.unscaled(item)));
    }
    return largest;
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

  long low(int item) {
    return item == Choices.NOTHING ? 0 : low.unscaled(item);
  }

  long high(int item) {
    return item == Choices.NOTHING ? 0 : high.unscaled(item);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the numbers would take a pass over them.
  boolean isExact() {
    return low == high;
  }

  /** Returns the whole units in a value, or the end of the reach if it lies beyond. */
  long floor(BigDecimal value) {
    BigDecimal units = value.divide(unit, 0, RoundingMode.FLOOR);
    return units.min(BigDecimal.valueOf(reach)).max(BigDecimal.valueOf(-reach)).longValueExact();
  }
}
