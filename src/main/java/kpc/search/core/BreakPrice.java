package kpc.search.core;

import kpc.model.Column;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.search.Longs;

/**
 * The LP multiplier of a single row, without sorting. Of two solutions, one within the capacity and
 * one beyond it, the price that values both alike is tried. If no solution is worth more at that
 * price it is the multiplier; otherwise the best one replaces the solution on its side. A group in
 * which the two agree is closed, since its option is the best at every price that can follow.
 */
final class BreakPrice {
  /** Each round about halves the gap between the two solutions. */
  private static final int MOST_ROUNDS = 60;

  /** A solution: the options of the open groups, and the sums over all groups. */
  private record Pick(int[] options, long weight, long gain) {
    long worth(Multipliers at) {
      return at.scale() * gain - at.prices()[0] * weight;
    }
  }

  private final IntegerModel program;
  private final Choices choices;
  private final Column gains;
  private final Column weights;
  private final int[] open;
  private int count;
  private long closedWeight;
  private long closedGain;

  private BreakPrice(IntegerModel program) {
    this.program = program;
    choices = program.choices();
    gains = program.gains().high();
    weights = program.rows().get(0).weights().low();
    open = new int[choices.count()];
    for (; count < open.length; count++) {
      open[count] = count;
    }
  }

  static Multipliers of(IntegerModel program) {
    return new BreakPrice(program).find(program.rows().get(0).capacity());
  }

  private Multipliers find(long capacity) {
    Multipliers price = new Multipliers(1, new long[1]);
    Pick heavy = best(1, 0);
    if (heavy.weight() <= capacity) {
      return price;
    }
    Pick light = best(0, 1);
    for (int round = 0; round < MOST_ROUNDS && light.weight() <= capacity; round++) {
      close(light.options(), heavy.options());
      price = fraction(heavy.gain() - light.gain(), heavy.weight() - light.weight());
      Pick best = best(price.scale(), price.prices()[0]);
      if (best.worth(price) <= Math.max(light.worth(price), heavy.worth(price))) {
        break;
      }
      light = best.weight() <= capacity ? best : light;
      heavy = best.weight() <= capacity ? heavy : best;
    }
    return price;
  }

  private void close(int[] light, int[] heavy) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (light[i] != heavy[i]) {
        open[kept] = open[i];
        light[kept] = light[i];
        heavy[kept++] = heavy[i];
      } else if (light[i] != Choices.NOTHING) {
        closedWeight += weights.unscaled(light[i]);
        closedGain += gains.unscaled(light[i]);
      }
    }
    count = kept;
  }

  /** The exact fraction keeps ties as ties, which the core search relies on for its start. */
  private Multipliers fraction(long gain, long weight) {
    long divisor = Longs.gcd(gain, weight);
    long price = Math.max(0, gain / divisor);
    long scale = weight / divisor;
    double size =
        (double) scale * (double) program.gains().reach()
            + (double) price * (double) program.rows().get(0).weights().reach();
    return size < Multipliers.MOST
        ? new Multipliers(scale, new long[] {price})
        : Multipliers.near(program, new double[] {(double) price / (double) scale});
  }

  /** Returns the solution with the most {@code scale * gain - price * weight}, fitting or not. */
  private Pick best(long scale, long price) {
    int[] options = new int[count];
    long weight = closedWeight;
    long gain = closedGain;
    for (int i = 0; i < count; i++) {
      options[i] = bestOption(choices.start(open[i]), choices.end(open[i]), scale, price);
      if (options[i] != Choices.NOTHING) {
        weight += weights.unscaled(options[i]);
        gain += gains.unscaled(options[i]);
      }
    }
    return new Pick(options, weight, gain);
  }

  private int bestOption(int start, int end, long scale, long price) {
    int best = Choices.NOTHING;
    long most = choices.areOptional() ? 0 : Long.MIN_VALUE;
    for (int item = start; item < end; item++) {
      long worth = scale * gains.unscaled(item) - price * weights.unscaled(item);
      if (worth > most) {
        most = worth;
        best = item;
      }
    }
    return best;
  }
}
