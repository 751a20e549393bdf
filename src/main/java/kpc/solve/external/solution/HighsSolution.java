package kpc.solve.external.solution;

import kpc.model.Status;
import kpc.text.Span;

/**
 * HiGHS's default style: the model's status, then "name value" for each column. Its sparse style
 * negates the count of columns, and lists only those that are not zero.
 */
final class HighsSolution implements SolutionReader {
  private static final String STATUS = "Model status";

  @Override
  public boolean resembles(String head) {
    return head.startsWith(STATUS);
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    String status = lines.require().size() > 2 ? statusOnLine(lines) : lines.require().text();
    claim(
        status,
        lines.skipTo("# Primal solution values").require().text().equals("Feasible"),
        assignment);
    if (!assignment.hasSolution()) {
      return;
    }
    assignment.objective(lines.skipTo("Objective").word(1).text());
    Span count = lines.skipTo("# Columns").word(2);
    boolean sparse = count.text().matches("0|-[0-9]{1,9}");
    int listed = sparse ? -Integer.parseInt(count.text()) : lines.integer(2);
    if (!sparse) {
      assignment.expectColumns(listed, count);
    }
    for (int column = 0; column < listed; column++) {
      assignment.set(lines.require().word(0), lines.word(1));
    }
    if (!sparse) {
      assignment.expectRows(lines.skipTo("# Rows").integer(2), lines.word(2));
    }
  }

  /** Returns the status in a line such as "Model status: Optimal". */
  static String statusOnLine(SolutionLines lines) {
    return lines.text().substring(STATUS.length()).replace(":", "").strip();
  }

  /** Enters a model status, as HiGHS words it. */
  static void claim(String status, boolean hasValues, Assignment assignment) {
    assignment.within(DefaultGap.HIGHS);
    // With every variable bounded, "infeasible or unbounded" is infeasible.
    if (status.equals("Infeasible") || status.startsWith("Primal infeasible")) {
      assignment.claim(Status.INFEASIBLE);
    } else if (hasValues) {
      assignment.claim(status.equals("Optimal") ? Status.OPTIMAL : Status.FEASIBLE);
    } else {
      assignment.claim(Status.UNKNOWN);
    }
  }
}
