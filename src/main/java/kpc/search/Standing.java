package kpc.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The incumbent and the bound of one model, in its own exact numbers. Searches take it over from
 * each other. A gain is the objective without its offset, and negated if it is to be minimised.
 */
public final class Standing {
  /** Hears of each improvement, as a value of the model's objective. */
  public interface Listener {
    /** A better solution has been found. */
    void found(BigDecimal value);

    /** A tighter bound has been proven. */
    void bounded(BigDecimal value);
  }

  private final Model model;
  private final @Nullable Listener listener;

  /** Every gain is a multiple of this. */
  private final BigDecimal stride;

  private @Nullable Solution best;
  private @Nullable BigDecimal gain;
  private @Nullable BigDecimal bound;
  private boolean closed;
  private @Nullable Solution planted;

  /** Starts with no solution and no bound. */
  public Standing(Model model, @Nullable Listener listener) {
    this.model = model;
    this.listener = listener;
    BigInteger divisor = Scaled.divisor(model.objective().profits()).max(BigInteger.ONE);
    stride = new BigDecimal(divisor, model.objective().profits().scale());
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /** Takes a choice of one option from each group as the incumbent if it fits and is better. */
  public void offer(Solution solution) {
    if (beats(gainOf(solution)) && fits(solution)) {
      accept(solution, gainOf(solution));
    }
  }

  /** As {@link #offer}, for a solution that is already known to fit and to have this gain. */
  public void accept(Solution solution, BigDecimal itsGain) {
    if (beats(itsGain)) {
      best = solution;
      gain = itsGain;
      closed |= bound != null && !beats(bound);
      if (listener != null) {
        listener.found(value(itsGain));
      }
    }
  }

  /** Records the proof that no solution which beats the incumbent gains more than so much. */
  public void limit(BigDecimal most) {
    BigDecimal reachable = most.divide(stride, 0, RoundingMode.FLOOR).multiply(stride);
    if (closed) {
      return;
    }
    if (!beats(reachable)) {
      close();
    } else if (bound == null || reachable.compareTo(bound) < 0) {
      check(planted == null || gainOf(planted).compareTo(reachable) <= 0, "a bound");
      bound = reachable;
      if (listener != null) {
        listener.bounded(value(reachable));
      }
    }
  }

  /** Records the proof that no solution beats the incumbent, or that there is none at all. */
  public void close() {
    check(planted().isEmpty(), "the end of the search");
    closed = true;
  }

  /** Returns whether the incumbent is proven optimal, or the model infeasible if there is none. */
  public boolean isClosed() {
    return closed;
  }

  /** Returns the incumbent. */
  public Optional<Solution> best() {
    return Optional.ofNullable(best);
  }

  /** Returns a value of the objective that no solution beats. */
  public Optional<BigDecimal> bound() {
    Optional<BigDecimal> most = mostGain();
    return most.isEmpty() ? most : Optional.of(value(most.get()));
  }

  /** Returns a gain that no solution beats. */
  public Optional<BigDecimal> mostGain() {
    return Optional.ofNullable(closed ? gain : bound);
  }

  /** Returns the least gain that beats another. */
  public BigDecimal above(BigDecimal some) {
    return some.add(stride);
  }

  /** Returns a solution's gain. */
  public BigDecimal gainOf(Solution solution) {
    return signed(model.objective().profits().sum(solution));
  }

  /** Returns whether a solution meets every row. */
  public boolean fits(Solution solution) {
    for (Row row : model.knapsacks()) {
      if (row.weights().sum(solution).compareTo(row.bound()) > 0) {
        return false;
      }
    }
    for (Row row : model.demands()) {
      if (row.weights().sum(solution).compareTo(row.bound()) < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Starts the test mode: until the incumbent is as good as this optimum, a search fails with an
   * {@link AssertionError} at the first step that would lose it.
   */
  public void plant(Solution optimum) {
    planted = optimum;
  }

  /** Returns the planted optimum, as long as it beats the incumbent. */
  public Optional<Solution> planted() {
    return planted != null && beats(gainOf(planted)) ? Optional.of(planted) : Optional.empty();
  }

  /** Fails unless a step has kept the planted optimum. */
  public static void check(boolean kept, String step) {
    if (!kept) {
      throw new AssertionError("the planted optimum was lost by " + step);
    }
  }

  private boolean beats(BigDecimal other) {
    return gain == null || other.compareTo(gain) > 0;
  }

  private BigDecimal signed(BigDecimal number) {
    return model.objective().sense() == Sense.MAXIMIZE ? number : number.negate();
  }

  private BigDecimal value(BigDecimal someGain) {
    Objective objective = model.objective();
    BigDecimal value = signed(someGain).add(objective.offset()).stripTrailingZeros();
    return value.scale() < 0 ? value.setScale(0) : value;
  }
}
