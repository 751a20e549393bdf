package kpc.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solve: its limits, how far it has come, and the means to stop it from another thread. */
public final class Run {
  private final @Nullable Duration timeLimit;
  private final int threads;
  private final long started = System.nanoTime();
  private volatile boolean stopped;
  private volatile @Nullable BigDecimal incumbent;
  private volatile @Nullable BigDecimal bound;

  /** Starts the clock. A null limit is none, and 0 threads leaves their number to the solver. */
  public Run(@Nullable Duration timeLimit, int threads) {
    this.timeLimit = timeLimit;
    this.threads = threads;
  }

  /** Asks the solver to end with the best answer that it has. */
  public void stop() {
    stopped = true;
  }

  /** Returns whether {@link #stop} was called. */
  public boolean isStopped() {
    return stopped;
  }

  /** Returns the time since the start. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Returns the value of the best solution so far, as the solver reports it. */
  public Optional<BigDecimal> incumbent() {
    return Optional.ofNullable(incumbent);
  }

  /** Returns the latest bound. */
  public Optional<BigDecimal> bound() {
    return Optional.ofNullable(bound);
  }

  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns whether the solve was stopped, or is at its limit as nearly as solvers keep one. */
  public boolean hasRunOut() {
    return stopped
        || (timeLimit != null
            && elapsed().compareTo(timeLimit.minus(timeLimit.dividedBy(10))) >= 0);
  }

  public int threads() {
    return threads;
  }

  public void reportIncumbent(BigDecimal value) {
    incumbent = value;
  }

  public void reportBound(BigDecimal value) {
    bound = value;
  }

  /** Says why a solver has ended with no answer. */
  public String whyUnfinished() {
    return stopped
        ? "stopped before a solution was found"
        : timeLimit != null
            ? "no solution was found within the time limit"
            : "the solver gave up without a solution";
  }
}
