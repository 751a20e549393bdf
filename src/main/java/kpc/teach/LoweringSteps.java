package kpc.teach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.doc.Cell;
import kpc.doc.Cell.Mark;
import kpc.doc.Document.Block;
import kpc.doc.Document.Bullets;
import kpc.doc.Document.Heading;
import kpc.doc.Document.Paragraph;
import kpc.doc.Matrix;
import kpc.doc.Sentence;
import kpc.lower.Lowered;
import kpc.lower.LoweringStep;
import kpc.model.Column;
import kpc.model.Problem;
import kpc.model.Result;
import kpc.model.Row;
import kpc.spec.Constraint;
import kpc.spec.Goal;
import kpc.spec.Origin;
import kpc.spec.Range;
import kpc.spec.Spec;
import kpc.text.Printable;

/** The steps from what a user wrote to 0/1 items: each rule, its statements, and what it made. */
final class LoweringSteps {
  private static final int MOST_COLUMNS = 6;
  private static final int LONGEST_STATEMENT = 120;

  private final Lowered lowered;
  private final Problem problem;

  LoweringSteps(Lowered lowered) {
    this.lowered = lowered;
    problem = lowered.problem();
  }

  /** Returns a rule with its formula and the statements that need it. */
  static List<Block> rule(LoweringStep step, String lead) {
    List<Sentence> statements = new ArrayList<>();
    for (Origin origin : step.statements()) {
      String line = origin.span().map(span -> "Line " + span.location().line() + ": ").orElse("");
      Sentence quote = Sentence.of(line + Printable.cut(origin.statement(), LONGEST_STATEMENT));
      if (!statements.contains(quote)) {
        statements.add(quote);
      }
    }
    return List.of(
        new Paragraph(lead, step.rule().idea()),
        new Paragraph("Formula.", step.rule().formula()),
        new Bullets(statements));
  }

  /** Returns the user's own items, with how many may be taken and their first few columns. */
  Matrix asWritten() {
    Spec spec = lowered.spec();
    Map<String, Column> columns = new LinkedHashMap<>();
    for (Goal goal : spec.goals()) {
      goal.sum().column().ifPresent(column -> columns.putIfAbsent(goal.name(), column));
    }
    for (Constraint.Inequality row : spec.all(Constraint.Inequality.class)) {
      if (columns.size() < MOST_COLUMNS && row.left().parts().size() == 1) {
        columns.putIfAbsent(row.title().report(), row.left().parts().get(0).weights());
      }
    }
    List<String> headings = new ArrayList<>(List.of("item", "take"));
    columns.keySet().forEach(name -> headings.add(Words.name(name)));
    int size = spec.catalog().size();
    List<List<Cell>> body = new ArrayList<>();
    for (int item :
        Window.withGaps(Window.lines(size, DataTable.MOST_ITEMS, any -> false), 0, size)) {
      if (item == Window.GAP) {
        body.add(Collections.nCopies(headings.size(), Cell.GAP));
        continue;
      }
      List<Cell> line =
          new ArrayList<>(
              List.of(Cell.word(Words.name(spec.catalog().label(item))), Cell.word(amount(item))));
      columns.values().forEach(column -> line.add(Cell.number("", column.get(item))));
      body.add(line);
    }
    Matrix table = Matrix.plain(headings, body);
    return new Matrix("As written", table.rows(), 1, 1, Set.of(1), Set.of(1));
  }

  private String amount(int item) {
    for (Constraint.Take take : lowered.spec().all(Constraint.Take.class)) {
      for (int at = 0; at < take.items().length; at++) {
        if (take.items()[at] == item) {
          long least = take.least()[at];
          long most = take.most()[at];
          return least == most
              ? Long.toString(least)
              : least + (most == Range.ANY ? " or more" : " to " + most);
        }
      }
    }
    return "0 to 1";
  }

  /** Returns one step, whose additions are marked in the model that all of lowering has made. */
  List<Block> step(int index, Stage stage) {
    LoweringStep step = lowered.steps().get(index);
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading("Step " + (index + 1) + ": " + step.rule().name()));
    blocks.addAll(rule(step, "Lowering."));
    List<Row> rows = rows(step);
    IntPredicate isMade =
        item -> item >= 0 && problem.origin(item) >= 0 && step.items().get(problem.origin(item));
    IntPredicate isTouched =
        item ->
            isMade.test(item)
                || (problem.origin(item) >= 0
                    && !rows.isEmpty()
                    && rows.get(0).weights().get(problem.origin(item)).signum() != 0);
    int knapsacks = stage.model().knapsacks().size();
    blocks.add(
        DataTable.of(
            "In the lowered model",
            stage,
            Window.items(stage.model(), DataTable.MOST_ITEMS, isTouched),
            (row, item) -> {
              boolean isNewRow =
                  row >= 0
                      && (row < knapsacks
                          ? step.knapsacks().get(row)
                          : step.demands().get(row - knapsacks));
              return isNewRow || (row == DataTable.HEAD && isMade.test(item))
                  ? Mark.NEW
                  : Mark.NONE;
            }));
    List<Sentence> made = made(step, rows);
    if (!made.isEmpty()) {
      blocks.add(new Bullets(made));
    }
    blocks.add(new Paragraph("The way back.", step.rule().wayBack()));
    return blocks;
  }

  private List<Row> rows(LoweringStep step) {
    return Stream.concat(
            step.knapsacks().stream().mapToObj(problem.knapsacks()::get),
            step.demands().stream().mapToObj(problem.demands()::get))
        .toList();
  }

  private List<Sentence> made(LoweringStep step, List<Row> rows) {
    List<Sentence> lines = new ArrayList<>();
    if (!step.items().isEmpty()) {
      lines.add(Sentence.of("Items made: " + step.items().cardinality() + "."));
    }
    if (!rows.isEmpty()) {
      lines.add(
          Sentence.listing(
              "Rows made: ",
              IntStream.range(0, rows.size()).toArray(),
              row -> Cell.word(Words.name(rows.get(row).name())),
              "."));
    }
    if (!step.groups().isEmpty()) {
      lines.add(
          Sentence.listing(
              "Groups made: ",
              step.groups().stream().toArray(),
              group -> Cell.word(Words.name(problem.grouping().names().get(group))),
              "."));
    }
    return lines;
  }

  /** Says what an answer takes, and what each objective comes to. */
  Sentence answer(Result result) {
    StringBuilder values = new StringBuilder();
    List<Goal> goals = lowered.spec().goals();
    for (int goal = 0; goal < goals.size(); goal++) {
      values.append(
          "; "
              + Words.name(goals.get(goal).name())
              + " "
              + result.objectives().get(goal).toPlainString());
    }
    return Sentence.listing(
        "as written: ",
        IntStream.range(0, result.items().size()).toArray(),
        at -> {
          Result.Item item = result.items().get(at);
          return Cell.word(
              (item.quantity() > 1 ? item.quantity() + " x " : "")
                  + Words.name(item.name())
                  + item.knapsack().map(name -> " in " + Words.name(name)).orElse(""));
        },
        values.toString());
  }
}
