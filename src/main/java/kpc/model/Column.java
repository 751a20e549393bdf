package kpc.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One exact decimal for each item.
 *
 * <p>The numbers are normally held as integers with a common {@link #scale()}, and sparsely if most
 * are zero. Columns are equal when their numbers are, however they are held.
 */
public abstract sealed class Column permits DenseColumn, SparseColumn, WideColumn {
  Column() {}

  /** Returns a column of whole numbers. */
  public static Column of(long... values) {
    ColumnBuilder column = new ColumnBuilder();
    for (long value : values) {
      column.add(value, 0);
    }
    return column.build();
  }

  /** Returns a column of decimals. */
  public static Column of(List<BigDecimal> values) {
    ColumnBuilder column = new ColumnBuilder();
    for (BigDecimal value : values) {
      column.add(value);
    }
    return column.build();
  }

  /** Returns the number of items. */
  public abstract int size();

  /** Returns an item's number, without trailing zeros after the point. */
  public abstract BigDecimal get(int item);

  /** Returns a number of decimal places that is enough for every number. */
  public abstract int scale();

  /** Returns whether some number needs more than 18 digits at this column's scale. */
  public abstract boolean isWide();

  /**
   * Returns an item's number times 10 to the power of {@link #scale()}, without allocating.
   *
   * @throws ArithmeticException if the column {@linkplain #isWide() is wide}
   */
  public abstract long unscaled(int item);

  /**
   * Copies the {@link #unscaled} numbers of the items from {@code from} up to {@code to} to the
   * start of an array.
   */
  public void copyUnscaled(int from, int to, long[] into) {
    Objects.checkFromToIndex(from, to, size());
    for (int item = from; item < to; item++) {
      into[item - from] = unscaled(item);
    }
  }

  /** Returns the first item from {@code from} on whose number is not zero, or {@link #size()}. */
  public int nextNonZero(int from) {
    int item = from;
    while (item < size() && (isWide() ? get(item).signum() : unscaled(item)) == 0) {
      item++;
    }
    return item;
  }

  /** Compares the numbers of two items, as {@link Comparable#compareTo} does. */
  public final int compare(int item, int other) {
    return isWide()
        ? get(item).compareTo(get(other))
        : Long.compare(unscaled(item), unscaled(other));
  }

  /** Returns the sum of all numbers. */
  public final BigDecimal sum() {
    BigDecimal sum = BigDecimal.ZERO;
    for (int item = nextNonZero(0); item < size(); item = nextNonZero(item + 1)) {
      sum = sum.add(get(item));
    }
    return Decimals.canonical(sum);
  }

  /** Returns the sum over the chosen items. */
  public BigDecimal sum(Solution chosen) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int item = chosen.next(0); item >= 0; item = chosen.next(item + 1)) {
      sum = sum.add(get(item));
    }
    return Decimals.canonical(sum);
  }

  /** Returns the column with every sign changed. */
  public abstract Column negate();

  /**
   * Returns a column of {@code size} numbers in which item j stands at {@code places[j]}, or is
   * left out if that is negative. Places that no item takes hold zero.
   */
  public abstract Column moved(int[] places, int size);

  /** Adds an item's number to a builder by the fastest way. */
  final void copy(int item, ColumnBuilder into) {
    if (isWide()) {
      into.add(get(item));
    } else {
      into.add(unscaled(item), scale());
    }
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    if (object == this) {
      return true;
    }
    if (!(object instanceof Column other) || other.size() != size()) {
      return false;
    }
    boolean plain = !isWide() && !other.isWide() && scale() == other.scale();
    for (int item = nextNonZero(0), twin = other.nextNonZero(0);
        item < size() || twin < size();
        item = nextNonZero(item + 1), twin = other.nextNonZero(twin + 1)) {
      if (item != twin
          || (plain
              ? unscaled(item) != other.unscaled(item)
              : get(item).compareTo(other.get(item)) != 0)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final int hashCode() {
    return 31 * size() + sum().hashCode();
  }

  /** Returns the numbers, separated by blanks. */
  @Override
  public final String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int item = 0; item < size(); item++) {
      text.add(get(item).toPlainString());
    }
    return text.toString();
  }
}
