package kpc.pipeline;

import java.math.BigDecimal;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Row;

/** Says why a problem has no solution, when one row alone is to blame. */
final class Infeasibility {
  private Infeasibility() {}

  static Optional<String> reason(Problem problem) {
    Model model = problem.model();
    for (Row row : model.knapsacks()) {
      BigDecimal least = extreme(model, row.weights(), -1);
      if (least.compareTo(row.bound()) > 0) {
        return blame(row, "the lightest choices weigh ", least, "capacity");
      }
    }
    for (Row row : model.demands()) {
      BigDecimal most = extreme(model, row.weights(), 1);
      if (most.compareTo(row.bound()) < 0) {
        return blame(row, "the largest choices give ", most, "demand");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> blame(Row row, String lead, BigDecimal sum, String bound) {
    return Optional.of(
        "in row '"
            + row.name()
            + "' "
            + lead
            + sum.stripTrailingZeros().toPlainString()
            + ", the "
            + bound
            + " is "
            + row.bound().toPlainString());
  }

  /** Returns the largest sum that the groups allow, or the least if sign is -1. */
  private static BigDecimal extreme(Model model, Column weights, int sign) {
    Groups groups = model.groups();
    BigDecimal sum = BigDecimal.ZERO;
    for (int item = weights.nextNonZero(0); item < model.size(); item = weights.nextNonZero(item)) {
      int group = groups.count() == 0 ? -1 : groups.groupOf(item);
      int end = group < 0 ? item + 1 : groups.end(group);
      int best = group < 0 ? item : groups.start(group);
      for (int other = best + 1; other < end; other++) {
        best = sign * weights.compare(other, best) > 0 ? other : best;
      }
      boolean forced = group >= 0 && model.kind() != Kind.GUBMKP;
      sum = forced || weights.get(best).signum() == sign ? sum.add(weights.get(best)) : sum;
      item = end;
    }
    return sum;
  }
}
