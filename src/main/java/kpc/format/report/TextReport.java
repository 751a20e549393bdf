package kpc.format.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kpc.model.Grouping;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Status;
import kpc.text.Plural;
import kpc.text.Printable;

/** A result for people: the objective, the chosen items by group, and each row's use. */
public final class TextReport {
  private TextReport() {}

  /** Returns the report. The result's notes are not part of it, except why there is no answer. */
  public static String of(Result result, Problem problem) {
    StringBuilder text = new StringBuilder(result.status().toString());
    Objective goal = problem.items().objective();
    if (result.objective().isPresent()) {
      text.append(": ")
          .append(Printable.of(goal.name()))
          .append(" = ")
          .append(result.objective().get().toPlainString());
    } else if (!result.notes().isEmpty()) {
      text.append(": ").append(Printable.of(String.join("; ", result.notes())));
    }
    if (result.status() != Status.OPTIMAL && result.bound().isPresent()) {
      text.append(" (bound ").append(result.bound().get().toPlainString()).append(')');
    }
    text.append('\n');
    if (result.objective().isPresent()) {
      text.append("\nChosen: ")
          .append(result.items().size())
          .append(" of ")
          .append(Plural.counted(problem.items().size(), "item"))
          .append('\n');
      text.append(items(result, problem));
      text.append(result.rows().isEmpty() ? "" : "\nRows:\n" + rows(result));
    }
    return text.toString();
  }

  private static String items(Result result, Problem problem) {
    Grouping grouping = problem.grouping();
    Objective goal = problem.items().objective();
    if (result.items().isEmpty() && goal.offset().signum() == 0) {
      return "";
    }
    TextTable table =
        new TextTable(grouping.count() > 0 ? "llrr" : "-lrr")
            .add("group", "item", "index", goal.name());
    List<Result.Item> items = new ArrayList<>(result.items());
    // Unsigned, so that the items in no group come last.
    items.sort(
        Comparator.comparingLong(
            item -> Integer.toUnsignedLong(grouping.groupOf(item.index() - 1))));
    for (Result.Item item : items) {
      table.add(
          item.group().orElse("-"),
          item.name(),
          Integer.toString(item.index()),
          item.profit().toPlainString());
    }
    if (goal.offset().signum() != 0) {
      table.add("", "(offset)", "", goal.offset().toPlainString());
    }
    return table.toString();
  }

  private static String rows(Result result) {
    TextTable table = new TextTable("lrlrr").add("row", "used", "", "bound", "slack");
    for (Result.Use row : result.rows()) {
      table.add(
          row.name(),
          row.used().toPlainString(),
          row.isDemand() ? ">=" : "<=",
          row.bound().toPlainString(),
          row.bound().subtract(row.used()).abs().stripTrailingZeros().toPlainString());
    }
    return table.toString();
  }
}
