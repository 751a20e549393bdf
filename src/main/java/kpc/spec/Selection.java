package kpc.spec;

import java.util.Arrays;
import kpc.model.Solution;

/**
 * An answer in the user's terms: so many units of an item in a knapsack, once for each entry.
 * Entries are in the order of the items and then of the knapsacks, and no quantity is zero.
 *
 * @param knapsacks 0 throughout if the model does not speak of knapsacks
 */
public record Selection(int[] items, int[] knapsacks, long[] quantities) {
  /** Returns the answer that takes each of these items once. */
  public static Selection of(Solution chosen) {
    int[] items = chosen.items();
    long[] ones = new long[items.length];
    Arrays.fill(ones, 1);
    return new Selection(items, new int[items.length], ones);
  }

  /** Returns the number of entries. */
  public int size() {
    return items.length;
  }

  /** Returns the first entry for this item or a later one, or {@link #size()}. */
  public int firstFrom(int item) {
    int low = 0;
    int high = items.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (items[middle] < item) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns how many units of an item are in a knapsack, or {@link Sum#ANYWHERE}. */
  public long quantity(int item, int knapsack) {
    long units = 0;
    for (int entry = firstFrom(item); entry < size() && items[entry] == item; entry++) {
      if (knapsack == Sum.ANYWHERE || knapsacks[entry] == knapsack) {
        // Only an item without an upper limit can pass 64 bits, and for it "many" will do.
        units += Math.min(quantities[entry], Long.MAX_VALUE - units);
      }
    }
    return units;
  }
}
