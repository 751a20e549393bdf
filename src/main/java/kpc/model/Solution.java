package kpc.model;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A set of chosen items, counted from 0. */
public final class Solution {
  private final BitSet chosen;

  private Solution(BitSet chosen) {
    this.chosen = chosen;
  }

  /** Returns the solution that chooses these items. */
  public static Solution of(int... items) {
    BitSet chosen = new BitSet();
    for (int item : items) {
      chosen.set(item);
    }
    return new Solution(chosen);
  }

  /** Returns the solution that chooses the items whose bits are set. */
  public static Solution of(BitSet items) {
    return new Solution((BitSet) items.clone());
  }

  /** Returns whether an item is chosen. */
  public boolean has(int item) {
    return chosen.get(item);
  }

  /** Returns the first chosen item from {@code from} on, or -1. */
  public int next(int from) {
    return chosen.nextSetBit(from);
  }

  /** Returns the chosen items in ascending order. */
  public int[] items() {
    // Not a stream, whose classes would take longer to load than a small solve.
    int[] items = new int[chosen.cardinality()];
    for (int i = 0, item = next(0); item >= 0; item = next(item + 1)) {
      items[i++] = item;
    }
    return items;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Solution other && chosen.equals(other.chosen);
  }

  @Override
  public int hashCode() {
    return chosen.hashCode();
  }

  @Override
  public String toString() {
    return chosen.toString();
  }
}
