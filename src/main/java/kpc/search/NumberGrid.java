package kpc.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import kpc.model.Column;

/**
 * A column as a whole number of units for each option. The unit is the numbers' greatest common
 * divisor if their sums then fit a given width. Otherwise it is coarser, and all are rounded down.
 *
 * @param reach at least the magnitude of any sum over options of different groups
 */
record NumberGrid(long[] numbers, BigDecimal unit, long reach, boolean exact) {
  /** Returns the grid of a column times a sign, with a reach of about {@code 2^bits} at most. */
  static NumberGrid of(Column column, int sign, Options options, int bits) {
    BigInteger divisor = Scaled.divisor(column).max(BigInteger.ONE);
    long[] numbers = new long[options.count()];
    if (!column.isWide()) {
      long by = sign * divisor.longValueExact();
      for (int option = 0; option < numbers.length; option++) {
        int item = options.item(option);
        numbers[option] = item == Choices.NOTHING ? 0 : column.unscaled(item) / by;
      }
      long reach = reach(numbers, options);
      if (reach < 1L << bits) {
        return new NumberGrid(numbers, new BigDecimal(divisor, column.scale()), reach, true);
      }
    }
    BigInteger[] wide = options.numbers(column, sign);
    BigInteger reach = BigInteger.ZERO;
    for (int group = 0; group < options.groups(); group++) {
      BigInteger largest = BigInteger.ZERO;
      for (int option = options.start(group); option < options.end(group); option++) {
        largest = largest.max(wide[option].abs());
      }
      reach = reach.add(largest);
    }
    int shift = Math.max(0, reach.divide(divisor).bitLength() - bits);
    for (int option = 0; option < numbers.length; option++) {
      numbers[option] = wide[option].divide(divisor).shiftRight(shift).longValueExact();
    }
    BigDecimal unit = new BigDecimal(divisor.shiftLeft(shift), column.scale());
    return new NumberGrid(numbers, unit, reach(numbers, options), shift == 0);
  }

  /** Stops counting at 2^62, before the sum can overflow. */
  private static long reach(long[] numbers, Options options) {
    long reach = 0;
    for (int group = 0; group < options.groups() && reach < 1L << 62; group++) {
      long largest = 0;
      for (int option = options.start(group); option < options.end(group); option++) {
        largest = Math.max(largest, Math.abs(numbers[option]));
      }
      reach += largest;
    }
    return reach;
  }

  /** Returns the whole units in a value, or a number just as far out of reach. */
  long floor(BigDecimal value) {
    return value
        .divide(unit, 0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(reach))
        .max(BigDecimal.valueOf(-reach - 1))
        .longValueExact();
  }

  /** Returns the largest sum over one option from each group. */
  long most(Options options) {
    long most = 0;
    for (int group = 0; group < options.groups(); group++) {
      int start = options.start(group);
      most += Longs.most(numbers[start], numbers, start, options.end(group));
    }
    return most;
  }
}
