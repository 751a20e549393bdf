package kpc.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kpc.model.Sense;
import org.jspecify.annotations.Nullable;

/**
 * The limits of a run, how far it has come, and the means to stop it from another thread. Its clock
 * starts before presolve, and several solves may share it.
 */
public final class Run {
  private final @Nullable Duration timeLimit;
  private final int threads;
  private final BooleanSupplier stopWhen;
  private final long started = System.nanoTime();
  private volatile boolean stopped;
  private Sense sense = Sense.MAXIMIZE;
  private @Nullable BigDecimal incumbent;
  private @Nullable BigDecimal bound;

  /** Starts the clock. A null limit is none, and 0 threads leaves their number to the solver. */
  public Run(@Nullable Duration timeLimit, int threads) {
    this(timeLimit, threads, () -> false);
  }

  /** Starts the clock of a run that also stops once a condition holds. */
  public Run(@Nullable Duration timeLimit, int threads, BooleanSupplier stopWhen) {
    this.stopWhen = stopWhen;
    this.timeLimit = timeLimit;
    this.threads = threads;
  }

  /** Returns how many threads a solver may use, or 0 if that is up to the solver. */
  public int threads() {
    return threads;
  }

  /** Returns the time since the start. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Returns what is left of the time limit, if there is one. It is never negative. */
  public Optional<Duration> timeLeft() {
    if (timeLimit == null) {
      return Optional.empty();
    }
    Duration left = timeLimit.minus(elapsed());
    return Optional.of(left.isNegative() ? Duration.ZERO : left);
  }

  /** Asks the solver to end with the best answer that it has. */
  public void stop() {
    stopped = true;
  }

  /** Returns whether {@link #stop} was called, or the condition for stopping has held. */
  public boolean isStopped() {
    if (!stopped && stopWhen.getAsBoolean()) {
      stopped = true;
    }
    return stopped;
  }

  /** Returns whether a search must end now, because the run was stopped or its time is up. */
  public boolean isOver() {
    return isStopped() || (timeLimit != null && elapsed().compareTo(timeLimit) >= 0);
  }

  /**
   * Says why a solver that has ended in good order has no proof. Solvers stop somewhat early if
   * they expect their next step to pass the limit, so the last tenth of the time counts as the
   * limit.
   */
  public Termination termination() {
    if (isStopped()) {
      return Termination.STOPPED;
    }
    return timeLimit != null && elapsed().compareTo(timeLimit.minus(timeLimit.dividedBy(10))) >= 0
        ? Termination.TIME_LIMIT
        : Termination.GAVE_UP;
  }

  /** Forgets the reports of any earlier solve, and says which way the next one's values improve. */
  public synchronized void beginSolve(Sense newSense) {
    sense = newSense;
    incumbent = null;
    bound = null;
  }

  /** Reports a solution's value, from any thread. Reports are only shown, and never checked. */
  public synchronized void reportIncumbent(BigDecimal value) {
    if (incumbent == null || sense.sign() * value.compareTo(incumbent) > 0) {
      incumbent = value;
    }
  }

  /** Reports a value that no solution beats, likewise. */
  public synchronized void reportBound(BigDecimal value) {
    if (bound == null || sense.sign() * value.compareTo(bound) < 0) {
      bound = value;
    }
  }

  /** Returns the best value reported in this solve. */
  public synchronized Optional<BigDecimal> incumbent() {
    return Optional.ofNullable(incumbent);
  }

  /** Returns the tightest bound reported in this solve. */
  public synchronized Optional<BigDecimal> bound() {
    return Optional.ofNullable(bound);
  }
}
