package kpc.solve.external.solution;

import kpc.model.Status;

/** {@code glpsol -w}: "s mip rows columns status objective", then values by position. */
final class GlpkRawSolution implements SolutionReader {
  @Override
  public boolean resembles(String head) {
    return head.lines().anyMatch(line -> line.matches("s (mip|bas|ipt) .*"));
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    if (!lines.skipTo("s ").word(1).text().equals("mip")) {
      throw lines
          .word(1)
          .error(
              "this solves the relaxation, not the integer program", "run glpsol without --nomip");
    }
    assignment.expectColumns(lines.integer(3), lines.word(3));
    assignment.expectGlpkRows(lines.integer(2), lines.word(2));
    assignment.claim(
        switch (lines.word(4).text()) {
          case "o" -> Status.OPTIMAL;
          case "f" -> Status.FEASIBLE;
          case "n" -> Status.INFEASIBLE;
          default -> Status.UNKNOWN;
        });
    assignment.objective(lines.word(5).text());
    while (assignment.hasSolution() && !lines.require().word(0).text().equals("e")) {
      if (lines.word(0).text().equals("j")) {
        assignment.set(lines.integer(1) - 1, lines.word(2).text(), lines.word(2));
      }
    }
    if (assignment.hasSolution()) {
      assignment.expectAll(lines.word(0));
    }
  }
}
