package kpc.teach;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import kpc.doc.Cell;
import kpc.doc.Cell.Mark;
import kpc.doc.Matrix;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Row;
import kpc.model.Solution;

/** A model's numbers, laid out as the paper prints them; named items get a line each instead. */
final class DataTable {
  /** In place of a row or an item: the cells that name the others. */
  static final int HEAD = -2;

  /** In place of a row: the objective. */
  static final int OBJECTIVE = -3;

  /** In place of an item: a row's bound, or the objective's offset. */
  static final int BOUND = -4;

  /** Up to this many items, all are shown. */
  static final int MOST_ITEMS = 24;

  private static final int MOST_ROWS = 12;

  /** Says how to mark the cell of a row and an item. */
  interface Marks {
    Mark at(int row, int item);
  }

  private final Stage stage;
  private final Model model;
  private final List<Integer> items;
  private final Marks marks;
  private final List<List<Cell>> cells = new ArrayList<>();
  private final Set<Integer> rowRules = new HashSet<>();

  private DataTable(Stage stage, BitSet shown, Marks marks) {
    this.stage = stage;
    this.marks = marks;
    model = stage.model();
    items = Window.withGaps(shown, 0, model.size());
  }

  static Matrix of(String lead, Stage stage, BitSet shown, Marks marks) {
    Kind kind = stage.model().kind();
    String rule = kind.choice().isPresent() ? ", " + Words.groups(kind) : "";
    String items = stage.model().size() == 0 ? ", with no items" : rule;
    return new DataTable(stage, shown, marks).build(lead + ": " + kind + items);
  }

  static BigDecimal value(Model model, int row, int item) {
    if (row == OBJECTIVE) {
      return item == BOUND ? model.objective().offset() : model.objective().profits().get(item);
    }
    return item == BOUND ? row(model, row).bound() : row(model, row).weights().get(item);
  }

  private static Row row(Model model, int row) {
    int knapsacks = model.knapsacks().size();
    return row < knapsacks ? model.knapsacks().get(row) : model.demands().get(row - knapsacks);
  }

  private Matrix build(String caption) {
    boolean named = stage.first().items().names().any();
    Set<Integer> columnRules = new HashSet<>(List.of(1, items.size() + 1));
    if (model.groups().count() > 0) {
      groupLine(columnRules);
    }
    line(Cell.word("variable"), HEAD, item -> Stage.variable(model, item), Cell.EMPTY);
    if (items.stream().anyMatch(this::hasOwnLabel)) {
      line(Cell.word(named ? "item" : "at first"), HEAD, stage::label, Cell.EMPTY);
    }
    int headRows = cells.size();
    rowRules.add(headRows);
    Objective objective = model.objective();
    boolean offset = objective.offset().signum() != 0 || marks.at(OBJECTIVE, BOUND) != Mark.NONE;
    String sense = objective.sense().sign() > 0 ? "max " : "min ";
    numbers(sense + Words.name(objective.name()), OBJECTIVE, offset ? "offset " : "");
    rowLines(0, model.knapsacks().size(), "<= ");
    rowLines(model.knapsacks().size(), model.demands().size(), ">= ");
    stage.solution().ifPresent(this::solutionLine);
    Matrix table = new Matrix(caption, cells, headRows, 1, rowRules, columnRules);
    return named ? table.transposed() : table;
  }

  private boolean hasOwnLabel(int item) {
    return item != Window.GAP && !stage.label(item).equals(Stage.variable(model, item));
  }

  /** Names each group over its first item, and rules a line before it. */
  private void groupLine(Set<Integer> columnRules) {
    Groups groups = model.groups();
    List<Cell> line = new ArrayList<>(List.of(Cell.word("group")));
    int last = -1;
    for (int item : items) {
      if (item == Window.GAP || groups.groupOf(item) == last) {
        line.add(Cell.EMPTY);
        continue;
      }
      last = groups.groupOf(item);
      columnRules.add(line.size());
      String name = groups.names().get(last);
      line.add(Cell.word(name.isEmpty() ? "g" + (last + 1) : Words.name(name)));
    }
    line.add(Cell.EMPTY);
    cells.add(line);
  }

  private void rowLines(int first, int count, String relation) {
    BitSet shown = Window.lines(count, MOST_ROWS, row -> marks.at(first + row, BOUND) != Mark.NONE);
    for (int row : Window.withGaps(shown, 0, count)) {
      if (row == Window.GAP) {
        cells.add(Collections.nCopies(items.size() + 2, Cell.GAP));
      } else {
        numbers(Words.name(row(model, first + row).name()), first + row, relation);
      }
    }
  }

  private void solutionLine(Solution solution) {
    rowRules.add(cells.size());
    List<Cell> line = new ArrayList<>(List.of(Cell.word("chosen")));
    for (int item : items) {
      line.add(
          item == Window.GAP
              ? Cell.GAP
              : Cell.number("", solution.has(item) ? BigDecimal.ONE : BigDecimal.ZERO));
    }
    line.add(Cell.number("value ", model.objective().value(solution)));
    cells.add(line);
  }

  private void numbers(String name, int row, String beforeBound) {
    Cell bound =
        beforeBound.isEmpty() ? Cell.EMPTY : Cell.number(beforeBound, value(model, row, BOUND));
    line(Cell.word(name), row, item -> Cell.number("", value(model, row, item)), bound);
  }

  private void line(Cell name, int row, IntFunction<Cell> content, Cell end) {
    List<Cell> line = new ArrayList<>(List.of(name.marked(marks.at(row, HEAD))));
    for (int item : items) {
      line.add(item == Window.GAP ? Cell.GAP : content.apply(item).marked(marks.at(row, item)));
    }
    line.add(end.marked(marks.at(row, BOUND)));
    cells.add(line);
  }
}
