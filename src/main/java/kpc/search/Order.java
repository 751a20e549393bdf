package kpc.search;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Sorts positions, which the JDK can do only with an object for each. */
public abstract class Order {
  /** Shorter sorts end too soon to be worth stopping. */
  private static final int LONG = 50_000;

  /** Returns whether one position must come before another. */
  protected abstract boolean precedes(int one, int other);

  /** Returns the positions below {@code count} by ascending first key, then second, then place. */
  public static int[] by(long[] first, long[] second, int count) {
    return by(first, second, count, null);
  }

  /** As without {@code stop}, but once that holds, the positions may come in any order. */
  public static int[] by(long[] first, long[] second, int count, @Nullable BooleanSupplier stop) {
    return new Order() {
      @Override
      protected boolean precedes(int one, int other) {
        return first[one] < first[other]
            || (first[one] == first[other] && second[one] < second[other]);
      }
    }.sort(count, stop);
  }

  /** Returns the positions below {@code count} in this order. Ties keep their places. */
  public final int[] sort(int count) {
    return sort(count, null);
  }

  /** As without {@code stop}, but once that holds, the positions may come in any order. */
  public final int[] sort(int count, @Nullable BooleanSupplier stop) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[i] = i;
    }
    int[] merged = new int[count];
    for (int width = 1; width < count; width *= 2) {
      if (count >= LONG && stop != null && stop.getAsBoolean()) {
        break;
      }
      for (int start = 0; start < count; start += 2 * width) {
        merge(order, merged, start, width);
      }
      int[] spare = order;
      order = merged;
      merged = spare;
    }
    return order;
  }

  private void merge(int[] from, int[] to, int start, int width) {
    int middle = Math.min(start + width, from.length);
    int end = Math.min(middle + width, from.length);
    int left = start;
    int right = middle;
    for (int at = start; at < end; at++) {
      boolean fromRight = left == middle || (right < end && precedes(from[right], from[left]));
      to[at] = fromRight ? from[right++] : from[left++];
    }
  }
}
