package kpc.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects numbers one by one, without an object for each, and picks the form to hold them in. */
public final class ColumnBuilder {
  /** A run of this many zeros is noted as a gap and not stored. */
  private static final int LONG_RUN = 16;

  /** A column is held sparsely if at most one number in this many is not zero. */
  private static final int SPARSITY = 8;

  /** Two numbers for each gap: how many numbers are stored before it, and its zeros. */
  private int[] gaps = new int[0];

  private int gapsEnd;
  private long[] values;
  private @Nullable List<BigDecimal> wide;
  private int stored;
  private int skipped;
  private int scale;

  /** Starts an empty column. */
  public ColumnBuilder() {
    this(8);
  }

  /** Starts an empty column with room for so many numbers; it grows past that if need be. */
  public ColumnBuilder(int expected) {
    values = new long[expected];
  }

  /** Returns how many numbers there are so far. */
  public int size() {
    return stored + skipped;
  }

  /** Adds {@code unscaled} divided by 10 to the power of {@code places}. */
  public ColumnBuilder add(long unscaled, int places) {
    if (places == scale && stored < values.length && Decimals.fits(unscaled)) {
      values[stored++] = unscaled;
    } else {
      addSlowly(unscaled, places);
    }
    return this;
  }

  /** Adds a number. */
  public ColumnBuilder add(BigDecimal value) {
    BigDecimal number = Decimals.canonical(value);
    if (wide == null && number.precision() <= Decimals.DIGITS) {
      return add(number.scaleByPowerOfTen(number.scale()).longValueExact(), number.scale());
    }
    addWide(number);
    return this;
  }

  /** Adds a number several times. A long run of zeros takes neither time nor room. */
  public ColumnBuilder repeat(BigDecimal value, int times) {
    if (value.signum() == 0 && times >= LONG_RUN) {
      if (gapsEnd == gaps.length) {
        gaps = Arrays.copyOf(gaps, 2 * gapsEnd + 8);
      }
      gaps[gapsEnd++] = stored;
      gaps[gapsEnd++] = times;
      skipped += times;
    } else if (value.signum() == 0) {
      for (int i = 0; i < times; i++) {
        add(0, scale);
      }
    } else {
      for (int i = 0; i < times; i++) {
        add(value);
      }
    }
    return this;
  }

  private void addSlowly(long unscaled, int places) {
    if (wide == null && Decimals.fits(unscaled) && (places <= scale || rescale(places))) {
      long value = Decimals.shifted(unscaled, scale - places);
      if (Decimals.fits(value)) {
        if (stored == values.length) {
          values = Arrays.copyOf(values, stored + stored / 2 + 8);
        }
        values[stored++] = value;
        return;
      }
    }
    addWide(Decimals.canonical(BigDecimal.valueOf(unscaled, places)));
  }

  private boolean rescale(int places) {
    for (int i = 0; i < stored; i++) {
      if (!Decimals.fits(Decimals.shifted(values[i], places - scale))) {
        return false;
      }
    }
    for (int i = 0; i < stored; i++) {
      values[i] = Decimals.shifted(values[i], places - scale);
    }
    scale = places;
    return true;
  }

  private void addWide(BigDecimal value) {
    if (wide == null) {
      wide = new ArrayList<>();
      for (int i = 0; i < stored; i++) {
        wide.add(Decimals.canonical(BigDecimal.valueOf(values[i], scale)));
      }
      // With no room left, every later number takes the slow way here.
      values = new long[0];
    }
    wide.add(value);
    stored++;
  }

  /** Returns the column and leaves this builder empty. */
  public Column build() {
    Column compact =
        wide == null
            ? new DenseColumn(values, stored, scale)
            : new WideColumn(wide.toArray(new BigDecimal[0]));
    Column column = arranged(compact);
    values = new long[0];
    wide = null;
    gapsEnd = 0;
    stored = 0;
    skipped = 0;
    scale = 0;
    return column;
  }

  private Column arranged(Column compact) {
    int most = size() / SPARSITY;
    int nonZeros = 0;
    for (int i = compact.nextNonZero(0); i < stored && nonZeros <= most; ) {
      nonZeros++;
      i = compact.nextNonZero(i + 1);
    }
    if (nonZeros > most) {
      return gapsEnd == 0 ? compact : compact.moved(places(), size());
    }
    int[] places = places();
    if (nonZeros == stored && nonZeros > 0) {
      return new SparseColumn(size(), places, compact);
    }
    int[] positions = new int[nonZeros];
    ColumnBuilder kept = new ColumnBuilder(nonZeros);
    for (int i = compact.nextNonZero(0); i < stored; i = compact.nextNonZero(i + 1)) {
      positions[kept.size()] = places[i];
      compact.copy(i, kept);
    }
    return nonZeros == 0
        ? new SparseColumn(size(), positions, new DenseColumn(new long[0], 0, 0))
        : new SparseColumn(size(), positions, kept.build());
  }

  /** Where each stored number stands once the gaps are counted in. */
  private int[] places() {
    int[] places = new int[stored];
    int shift = 0;
    int gap = 0;
    for (int i = 0; i < stored; i++) {
      for (; gap < gapsEnd && gaps[gap] == i; gap += 2) {
        shift += gaps[gap + 1];
      }
      places[i] = i + shift;
    }
    return places;
  }
}
