package kpc.solve.external.solution;

/** Gurobi's .sol: comments, then "name value" for every variable. It states no status. */
final class GurobiSolution implements SolutionReader {
  @Override
  public boolean resembles(String head) {
    return head.lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .findFirst()
        .orElse("")
        .matches("\\s*[A-Za-z_]\\S*\\s+[-+.0-9]\\S*\\s*");
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    while (lines.next()) {
      if (lines.text().startsWith("# Objective value")) {
        assignment.objective(lines.word(lines.size() - 1).text());
      } else if (!lines.text().startsWith("#")) {
        assignment.set(lines.word(0), lines.word(1));
      }
    }
    assignment.expectAll(lines.source().span(0, 0));
  }
}
