package kpc.text;

/** Numbers to ASCII digits in an array, without allocating. */
public final class Digits {
  private Digits() {}

  /** Returns how many digits a number that is not negative has. */
  public static int count(long value) {
    if (value < 10_000) {
      return value < 100 ? (value < 10 ? 1 : 2) : (value < 1000 ? 3 : 4);
    }
    return 4 + count(value / 10_000);
  }

  /** Returns how many bytes {@link #put} writes. */
  public static int width(long unscaled, int scale) {
    long value = Math.abs(unscaled);
    int places = scale;
    for (; places > 0 && value % 10 == 0; places--) {
      value /= 10;
    }
    return (unscaled < 0 ? 1 : 0)
        + (places == 0 ? count(value) : Math.max(count(value), places + 1) + 1);
  }

  /** Writes {@code unscaled / 10^scale} without trailing zeros, and returns the offset after it. */
  public static int put(long unscaled, int scale, byte[] into, int start) {
    int at = start;
    long value = unscaled;
    if (value < 0) {
      into[at++] = '-';
      value = -value;
    }
    return scale == 0 ? whole(value, count(value), into, at) : decimal(value, scale, into, at);
  }

  private static int decimal(long unscaled, int scale, byte[] into, int at) {
    long value = unscaled;
    int places = scale;
    for (; places > 0 && value % 10 == 0; places--) {
      value /= 10;
    }
    int end = whole(value, Math.max(count(value), places + 1), into, at);
    if (places == 0) {
      return end;
    }
    System.arraycopy(into, end - places, into, end - places + 1, places);
    into[end - places] = '.';
    return end + 1;
  }

  private static int whole(long number, int digits, byte[] into, int start) {
    long value = number;
    for (int at = start + digits - 1; at >= start; at--) {
      long rest = value / 10;
      into[at] = (byte) ('0' + value - 10 * rest);
      value = rest;
    }
    return start + digits;
  }
}
