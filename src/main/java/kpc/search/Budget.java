package kpc.search;

import java.util.function.BooleanSupplier;

/**
 * What a search may spend. Only {@code stop} may look at a clock, and nothing but the moment of the
 * end depends on it, so a search that finishes always finishes in the same way.
 *
 * @param stop whether to end now; any thread may ask, and will do so often
 * @param work the most steps, each about one arithmetic operation on an array's element
 * @param bytes the most memory for the search's own tables
 * @param grain the steps of a lane's shortest turn; tests lower it to share out small searches
 */
public record Budget(BooleanSupplier stop, int threads, long work, long bytes, long grain) {
  private static final long GRAIN = 100_000;

  /** Larger tables are so slow to fill that they seldom bring a proof nearer. */
  private static final long MOST_BYTES = 5L << 29;

  /** Returns a budget without a limit on work, and with up to half of the heap that is free. */
  public static Budget until(BooleanSupplier stop, int threads) {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    // What is free varies a little from run to run, and the search's path must not.
    long share = runtime.maxMemory() / 8 * 3;
    long bytes = share <= free / 2 ? share : Long.highestOneBit(free / 2);
    return new Budget(stop, threads, Long.MAX_VALUE, Math.min(MOST_BYTES, bytes), GRAIN);
  }

  /** Returns a budget for one thread that is the same on every machine. */
  public static Budget ofWork(long steps, long bytes) {
    return new Budget(() -> false, 1, steps, bytes, GRAIN);
  }

  /** Returns this budget with a limit on work. */
  public Budget withWork(long steps) {
    return new Budget(stop, threads, steps, bytes, grain);
  }

  /** Returns whether a search has done so many steps that more threads repay their start. */
  public boolean isWorthSharing(long steps) {
    return steps > 200 * grain;
  }

  /** Returns whether a search that has done so many steps must end. */
  public boolean isSpent(long steps) {
    return steps >= work || stop.getAsBoolean();
  }
}
