package kpc.model;

import java.math.BigDecimal;

/** The one spelling of each exact number, so that equal values are equal objects. */
final class Decimals {
  /** Scaled integers stay below this, so that the sum of two never overflows. */
  static final long LIMIT = 1_000_000_000_000_000_000L;

  static final int DIGITS = 18;

  private Decimals() {}

  static BigDecimal canonical(BigDecimal value) {
    if (value.scale() == 0) {
      return value;
    }
    BigDecimal stripped = value.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  static boolean fits(long value) {
    return -LIMIT < value && value < LIMIT;
  }

  /** Returns {@code value * 10^digits}, or {@link #LIMIT} if that does not fit. */
  static long shifted(long value, int digits) {
    long result = value;
    for (int i = 0; i < digits && result != 0; i++) {
      if (Math.abs(result) >= LIMIT / 10) {
        return LIMIT;
      }
      result *= 10;
    }
    return result;
  }
}
