package kpc.lang.check;

import java.math.BigDecimal;
import kpc.model.Column;
import kpc.model.ColumnBuilder;

/**
 * Exact sums and products of columns, item by item, with no object for a number that fits 64 bits.
 * A column of one number stands for that number in every place.
 */
final class Arithmetic {
  /** The most decimal places by which a 64-bit number can be shifted. */
  private static final int LONGEST_SHIFT = 18;

  private Arithmetic() {}

  static int size(Column a, Column b) {
    return a.size() == 1 ? b.size() : a.size();
  }

  static BigDecimal at(Column column, int index) {
    return column.get(column.size() == 1 ? 0 : index);
  }

  static Column add(Column a, Column b) {
    int size = size(a, b);
    int scale = Math.max(a.scale(), b.scale());
    boolean narrow = !a.isWide() && !b.isWide() && Math.abs(a.scale() - b.scale()) <= LONGEST_SHIFT;
    long shiftA = narrow ? powerOfTen(scale - a.scale()) : 1;
    long shiftB = narrow ? powerOfTen(scale - b.scale()) : 1;
    long mostA = Long.MAX_VALUE / 2 / shiftA;
    long mostB = Long.MAX_VALUE / 2 / shiftB;
    ColumnBuilder sum = new ColumnBuilder(size);
    for (int i = 0; i < size; i++) {
      long x = narrow ? unscaled(a, i) : Long.MAX_VALUE;
      long y = narrow ? unscaled(b, i) : Long.MAX_VALUE;
      if (Math.abs(x) <= mostA && Math.abs(y) <= mostB) {
        addShortest(x * shiftA + y * shiftB, scale, sum);
      } else {
        sum.add(at(a, i).add(at(b, i)));
      }
    }
    return sum.build();
  }

  static Column multiply(Column a, Column b) {
    int size = size(a, b);
    boolean narrow = !a.isWide() && !b.isWide();
    ColumnBuilder product = new ColumnBuilder(size);
    for (int i = 0; i < size; i++) {
      long x = narrow ? unscaled(a, i) : Long.MAX_VALUE;
      long y = narrow ? unscaled(b, i) : Long.MAX_VALUE;
      long low = x * y;
      if (Math.multiplyHigh(x, y) == low >> 63 && low != Long.MIN_VALUE) {
        addShortest(low, a.scale() + b.scale(), product);
      } else {
        product.add(at(a, i).multiply(at(b, i)));
      }
    }
    return product.build();
  }

  static int signum(Column column, int index) {
    return column.isWide() ? at(column, index).signum() : Long.signum(unscaled(column, index));
  }

  /** Adds a number without its trailing zeros, which would make a column wide for nothing. */
  static void addShortest(long unscaled, int scale, ColumnBuilder column) {
    long digits = unscaled;
    int places = scale;
    for (; places > 0 && digits % 10 == 0; places--) {
      digits /= 10;
    }
    column.add(digits, places);
  }

  private static long unscaled(Column column, int index) {
    return column.unscaled(column.size() == 1 ? 0 : index);
  }

  private static long powerOfTen(int exponent) {
    long power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= 10;
    }
    return power;
  }
}
