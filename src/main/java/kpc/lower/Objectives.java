package kpc.lower;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kpc.model.Column;
import kpc.model.Grouping;
import kpc.model.ProblemBuilder;
import kpc.model.Sense;
import kpc.spec.Goal;
import kpc.spec.Spec;
import org.jspecify.annotations.Nullable;

/**
 * Several objectives become one, {@code M first + second}. M is the least whole number for which
 * the smallest step of the first outweighs all that the second can change. With {@code satisfy}
 * every profit is 0.
 *
 * <p>Solving once for each objective keeps the numbers small, but gives no one file for a solver.
 */
final class Objectives {
  private static final LoweringRule RULE =
      new LoweringRule(
          "several objectives",
          "The objectives are added into one, and each is multiplied by a number M so large that"
              + " its smallest step outweighs all that the later ones can change. So a later"
              + " objective only settles ties.",
          "maximize M first + second",
          "Work out each objective from the chosen items.");

  private final Spec spec;
  private final Draft draft;
  private final @Nullable Column asWritten;
  private final List<Terms> sums = new ArrayList<>();

  /** Makes any helper items that the objectives need. */
  Objectives(Spec spec, Draft draft) {
    this.spec = spec;
    this.draft = draft;
    List<Goal> goals = spec.goals();
    asWritten =
        goals.size() == 1 && draft.variables().areTheItems()
            ? goals.get(0).sum().column().orElse(null)
            : null;
    for (int i = 0; asWritten == null && i < goals.size(); i++) {
      sums.add(draft.terms(goals.get(i).sum(), goals.get(i).origin()));
    }
  }

  /** Sets the problem's objective, and returns how to read the first objective from its value. */
  Ranking set(ProblemBuilder problem, Grouping grouping) {
    List<Goal> goals = spec.goals();
    if (goals.isEmpty()) {
      problem
          .objective(Sense.MAXIMIZE, "nothing", new Terms().column(draft.size()))
          .offset(spec.offset());
      return Ranking.SINGLE;
    }
    Goal first = goals.get(0);
    if (asWritten != null) {
      problem.objective(first.sense(), first.name(), draft.padded(asWritten)).offset(spec.offset());
      return Ranking.SINGLE;
    }
    sums.get(0).addConstant(spec.offset());
    Terms folded = signed(goals.size() - 1);
    String name = goals.get(goals.size() - 1).name();
    Ranking ranking = Ranking.SINGLE;
    for (int i = goals.size() - 2; i >= 0; i--) {
      draft.step(RULE, first.origin());
      Terms earlier = signed(i);
      ranking = ranking(earlier, folded, grouping, first.sense());
      folded = new Terms().add(earlier, ranking.multiplier()).add(folded, 1).merge();
      name = goals.get(i).name() + " then " + name;
      SizeCheck.digits(folded.column(draft.size()), folded.constant(), first.origin());
    }
    Column profits = folded.column(draft.size());
    SizeCheck.digits(profits, folded.constant(), first.origin());
    problem.objective(first.sense(), name, profits).offset(folded.constant());
    return ranking;
  }

  /** Returns an objective in the sense of the first. */
  private Terms signed(int goal) {
    int sign = spec.goals().get(goal).sense() == spec.goals().get(0).sense() ? 1 : -1;
    return new Terms().add(sums.get(goal), sign).merge();
  }

  private static Ranking ranking(Terms earlier, Terms later, Grouping grouping, Sense sense) {
    BigDecimal lowest = extreme(later, grouping, -1);
    BigDecimal highest = extreme(later, grouping, 1);
    BigDecimal step = smallestStep(earlier);
    BigDecimal multiplier =
        highest.subtract(lowest).divideToIntegralValue(step).add(BigDecimal.ONE);
    return new Ranking(
        sense, multiplier, earlier.constant(), step, sense == Sense.MAXIMIZE ? lowest : highest);
  }

  /** Returns the most (sign 1) or the least (sign -1) that a sum can be, with one item a group. */
  private static BigDecimal extreme(Terms sum, Grouping grouping, int sign) {
    BigDecimal[] best = new BigDecimal[grouping.count()];
    Arrays.fill(best, BigDecimal.ZERO);
    BigDecimal total = sum.constant();
    for (int term = 0; term < sum.size(); term++) {
      int group = grouping.groupOf(sum.variable(term));
      BigDecimal gain = sum.coefficient(term).subtract(group < 0 ? BigDecimal.ZERO : best[group]);
      if (gain.signum() == sign) {
        total = total.add(gain);
        if (group >= 0) {
          best[group] = sum.coefficient(term);
        }
      }
    }
    return total;
  }

  /** Returns the greatest common divisor of the coefficients, or 1 if all are zero. */
  private static BigDecimal smallestStep(Terms sum) {
    int scale = 0;
    for (int term = 0; term < sum.size(); term++) {
      scale = Math.max(scale, sum.coefficient(term).scale());
    }
    BigInteger divisor = BigInteger.ZERO;
    for (int term = 0; term < sum.size() && !divisor.equals(BigInteger.ONE); term++) {
      divisor = divisor.gcd(sum.coefficient(term).setScale(scale).unscaledValue());
    }
    return divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, scale);
  }
}
