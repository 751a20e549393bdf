package kpc.pipeline;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kpc.model.Choice;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Solution;

/**
 * Looks for a better solution one move away: an item added, removed, or swapped within its group.
 * Floating-point solvers do call such solutions optimal, as GLPK does 0 at weights near 1e8.
 */
final class Improvement {
  /** A cap on the weights looked at: this is a cheap refutation, never a proof. */
  private static final long WORK = 5_000_000;

  private final Model model;
  private final List<Row> rows;
  private final List<BigDecimal> slacks = new ArrayList<>();

  /** The slacks in each row's own units, rounded towards less room, for rows that are not wide. */
  private final long[] unscaledSlacks;

  private long work;

  private Improvement(Model model, Solution solution) {
    this.model = model;
    rows = model.rows();
    unscaledSlacks = new long[rows.size()];
    BigDecimal most = BigDecimal.valueOf(Long.MAX_VALUE);
    for (Row row : rows) {
      BigDecimal slack = row.bound().subtract(row.weights().sum(solution));
      BigDecimal units = slack.movePointRight(row.weights().scale());
      unscaledSlacks[slacks.size()] = units.min(most).max(most.negate()).longValue();
      slacks.add(slack);
    }
  }

  /** Returns whether a feasible solution can be improved by one move. */
  static boolean exists(Model model, Solution solution) {
    return new Improvement(model, solution).search(solution);
  }

  private boolean search(Solution solution) {
    Groups groups = model.groups().count() > 0 ? model.groups() : Groups.uniform(model.size(), 1);
    boolean mayDrop = model.kind().choice().orElse(null) != Choice.EXACTLY_ONE;
    int next = solution.next(0);
    for (int group = 0; group < groups.count() && work < WORK; group++) {
      int out = next >= 0 && next < groups.end(group) ? next : -1;
      next = out < 0 ? next : solution.next(out + 1);
      if (mayDrop && improves(out, -1)) {
        return true;
      }
      for (int in = groups.start(group); in < groups.end(group); in++) {
        if (improves(out, in)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean improves(int out, int in) {
    work++;
    if (compareChange(model.objective().profits(), out, in, BigDecimal.ZERO, 0)
        != model.objective().sense().sign()) {
      return false;
    }
    for (int row = 0; row < rows.size(); row++, work++) {
      int order =
          compareChange(rows.get(row).weights(), out, in, slacks.get(row), unscaledSlacks[row]);
      if (row < model.knapsacks().size() ? order > 0 : order < 0) {
        return false;
      }
    }
    return true;
  }

  /** Compares what a move adds to a column's sum with a limit, in longs where they will do. */
  private static int compareChange(
      Column column, int out, int in, BigDecimal limit, long unscaledLimit) {
    if (!column.isWide()) {
      long change = (in < 0 ? 0 : column.unscaled(in)) - (out < 0 ? 0 : column.unscaled(out));
      return Long.compare(change, unscaledLimit);
    }
    BigDecimal gained = in < 0 ? BigDecimal.ZERO : column.get(in);
    return (out < 0 ? gained : gained.subtract(column.get(out))).compareTo(limit);
  }
}
