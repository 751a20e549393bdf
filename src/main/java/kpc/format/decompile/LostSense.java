package kpc.format.decompile;

import kpc.model.Column;
import kpc.model.Sense;
import kpc.spec.Constraint;
import kpc.spec.Goal;
import kpc.spec.Spec;
import kpc.text.Quotes;
import kpc.text.ReadLog;

/**
 * Notes a file that may have been meant to maximize. MPS has no standard way to say so, and GLPK
 * and others drop the sense on writing it.
 */
final class LostSense {
  private LostSense() {}

  /** Notes a minimisation in which nothing has to be taken, and nothing is worth taking. */
  static void note(Spec spec, ReadLog log) {
    Goal goal = spec.goals().get(0);
    if (goal.sense() == Sense.MINIMIZE
        && allowsNothing(spec)
        && onlyCosts(goal.sum().column().orElseThrow())) {
      log.note(
          "the file minimizes, and its best answer is to take nothing; if the sense was lost when"
              + " it was written, add -e 'maximize "
              + Quotes.spelled(goal.name())
              + "'");
    }
  }

  private static boolean allowsNothing(Spec spec) {
    for (Constraint constraint : spec.constraints()) {
      if ((constraint instanceof Constraint.ChooseInGroups groups && groups.range().least() > 0)
          || (constraint instanceof Constraint.Take take && take.least()[0] > 0)
          || (constraint instanceof Constraint.Inequality row
              && row.bound().signum() == (row.isDemand() ? 1 : -1))) {
        return false;
      }
    }
    return true;
  }

  private static boolean onlyCosts(Column costs) {
    for (int item = 0; item < costs.size(); item++) {
      if (costs.isWide() ? costs.get(item).signum() < 0 : costs.unscaled(item) < 0) {
        return false;
      }
    }
    return costs.nextNonZero(0) < costs.size();
  }
}
