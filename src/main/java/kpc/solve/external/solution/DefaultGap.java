package kpc.solve.external.solution;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.Objective;
import kpc.model.Solution;

/**
 * How far from the optimum a solver may stop by default, and still write "optimal".
 *
 * @param relative the gap as a share of the objective's value, its constant included
 * @param cure how to close the gap
 */
record DefaultGap(String solver, BigDecimal relative, BigDecimal absolute, String cure) {
  static final DefaultGap HIGHS =
      new DefaultGap(
          "HiGHS",
          new BigDecimal("1e-4"),
          new BigDecimal("1e-6"),
          "unless it ran with mip_rel_gap=0 and mip_abs_gap=0");
  static final DefaultGap GUROBI =
      new DefaultGap(
          "Gurobi", new BigDecimal("1e-4"), new BigDecimal("1e-10"), "unless it ran with MIPGap=0");
  static final DefaultGap GLPK =
      new DefaultGap(
          "GLPK", new BigDecimal("1e-7"), new BigDecimal("1e-7"), "which 'kpc solve' would find");
  static final DefaultGap CBC =
      new DefaultGap(
          "CBC", BigDecimal.ZERO, new BigDecimal("1e-5"), "unless it ran with 'increment 0'");
  static final DefaultGap LP_SOLVE =
      new DefaultGap(
          "lp_solve",
          new BigDecimal("1e-9"),
          new BigDecimal("1e-11"),
          "unless it ran with -gr 0 -ga 0");

  /**
   * Returns a note if the objective can take a better value than this solution's within the gap.
   */
  Optional<String> note(Objective objective, Solution solution) {
    BigDecimal gap = objective.value(solution).abs().multiply(relative).max(absolute);
    if (!couldHide(gap, objective)) {
      return Optional.empty();
    }
    return Optional.of(
        solver
            + " says \"optimal\" within its default gap tolerance, so there may be a solution up to "
            + gap.round(new MathContext(3, RoundingMode.UP)).stripTrailingZeros().toPlainString()
            + " better, "
            + cure);
  }

  /** Two values of an objective differ by a multiple of its profits' greatest common divisor. */
  static boolean couldHide(BigDecimal gap, Objective objective) {
    Column profits = objective.profits();
    BigInteger divisor = BigInteger.ZERO;
    for (int item = 0; item < profits.size() && !divisor.equals(BigInteger.ONE); item++) {
      divisor = divisor.gcd(profits.get(item).setScale(profits.scale()).unscaledValue());
    }
    return divisor.signum() > 0 && gap.compareTo(new BigDecimal(divisor, profits.scale())) >= 0;
  }
}
