package kpc.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;

/** Mostly zeros: the ascending positions of the other numbers, and those numbers. */
final class SparseColumn extends Column {
  private final int size;
  private final int[] positions;
  private final Column values;

  SparseColumn(int size, int[] positions, Column values) {
    this.size = size;
    this.positions = positions;
    this.values = values;
  }

  /** As {@link Arrays#binarySearch}, but at once for a group's row, whose ones are adjacent. */
  private int find(int item) {
    if (positions.length == 0 || item < positions[0]) {
      return -1;
    }
    int guess = item - positions[0];
    if (guess < positions.length && positions[guess] == item) {
      return guess;
    }
    return item > positions[positions.length - 1]
        ? -positions.length - 1
        : Arrays.binarySearch(positions, item);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public BigDecimal get(int item) {
    int entry = find(Objects.checkIndex(item, size));
    return entry < 0 ? BigDecimal.ZERO : values.get(entry);
  }

  @Override
  public int scale() {
    return values.scale();
  }

  @Override
  public boolean isWide() {
    return values.isWide();
  }

  @Override
  public long unscaled(int item) {
    int entry = find(Objects.checkIndex(item, size));
    return entry < 0 ? 0 : values.unscaled(entry);
  }

  @Override
  public int nextNonZero(int from) {
    int entry = find(from);
    int next = entry < 0 ? -entry - 1 : entry;
    return next < positions.length ? positions[next] : size;
  }

  @Override
  public BigDecimal sum(Solution chosen) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int entry = 0; entry < positions.length; entry++) {
      if (chosen.has(positions[entry])) {
        sum = sum.add(values.get(entry));
      }
    }
    return Decimals.canonical(sum);
  }

  @Override
  public Column negate() {
    return new SparseColumn(size, positions, values.negate());
  }

  @Override
  public Column moved(int[] places, int newSize) {
    int[] kept = Arrays.stream(positions).map(p -> places[p]).filter(p -> p >= 0).toArray();
    Arrays.sort(kept);
    int[] entries = new int[positions.length];
    Arrays.setAll(entries, entry -> Arrays.binarySearch(kept, places[positions[entry]]));
    return new SparseColumn(newSize, kept, values.moved(entries, kept.length));
  }
}
