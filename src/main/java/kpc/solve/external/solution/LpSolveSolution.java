package kpc.solve.external.solution;

import java.util.Locale;
import kpc.model.Status;
import kpc.text.Span;

/** What {@code lp_solve -S3} prints. It has no line that says "optimal", only ones that deny it. */
final class LpSolveSolution implements SolutionReader {
  private static final String OBJECTIVE = "Value of objective function";
  private static final String INFEASIBLE = "This problem is infeasible";

  @Override
  public boolean resembles(String head) {
    return head.contains(OBJECTIVE)
        || head.contains(INFEASIBLE)
        || head.strip().endsWith("Timeout");
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    assignment.claim(Status.OPTIMAL);
    assignment.within(DefaultGap.LP_SOLVE);
    while (!lines.require().text().startsWith(OBJECTIVE)) {
      String line = lines.text();
      if (line.startsWith(INFEASIBLE) || line.equals("Timeout")) {
        assignment.claim(line.equals("Timeout") ? Status.UNKNOWN : Status.INFEASIBLE);
        return;
      }
      if (line.toLowerCase(Locale.ROOT).replace("-", "").contains("suboptimal")) {
        assignment.claim(Status.FEASIBLE);
      }
    }
    assignment.objective(lines.word(lines.size() - 1).text());
    Span heading = lines.skipTo("Actual values of the variables").word(0);
    while (lines.next() && lines.size() == 2) {
      assignment.set(lines.word(0), lines.word(1));
    }
    assignment.expectAll(heading);
  }
}
