package kpc.search;

/** Sorts positions by their keys, which the JDK can do only with an object for each. */
public final class Order {
  private Order() {}

  /** Returns the positions below {@code count} by ascending first key, then second, then place. */
  public static int[] by(long[] first, long[] second, int count) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[i] = i;
    }
    int[] merged = new int[count];
    for (int width = 1; width < count; width *= 2) {
      for (int start = 0; start < count; start += 2 * width) {
        merge(first, second, order, merged, start, width);
      }
      int[] spare = order;
      order = merged;
      merged = spare;
    }
    return order;
  }

  private static void merge(
      long[] first, long[] second, int[] from, int[] to, int start, int width) {
    int middle = Math.min(start + width, from.length);
    int end = Math.min(middle + width, from.length);
    int left = start;
    int right = middle;
    for (int at = start; at < end; at++) {
      boolean fromRight =
          left == middle || (right < end && precedes(first, second, from[right], from[left]));
      to[at] = fromRight ? from[right++] : from[left++];
    }
  }

  private static boolean precedes(long[] first, long[] second, int one, int other) {
    return first[one] < first[other] || (first[one] == first[other] && second[one] < second[other]);
  }
}
