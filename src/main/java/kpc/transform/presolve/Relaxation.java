package kpc.transform.presolve;

import kpc.model.Column;

/**
 * The Lagrangian relaxation, in exact integers.
 *
 * <p>An option's reduced gain is its gain less its weights at the rows' prices, and its loss is how
 * far that falls short of the best in its group. Every feasible solution then satisfies {@code
 * scale * gain <= bound - the sum of its losses}.
 */
final class Relaxation {
  private final long scale;
  private final long[] reduced;
  private final long[] best;
  private long bound;

  Relaxation(Program program, Multipliers multipliers) {
    scale = multipliers.scale();
    reduced = new long[program.size()];
    add(scale, program.gains().high());
    for (int row = 0; row < program.rows().size(); row++) {
      Program.Limit limit = program.rows().get(row);
      add(-multipliers.prices()[row], limit.weights().low());
      bound += multipliers.prices()[row] * limit.capacity();
    }
    Choices choices = program.choices();
    best = new long[choices.count()];
    for (int group = 0; group < best.length; group++) {
      best[group] = choices.areOptional() ? 0 : Long.MIN_VALUE;
      for (int item = choices.start(group); item < choices.end(group); item++) {
        best[group] = Math.max(best[group], reduced[item]);
      }
      bound += best[group];
    }
  }

  private void add(long factor, Column column) {
    for (int item = 0; item < reduced.length; item++) {
      reduced[item] += factor * column.unscaled(item);
    }
  }

  long loss(int group, int option) {
    return best[group] - (option == Choices.NOTHING ? 0 : reduced[option]);
  }

  /** Returns the most that a solution can lose if it is to reach a gain. */
  long allowance(long gain) {
    return bound - scale * gain;
  }
}
