package kpc.search;

/**
 * The loops that go over every item. A run is over before the JIT has compiled many loops, so the
 * passes share these few, which call nothing.
 */
public final class Longs {
  private Longs() {}

  /** Returns the least of one number and a range of others. */
  public static long least(long first, long[] numbers, int from, int to) {
    long least = first;
    for (int i = from; i < to; i++) {
      if (numbers[i] < least) {
        least = numbers[i];
      }
    }
    return least;
  }

  /** Returns the largest of one number and a range of others. */
  public static long most(long first, long[] numbers, int from, int to) {
    long most = first;
    for (int i = nextAtLeast(most + 1, numbers, from, to);
        i < to;
        i = nextAtLeast(most + 1, numbers, i + 1, to)) {
      most = numbers[i];
    }
    return most;
  }

  /** Returns the first place in a range whose number reaches a level, or the range's end. */
  public static int nextAtLeast(long level, long[] numbers, int from, int to) {
    int i = from;
    while (i < to && numbers[i] < level) {
      i++;
    }
    return i;
  }

  /** Adds a multiple of some numbers to a range of sums. */
  public static void add(long factor, long[] numbers, long[] sums, int from, int to) {
    for (int i = from; i < to; i++) {
      sums[i] += factor * numbers[i - from];
    }
  }

  /** Returns whether {@code a * b < c * d}, in 128 bits. */
  public static boolean isProductLess(long a, long b, long c, long d) {
    long left = Math.multiplyHigh(a, b);
    long right = Math.multiplyHigh(c, d);
    return left == right ? a * b + Long.MIN_VALUE < c * d + Long.MIN_VALUE : left < right;
  }

  /** Returns the greatest common divisor, which is 0 only for two zeros. */
  public static long gcd(long one, long other) {
    return other == 0 ? Math.abs(one) : gcd(other, one % other);
  }
}
