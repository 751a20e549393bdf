package kpc.search.core;

import kpc.model.Column;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.search.Longs;

/**
 * The Lagrangian relaxation, in exact integers.
 *
 * <p>An option's reduced gain is its gain less its weights at the rows' prices, and its loss is how
 * far that falls short of the best in its group. Every feasible solution then satisfies {@code
 * scale * gain <= bound - the sum of its losses}.
 */
final class Relaxation {
  static final int NO_MORE = Integer.MAX_VALUE;

  private static final int BLOCK = 512;

  private final Choices choices;
  private final Multipliers multipliers;
  private final long[] reduced;
  private final long[] best;
  private long bound;

  Relaxation(IntegerModel program, Multipliers multipliers) {
    choices = program.choices();
    this.multipliers = multipliers;
    reduced = new long[program.size()];
    add(multipliers.scale(), program.gains().high());
    for (int row = 0; row < program.rows().size(); row++) {
      IntegerModel.Limit limit = program.rows().get(row);
      add(-multipliers.prices()[row], limit.weights().low());
      bound += multipliers.prices()[row] * limit.capacity();
    }
    best = new long[choices.count()];
    for (int group = 0; group < best.length; group++) {
      int start = choices.start(group);
      long first = choices.areOptional() ? 0 : reduced[start];
      best[group] = Longs.most(first, reduced, start, choices.end(group));
      bound += best[group];
    }
  }

  private void add(long factor, Column column) {
    long[] block = new long[BLOCK];
    for (int from = 0; from < reduced.length && factor != 0; from += BLOCK) {
      int to = Math.min(from + BLOCK, reduced.length);
      column.copyUnscaled(from, to, block);
      Longs.add(factor, block, reduced, from, to);
    }
  }

  /** Returns a group's first option that loses at most so much, or {@link #NO_MORE}. */
  int first(int group, long most) {
    return choices.areOptional() && best[group] <= most
        ? Choices.NOTHING
        : next(group, Choices.NOTHING, most);
  }

  /** Returns the next such option after one, or {@link #NO_MORE}. */
  int next(int group, int after, long most) {
    int from = after == Choices.NOTHING ? choices.start(group) : after + 1;
    int end = choices.end(group);
    int item = Longs.nextAtLeast(best[group] - most, reduced, from, end);
    return item < end ? item : NO_MORE;
  }

  long price(int row) {
    return multipliers.prices()[row];
  }

  int groups() {
    return best.length;
  }

  long loss(int group, int option) {
    return best[group] - (option == Choices.NOTHING ? 0 : reduced[option]);
  }

  /** Returns the most that a solution can lose if it is to reach a gain. */
  long gap(long gain) {
    return bound - multipliers.scale() * gain;
  }
}
