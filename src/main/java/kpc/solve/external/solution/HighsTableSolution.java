package kpc.solve.external.solution;

import java.util.regex.Pattern;
import kpc.text.Span;

/** HiGHS's pretty style: a table of the columns, one of the rows, and the status last. */
final class HighsTableSolution implements SolutionReader {
  private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9.].*|inf)");

  @Override
  public boolean resembles(String head) {
    return head.matches("(?s)Columns\\s+Index\\s+Status\\s+Lower.*");
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    Span heading = lines.require().word(0);
    lines.require();
    boolean hasValues = false;
    while (!lines.require().text().equals("Rows")) {
      // After the index come a status, which may be blank, two bounds, and perhaps the value.
      int value = NUMBER.matcher(lines.word(1).text()).matches() ? 3 : 4;
      Span name = lines.word(lines.size() - 1);
      if (value < lines.size() - 1 && NUMBER.matcher(lines.word(value).text()).matches()) {
        assignment.set(name, lines.word(value));
        hasValues = true;
      } else {
        assignment.expectKnown(name);
      }
    }
    String status = "";
    while (lines.next()) {
      if (lines.text().startsWith("Model status")) {
        status = HighsSolution.statusOnLine(lines);
      } else if (lines.text().startsWith("Objective value")) {
        assignment.objective(lines.word(2).text());
      }
    }
    HighsSolution.claim(status, hasValues, assignment);
    if (assignment.hasSolution()) {
      assignment.expectAll(heading);
    }
  }
}
