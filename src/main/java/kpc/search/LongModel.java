package kpc.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Solution;

/**
 * A model as dense arrays of whole numbers: a gain to maximise over one option from each group,
 * under rows that are all {@code <=}. Rows that cannot bind are left out.
 *
 * <p>Where the true numbers are too wide, weights are rounded down and gains up. This form is then
 * a relaxation: its bounds still hold, and its solutions are checked on the true numbers.
 */
public final class LongModel {
  private final Standing standing;
  private final Options options;
  private final NumberGrid costs;
  private final long[] gains;
  private final List<NumberGrid> rows = new ArrayList<>();
  private final long[] capacities;
  private boolean exact;

  /** What {@link #equalityAsReward} adds to the gain of every solution that fits. */
  private final long reward;

  private final long gainReach;

  /** Builds the form in which no sum needs much more than so many bits, which may be up to 60. */
  public LongModel(Standing standing, int bits) {
    this.standing = standing;
    Model model = standing.model();
    options = new Options(model);
    costs =
        NumberGrid.of(
            model.objective().profits(), -model.objective().sense().sign(), options, bits);
    exact = costs.exact();
    gains = new long[options.count()];
    Longs.add(-1, costs.numbers(), gains, 0, gains.length);
    capacities = new long[model.knapsacks().size() + model.demands().size()];
    for (Row row : model.knapsacks()) {
      add(NumberGrid.of(row.weights(), 1, options, bits), row.bound());
    }
    for (Row row : model.demands()) {
      add(NumberGrid.of(row.weights(), -1, options, bits), row.bound().negate());
    }
    reward = 0;
    gainReach = costs.reach();
  }

  private LongModel(LongModel equality, long rate) {
    standing = equality.standing;
    options = equality.options;
    costs = equality.costs;
    exact = true;
    rows.add(equality.rows.get(0));
    capacities = equality.capacities;
    gains = equality.gains.clone();
    Longs.add(rate, weights(0), gains, 0, gains.length);
    reward = rate * capacities[0];
    gainReach = costs.reach() + rate * rows.get(0).reach();
  }

  /**
   * If the rows are the two sides of an equality, returns a form with the first alone, in which
   * each unit of weight earns more than any two solutions differ by. Only a solution that fills the
   * row can then reach the wanted gain. Returns nothing if its sums would need more bits.
   */
  public Optional<LongModel> equalityAsReward(int bits) {
    if (!exact || rows() != 2 || capacities[0] != -capacities[1]) {
      return Optional.empty();
    }
    for (int option = 0; option < gains.length; option++) {
      if (weights(0)[option] != -weights(1)[option]) {
        return Optional.empty();
      }
    }
    long rate = 2 * costs.reach() + 1;
    return Longs.isProductLess(rate, rows.get(0).reach() + 2, 1L << bits, 1)
        ? Optional.of(new LongModel(this, rate))
        : Optional.empty();
  }

  private void add(NumberGrid weights, BigDecimal bound) {
    long capacity = weights.floor(bound);
    if (!weights.exact() || weights.most(options) > capacity) {
      exact &= weights.exact();
      capacities[rows.size()] = capacity;
      rows.add(weights);
    }
  }

  /** Returns the incumbent and the bound of the true model. */
  public Standing standing() {
    return standing;
  }

  /** Returns the groups and their options. */
  public Options options() {
    return options;
  }

  /** Returns whether no number had to be rounded. */
  public boolean isExact() {
    return exact;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows.size();
  }

  /** Returns each option's gain. The array must not be changed. */
  public long[] gains() {
    return gains;
  }

  /** Returns each option's weight in a row. The array must not be changed. */
  public long[] weights(int row) {
    return rows.get(row).numbers();
  }

  /** Returns a row's capacity. */
  public long capacity(int row) {
    return capacities[row];
  }

  /** Returns at least the magnitude of any solution's gain. */
  public long gainReach() {
    return gainReach;
  }

  /** Returns the standing's incumbent in this form. */
  public Found incumbent() {
    Optional<Solution> best = standing.best();
    return best.isEmpty()
        ? new Found(reward - costs.reach(), null, BigDecimal.ZERO)
        : found(options.taken(best.get()), standing.gainOf(best.get()));
  }

  /** Returns a solution if it truly fits and beats the best so far, and else that best. */
  public Found better(Found best, int[] taken) {
    long gain = sum(gains, taken);
    if (gain < best.wanted()) {
      return best;
    }
    for (int row = 0; row < rows(); row++) {
      if (sum(weights(row), taken) > capacities[row]) {
        return best;
      }
    }
    if (exact) {
      return new Found(gain + 1, taken.clone(), trueGain(gain));
    }
    Solution solution = options.solution(taken);
    Found found = found(taken.clone(), standing.gainOf(solution));
    return found.beats(best) && standing.fits(solution) ? found : best;
  }

  /** Returns about how many steps {@link #better} takes. */
  public long checkingWork() {
    return (exact ? 2L : 40L) * options.groups() * (rows() + 1);
  }

  private Found found(int[] taken, BigDecimal gain) {
    return new Found(reward - costs.floor(standing.above(gain).negate()), taken, gain);
  }

  /** Makes a solution the standing's incumbent. */
  public void publish(Found found) {
    int[] taken = found.taken();
    if (taken != null) {
      standing.accept(options.solution(taken), found.gain());
    }
  }

  /** Tells the standing that no solution which beats its incumbent gains more than this here. */
  public void limit(long gain) {
    if (gain < reward - costs.reach()) {
      standing.close();
    } else {
      standing.limit(trueGain(Math.min(gain, reward + costs.reach())));
    }
  }

  private BigDecimal trueGain(long gain) {
    return costs.unit().multiply(BigDecimal.valueOf(gain - reward));
  }

  /** Returns the sum of the numbers of some options. */
  public static long sum(long[] numbers, int[] taken) {
    long sum = 0;
    for (int option : taken) {
      sum += numbers[option];
    }
    return sum;
  }
}
