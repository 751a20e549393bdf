package kpc.solve.external.solution;

import kpc.model.Status;
import kpc.text.Span;

/** CBC's {@code solu}: a status line, then "index name value cost", perhaps with zeros left out. */
final class CbcSolution implements SolutionReader {
  @Override
  public boolean resembles(String head) {
    return head.lines().findFirst().orElse("").contains(" - objective value ");
  }

  @Override
  public void read(Lines lines, Assignment assignment) {
    assignment.claim(status(lines.require().text()));
    assignment.objective(lines.word(lines.size() - 1).text());
    boolean inColumns = false;
    while (lines.next()) {
      // A line out of bounds starts with two stars.
      int first = lines.word(0).text().equals("**") ? 1 : 0;
      Span name = lines.word(first + 1);
      // With 'printingOptions all' the rows come first.
      inColumns |= !name.text().matches("[cdg][0-9]+(_.*)?");
      if (inColumns && assignment.hasSolution()) {
        assignment.set(name, lines.word(first + 2));
      } else if (inColumns) {
        assignment.expectKnown(name);
      }
    }
  }

  private static Status status(String line) {
    if (line.startsWith("Optimal")) {
      return line.contains("within gap") ? Status.FEASIBLE : Status.OPTIMAL;
    }
    if (line.startsWith("Infeasible") || line.startsWith("Integer infeasible")) {
      return Status.INFEASIBLE;
    }
    return line.startsWith("Stopped") && !line.contains("no integer solution")
        ? Status.FEASIBLE
        : Status.UNKNOWN;
  }
}
