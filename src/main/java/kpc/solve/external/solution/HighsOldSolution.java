package kpc.solve.external.solution;

import kpc.model.Status;

/** HiGHS's old raw style: the counts, then a line for each column, with no names and no status. */
final class HighsOldSolution implements SolutionReader {
  @Override
  public boolean resembles(String head) {
    return head.lines().findFirst().orElse("").contains(": Number of columns and rows");
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    assignment.expectColumns(lines.require().integer(0), lines.word(0));
    assignment.expectRows(lines.integer(1), lines.word(1));
    if (!lines.require().word(0).text().equals("T")) {
      assignment.claim(Status.UNKNOWN);
      return;
    }
    lines.skipTo("Columns");
    for (int column = 0; column < assignment.columns().count(); column++) {
      assignment.set(column, lines.require().word(0).text(), lines.word(0));
    }
  }
}
