package kpc.solve.external.solution;

import kpc.model.Status;

/** SCIP's {@code write solution}: a status, the objective, then the columns that are not zero. */
final class ScipSolution implements SolutionReader {
  @Override
  public boolean resembles(String head) {
    return head.startsWith("solution status:") || head.startsWith("objective value:");
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    String status = lines.require().text();
    if (status.startsWith("solution status:") && lines.require().text().startsWith("no solution")) {
      assignment.claim(status.contains("infeasible") ? Status.INFEASIBLE : Status.UNKNOWN);
      return;
    }
    assignment.claim(status.contains("optimal solution found") ? Status.OPTIMAL : Status.FEASIBLE);
    assignment.objective(lines.word(2).text());
    while (lines.next()) {
      assignment.set(lines.word(0), lines.word(1));
    }
  }
}
