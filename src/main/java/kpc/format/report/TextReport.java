package kpc.format.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kpc.doc.Document;
import kpc.doc.Document.Block;
import kpc.doc.Document.Verdict;
import kpc.doc.Markup;
import kpc.doc.Table;
import kpc.model.Grouping;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Status;
import kpc.text.Plural;

/** A result for people: the objective, the chosen items by group, and each row's use. */
public final class TextReport {
  private TextReport() {}

  /** Returns the report as text. */
  public static String of(Result result, Problem problem) {
    return Markup.TEXT.render(document(result, problem), true);
  }

  /** Returns the report. The result's notes are not part of it, except why there is no answer. */
  public static Document document(Result result, Problem problem) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(verdict(result, problem.items().objective()));
    if (result.objective().isPresent()) {
      blocks.add(items(result, problem));
      if (!result.rows().isEmpty()) {
        blocks.add(rows(result));
      }
    }
    return Document.report(problem.items().title(), blocks);
  }

  private static Verdict verdict(Result result, Objective goal) {
    StringBuilder text = new StringBuilder(result.status().toString());
    if (result.objective().isPresent()) {
      text.append(": " + goal.name() + " = " + result.objective().get().toPlainString());
    } else if (!result.notes().isEmpty()) {
      text.append(": " + String.join("; ", result.notes()));
    }
    if (result.status() != Status.OPTIMAL && result.bound().isPresent()) {
      text.append(" (bound " + result.bound().get().toPlainString() + ")");
    }
    return new Verdict(text.toString());
  }

  private static Block items(Result result, Problem problem) {
    Grouping grouping = problem.grouping();
    Objective goal = problem.items().objective();
    String caption =
        "Chosen: "
            + result.items().size()
            + " of "
            + Plural.counted(problem.items().size(), "item");
    List<Result.Item> items = new ArrayList<>(result.items());
    // Unsigned, so that the items in no group come last.
    items.sort(
        Comparator.comparingLong(
            item -> Integer.toUnsignedLong(grouping.groupOf(item.index() - 1))));
    List<List<String>> lines = new ArrayList<>();
    for (Result.Item item : items) {
      lines.add(
          List.of(
              item.group().orElse("-"),
              item.name(),
              Integer.toString(item.index()),
              item.profit().toPlainString()));
    }
    if (goal.offset().signum() != 0) {
      lines.add(List.of("", "(offset)", "", goal.offset().toPlainString()));
    }
    return lines.isEmpty()
        ? new Verdict(caption)
        : new Table(caption, "llrr", List.of("group", "item", "index", goal.name()), lines)
            .without("group", grouping.count() == 0);
  }

  private static Table rows(Result result) {
    List<List<String>> lines = new ArrayList<>();
    for (Result.Use row : result.rows()) {
      lines.add(
          List.of(
              row.name(),
              row.used().toPlainString(),
              row.isDemand() ? ">=" : "<=",
              row.bound().toPlainString(),
              row.bound().subtract(row.used()).abs().stripTrailingZeros().toPlainString()));
    }
    return new Table("Rows:", "lrlrr", List.of("row", "used", "", "bound", "slack"), lines);
  }
}
