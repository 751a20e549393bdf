package kpc.solve.external.solution;

import kpc.model.Status;
import kpc.text.Span;

/** {@code glpsol -o}: a printed report, in which a long name pushes its values to the next line. */
final class GlpkReportSolution implements SolutionReader {
  @Override
  public boolean resembles(String head) {
    return head.startsWith("Problem:") && head.contains("\nStatus:");
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    int rows = lines.skipTo("Rows:").integer(1);
    Span rowCount = lines.word(1);
    assignment.expectColumns(lines.skipTo("Columns:").integer(1), lines.word(1));
    assignment.expectGlpkRows(rows, rowCount);
    if (!lines.skipTo("Status:").word(1).text().equals("INTEGER")) {
      throw lines
          .word(1)
          .error(
              "this solves the relaxation, not the integer program", "run glpsol without --nomip");
    }
    assignment.claim(
        switch (lines.word(2).text()) {
          case "OPTIMAL" -> Status.OPTIMAL;
          case "NON-OPTIMAL" -> Status.FEASIBLE;
          case "EMPTY" -> Status.INFEASIBLE;
          default -> Status.UNKNOWN;
        });
    if (!assignment.hasSolution()) {
      return;
    }
    assignment.objective(lines.skipTo("Objective:").word(lines.size() - 2).text());
    lines.skipTo("No. Column name").require();
    for (int column = 0; column < assignment.columns().count(); column++) {
      Span name = lines.require().word(1);
      int first = 2;
      if (lines.size() == first) {
        lines.require();
        first = 0;
      }
      assignment.set(name, lines.word(lines.word(first).text().equals("*") ? first + 1 : first));
    }
  }
}
