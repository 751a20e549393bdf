package kpc.format.decompile;

import kpc.model.Choice;
import kpc.model.Column;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.text.Quotes;
import kpc.text.ReadLog;

/** MPS has no standard way to say "maximize", and GLPK and others drop the sense on writing it. */
final class LostSense {
  private LostSense() {}

  /** Notes a minimisation in which nothing has to be taken, and nothing is worth taking. */
  static void note(Problem problem, ReadLog log) {
    Objective objective = problem.items().objective();
    if (objective.sense() == Sense.MINIMIZE
        && allowsNothing(problem)
        && onlyCosts(objective.profits())) {
      log.note(
          "the file minimizes, and its best answer is to take nothing; if the sense was lost when"
              + " it was written, add -e 'maximize "
              + Quotes.spelled(objective.name())
              + "'");
    }
  }

  private static boolean allowsNothing(Problem problem) {
    for (int group = 0; group < problem.grouping().count(); group++) {
      if (problem.grouping().choice(group) == Choice.EXACTLY_ONE) {
        return false;
      }
    }
    for (Row row : problem.knapsacks()) {
      if (row.bound().signum() < 0) {
        return false;
      }
    }
    for (Row row : problem.demands()) {
      if (row.bound().signum() > 0) {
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
