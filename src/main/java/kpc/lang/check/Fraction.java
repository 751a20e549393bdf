package kpc.lang.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * One number, or one for each of some lines, while an expression is worked out. A division waits
 * until the end, so that {@code round(a / 3 + b / 7, 2)} rounds the exact sum.
 *
 * @param divisor null while nothing has been divided
 */
record Fraction(Column top, @Nullable Divisor divisor) {
  /** What the top is still to be divided by, and the first division that is part of it. */
  record Divisor(Column bottom, Span span) {}

  static final Fraction ONE = of(BigDecimal.ONE);

  static Fraction of(Column numbers) {
    return new Fraction(numbers, null);
  }

  static Fraction of(BigDecimal number) {
    return of(Column.of(List.of(number)));
  }

  Fraction negated() {
    return new Fraction(top.negate(), divisor);
  }

  Fraction plus(Fraction other) {
    Column mine = other.divisor == null ? top : Arithmetic.multiply(top, other.divisor.bottom());
    Column theirs = divisor == null ? other.top : Arithmetic.multiply(other.top, divisor.bottom());
    return new Fraction(Arithmetic.add(mine, theirs), both(divisor, other.divisor));
  }

  Fraction times(Fraction other) {
    return new Fraction(Arithmetic.multiply(top, other.top), both(divisor, other.divisor));
  }

  /** Returns one over this, none of whose numbers may be zero. */
  Fraction inverted(Span division) {
    if (divisor == null && top.size() == 1) {
      BigDecimal inverse = exactly(BigDecimal.ONE, top.get(0));
      if (inverse != null) {
        return of(inverse);
      }
    }
    return new Fraction(divisor == null ? ONE.top : divisor.bottom(), new Divisor(top, division));
  }

  private static @Nullable Divisor both(@Nullable Divisor one, @Nullable Divisor other) {
    if (one == null || other == null) {
      return one == null ? other : one;
    }
    return new Divisor(Arithmetic.multiply(one.bottom(), other.bottom()), one.span());
  }

  int size() {
    return divisor == null ? top.size() : Arithmetic.size(top, divisor.bottom());
  }

  int signum(int index) {
    return Arithmetic.signum(top, index)
        * (divisor == null ? 1 : Arithmetic.signum(divisor.bottom(), index));
  }

  /** Rounds as spreadsheets do: a half goes away from zero. */
  Fraction rounded(int digits) {
    ColumnBuilder rounded = new ColumnBuilder(size());
    for (int i = 0; i < size(); i++) {
      rounded.add(Arithmetic.at(top, i).divide(bottom(i), digits, RoundingMode.HALF_UP));
    }
    return of(rounded.build());
  }

  /** Returns one of the numbers, or null if its decimals do not end. */
  @Nullable BigDecimal exactly(int index) {
    return exactly(Arithmetic.at(top, index), bottom(index));
  }

  BigDecimal bottom(int index) {
    return divisor == null ? BigDecimal.ONE : Arithmetic.at(divisor.bottom(), index);
  }

  private static @Nullable BigDecimal exactly(BigDecimal top, BigDecimal bottom) {
    try {
      return top.divide(bottom);
    } catch (ArithmeticException endless) {
      return null;
    }
  }

  /** Returns whether some number has more than so many digits on a side of its point. */
  boolean exceeds(int digits) {
    return exceeds(top, digits) || (divisor != null && exceeds(divisor.bottom(), digits));
  }

  private static boolean exceeds(Column column, int digits) {
    if (!column.isWide() && column.scale() <= digits) {
      return false;
    }
    for (int i = column.nextNonZero(0); i < column.size(); i = column.nextNonZero(i + 1)) {
      BigDecimal number = column.get(i);
      if (number.scale() > digits || number.precision() - number.scale() > digits) {
        return true;
      }
    }
    return false;
  }
}
