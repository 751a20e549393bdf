package kpc.model;

import java.math.BigDecimal;
import java.util.Objects;

/** Scaled integers in an array, which may have spare room at its end. */
final class DenseColumn extends Column {
  private final long[] values;
  private final int size;
  private final int scale;

  DenseColumn(long[] values, int size, int scale) {
    this.values = values;
    this.size = size;
    this.scale = scale;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public BigDecimal get(int item) {
    return Decimals.canonical(BigDecimal.valueOf(unscaled(item), scale));
  }

  @Override
  public int scale() {
    return scale;
  }

  @Override
  public boolean isWide() {
    return false;
  }

  @Override
  public long unscaled(int item) {
    return values[Objects.checkIndex(item, size)];
  }

  @Override
  public void copyUnscaled(int from, int to, long[] into) {
    System.arraycopy(values, Objects.checkFromToIndex(from, to, size), into, 0, to - from);
  }

  @Override
  public int nextNonZero(int from) {
    int item = from;
    while (item < size && values[item] == 0) {
      item++;
    }
    return item;
  }

  @Override
  public Column negate() {
    long[] negated = new long[size];
    for (int item = 0; item < size; item++) {
      negated[item] = -values[item];
    }
    return new DenseColumn(negated, size, scale);
  }

  @Override
  public Column moved(int[] places, int newSize) {
    long[] moved = new long[newSize];
    for (int item = 0; item < size && newSize > 0; item++) {
      if (places[item] >= 0) {
        moved[places[item]] = values[item];
      }
    }
    return new DenseColumn(moved, newSize, scale);
  }
}
