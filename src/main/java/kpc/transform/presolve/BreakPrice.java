package kpc.transform.presolve;

import java.math.BigInteger;
import kpc.model.Column;

/**
 * The LP multiplier of a single row, without sorting. Of two solutions, one within the capacity and
 * one beyond it, the price that values both alike is tried. If no solution is worth more at that
 * price it is the multiplier; otherwise the best one replaces the solution on its side.
 */
final class BreakPrice {
  /** Each round about halves the gap between the two solutions. */
  private static final int MOST_ROUNDS = 60;

  private record Totals(long weight, long gain) {
    long worth(Multipliers at) {
      return at.scale() * gain - at.prices()[0] * weight;
    }
  }

  private BreakPrice() {}

  static Multipliers of(Program program) {
    long capacity = program.rows().get(0).capacity();
    Multipliers price = new Multipliers(1, new long[1]);
    Totals heavy = best(program, 1, 0);
    if (heavy.weight() <= capacity) {
      return price;
    }
    Totals light = best(program, 0, 1);
    for (int round = 0; round < MOST_ROUNDS && light.weight() <= capacity; round++) {
      price = fraction(program, heavy.gain() - light.gain(), heavy.weight() - light.weight());
      Totals best = best(program, price.scale(), price.prices()[0]);
      if (best.worth(price) <= Math.max(light.worth(price), heavy.worth(price))) {
        break;
      }
      light = best.weight() <= capacity ? best : light;
      heavy = best.weight() <= capacity ? heavy : best;
    }
    return price;
  }

  /** The exact fraction keeps ties as ties, which the core search relies on for its start. */
  private static Multipliers fraction(Program program, long gain, long weight) {
    long divisor = BigInteger.valueOf(gain).gcd(BigInteger.valueOf(weight)).longValue();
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
  private static Totals best(Program program, long scale, long price) {
    long weight = 0;
    long gain = 0;
    for (int group = 0; group < program.choices().count(); group++) {
      int best = bestOption(program, group, scale, price);
      weight += program.rows().get(0).weights().low(best);
      gain += program.gains().high(best);
    }
    return new Totals(weight, gain);
  }

  private static int bestOption(Program program, int group, long scale, long price) {
    Choices choices = program.choices();
    Column gains = program.gains().high();
    Column weights = program.rows().get(0).weights().low();
    int best = Choices.NOTHING;
    long most = choices.areOptional() ? 0 : Long.MIN_VALUE;
    for (int item = choices.start(group), end = choices.end(group); item < end; item++) {
      long worth = scale * gains.unscaled(item) - price * weights.unscaled(item);
      if (worth > most) {
        most = worth;
        best = item;
      }
    }
    return best;
  }
}
