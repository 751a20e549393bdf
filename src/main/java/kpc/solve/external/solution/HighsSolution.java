package kpc.solve.external.solution;

import kpc.model.Status;

/** HiGHS's {@code --solution_file}: the model's status, then "name value" for each column. */
final class HighsSolution implements SolutionReader {
  @Override
  public boolean resembles(String head) {
    return head.startsWith("Model status");
  }

  @Override
  public void read(Lines lines, Assignment assignment) {
    String status = lines.require().require().text();
    if (!lines.skipTo("# Primal solution values").require().text().equals("Feasible")) {
      // With every variable bounded, "infeasible or unbounded" is infeasible.
      boolean infeasible = status.equals("Infeasible") || status.startsWith("Primal infeasible");
      assignment.claim(infeasible ? Status.INFEASIBLE : Status.UNKNOWN);
      return;
    }
    assignment.claim(status.equals("Optimal") ? Status.OPTIMAL : Status.FEASIBLE);
    assignment.objective(lines.skipTo("Objective").word(1).text());
    assignment.expectColumns(lines.skipTo("# Columns").integer(2), lines.word(2));
    for (int column = 0; column < assignment.columns(); column++) {
      assignment.set(lines.require().word(0), lines.word(1));
    }
    assignment.expectRows(lines.skipTo("# Rows").integer(2), lines.word(2));
  }
}
