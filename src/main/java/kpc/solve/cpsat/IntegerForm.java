package kpc.solve.cpsat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import kpc.model.Column;

/**
 * A column as whole numbers with no common divisor: {@code unit * weights[k]} is the number of item
 * {@code items[k]}, and the items left out have 0.
 */
record IntegerForm(int[] items, BigInteger[] weights, BigDecimal unit) {
  /** Converts a column, times {@code sign}. */
  static IntegerForm of(Column column, int sign) {
    int[] items =
        IntStream.iterate(
                column.nextNonZero(0),
                item -> item < column.size(),
                item -> column.nextNonZero(item + 1))
            .toArray();
    BigInteger[] weights = new BigInteger[items.length];
    BigInteger divisor = BigInteger.ZERO;
    for (int k = 0; k < items.length; k++) {
      weights[k] = column.get(items[k]).setScale(column.scale()).unscaledValue();
      divisor = divisor.equals(BigInteger.ONE) ? divisor : divisor.gcd(weights[k]);
    }
    divisor = divisor.max(BigInteger.ONE);
    BigInteger signed = sign < 0 ? divisor.negate() : divisor;
    Arrays.setAll(weights, k -> weights[k].divide(signed));
    return new IntegerForm(items, weights, new BigDecimal(divisor, column.scale()));
  }

  /** Returns the largest whole number of units in a value. */
  BigInteger floor(BigDecimal value) {
    return value.divide(unit, 0, RoundingMode.FLOOR).toBigIntegerExact();
  }

  /** Returns the sum of the weights' magnitudes, which no sum of them exceeds. */
  BigInteger reach() {
    return Arrays.stream(weights).map(BigInteger::abs).reduce(BigInteger.ZERO, BigInteger::add);
  }
}
