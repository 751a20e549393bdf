package kpc.lower;

import java.math.BigDecimal;
import java.math.RoundingMode;
import kpc.model.Sense;

/**
 * The way back from {@link Objectives}: a value is {@code multiplier * first + rest}.
 *
 * @param base the first objective is this plus a whole number of steps
 * @param step 0 if there is only one objective
 * @param worstRest the worst that the later objectives can add
 */
record Ranking(
    Sense sense, BigDecimal multiplier, BigDecimal base, BigDecimal step, BigDecimal worstRest) {
  static final Ranking SINGLE =
      new Ranking(
          Sense.MAXIMIZE, BigDecimal.ONE, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

  /** Returns the best first objective that a value allows. */
  BigDecimal first(BigDecimal value) {
    if (step.signum() == 0) {
      return value;
    }
    RoundingMode towardsWorse = sense == Sense.MAXIMIZE ? RoundingMode.FLOOR : RoundingMode.CEILING;
    BigDecimal steps =
        value
            .subtract(worstRest)
            .subtract(multiplier.multiply(base))
            .divide(multiplier.multiply(step), 0, towardsWorse);
    return base.add(steps.multiply(step));
  }
}
