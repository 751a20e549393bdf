package kpc.solve.external.solution;

import java.util.ArrayList;
import java.util.List;
import kpc.model.Status;
import kpc.text.Span;

/** CBC's {@code solu}: a status line, then "index name value cost", perhaps with zeros left out. */
final class CbcSolution implements SolutionReader {
  private record Entry(int index, Span name, Span value) {}

  @Override
  public boolean resembles(String head) {
    return head.lines().findFirst().orElse("").contains(" - objective value ");
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    assignment.claim(status(lines.require().text()));
    assignment.objective(lines.word(lines.size() - 1).text());
    assignment.within(DefaultGap.CBC);
    List<Entry> entries = new ArrayList<>();
    while (lines.next()) {
      // A line out of bounds starts with two stars.
      int first = lines.word(0).text().equals("**") ? 1 : 0;
      entries.add(new Entry(lines.integer(first), lines.word(first + 1), lines.word(first + 2)));
    }
    for (Entry entry : entries.subList(rows(entries, assignment.columns()), entries.size())) {
      if (assignment.hasSolution()) {
        assignment.set(entry.name(), entry.value());
      } else {
        assignment.expectKnown(entry.name());
      }
    }
  }

  /** Counts the rows, which come first with 'printingOptions all' and are numbered from 0 too. */
  private static int rows(List<Entry> entries, FileColumns columns) {
    int restart = 1;
    while (restart < entries.size()
        && entries.get(restart).index() > entries.get(restart - 1).index()) {
      restart++;
    }
    int unknown = 0;
    while (unknown < entries.size() && columns.named(entries.get(unknown).name().text()) < 0) {
      unknown++;
    }
    // In a user's own file a row may have the name of a column.
    boolean allColumnsFollow =
        columns instanceof OwnColumns && entries.size() - restart == columns.count();
    if (restart < entries.size() && (unknown == restart || allColumnsFollow)) {
      return restart;
    }
    int generated = 0;
    while (generated < unknown
        && entries.get(generated).name().text().matches("[cdg][0-9]+(_.*)?")) {
      generated++;
    }
    return generated;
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
