package kpc.model;

import java.math.BigDecimal;
import java.util.Arrays;

/** The slower exact form, for numbers that share no scale at which all fit 64 bits. */
final class WideColumn extends Column {
  private final BigDecimal[] values;
  private final int scale;

  WideColumn(BigDecimal[] values) {
    this.values = values;
    this.scale = Arrays.stream(values).mapToInt(BigDecimal::scale).max().orElse(0);
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public BigDecimal get(int item) {
    return values[item];
  }

  @Override
  public int scale() {
    return scale;
  }

  @Override
  public boolean isWide() {
    return true;
  }

  @Override
  public long unscaled(int item) {
    throw new ArithmeticException("this column is too wide for 64-bit integers");
  }

  @Override
  public Column negate() {
    return new WideColumn(Arrays.stream(values).map(BigDecimal::negate).toArray(BigDecimal[]::new));
  }

  @Override
  public Column moved(int[] places, int size) {
    BigDecimal[] moved = new BigDecimal[size];
    Arrays.fill(moved, BigDecimal.ZERO);
    for (int item = 0; item < values.length; item++) {
      if (places[item] >= 0) {
        moved[places[item]] = values[item];
      }
    }
    // The numbers that remain may well fit 64 bits.
    return Column.of(Arrays.asList(moved));
  }
}
