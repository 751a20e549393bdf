package kpc.search.core;

import kpc.search.IntegerModel;

/**
 * The price of each row, as the fraction {@code prices[i] / scale}. Any prices that are not
 * negative give a valid bound, so floating point may propose them.
 */
record Multipliers(long scale, long[] prices) {
  /** No priced sum passes this, which leaves room to add a few of them. */
  static final double MOST = 0x1p59;

  /** Rounds proposed prices down to the finest fractions that cannot overflow. */
  static Multipliers near(IntegerModel program, double[] proposed) {
    double size = program.gains().reach();
    for (int row = 0; row < proposed.length; row++) {
      size += proposed[row] * (double) program.rows().get(row).weights().reach();
    }
    double factor = MOST / size;
    long[] prices = new long[proposed.length];
    for (int row = 0; row < prices.length; row++) {
      prices[row] = (long) (proposed[row] * factor);
    }
    return new Multipliers(Math.max(1, (long) factor), prices);
  }
}
