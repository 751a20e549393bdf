package kpc.solve.external.solution;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import kpc.format.program.Identifiers;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.solve.Answer;
import kpc.text.Numerals;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** Collects a solution file's values, and holds them against the model that it should be for. */
final class Assignment {
  /** How far from 0 or 1 a value may be: the loosest integrality tolerance among the solvers. */
  private static final double TOLERANCE = 1e-5;

  private final Model model;
  private final Identifiers labelled;
  private final BitSet seen = new BitSet();
  private final BitSet chosen = new BitSet();
  private Status claim = Status.FEASIBLE;
  private @Nullable BigDecimal reported;

  Assignment(Model model) {
    this.model = model;
    labelled = new Identifiers(model, true);
  }

  /** Sets the status; without one, a file claims no more than that its values are feasible. */
  void claim(Status status) {
    claim = status;
  }

  /** Values beside any other status are left over from a relaxation, and mean nothing. */
  boolean hasSolution() {
    return claim == Status.OPTIMAL || claim == Status.FEASIBLE;
  }

  void objective(String value) {
    reported = Numerals.parse(value).orElse(null);
  }

  int items() {
    return model.size();
  }

  int columns() {
    return model.size() + (Identifiers.hasConstant(model) ? 1 : 0);
  }

  /** Checks the number of columns that a file states. */
  void expectColumns(int count, Span where) {
    if (count != columns()) {
      throw where.error(
          "the solution has " + count + " variables, but the model has " + columns(),
          SolutionFiles.SAME_ROUTE);
    }
  }

  /**
   * Checks the number of rows that a file states. An LP file without rows has an idle one, and
   * other tools write a row that is both a capacity and a demand as one equation.
   */
  void expectRows(int count, Span where) {
    int rows = model.knapsacks().size() + model.demands().size() + model.groups().count();
    Set<Row> knapsacks = new HashSet<>(model.knapsacks());
    long equations = model.demands().stream().filter(knapsacks::contains).count();
    if (count != rows && count != rows - equations && !(rows == 0 && count == 1)) {
      throw where.error(
          "the solution has " + count + " rows, but the model has " + rows,
          SolutionFiles.SAME_ROUTE);
    }
  }

  /** Checks that every variable has a value, for formats that list them all. */
  void expectAll(Span where) {
    int missing = seen.nextClearBit(0);
    if (missing < model.size()) {
      throw where.error(
          "the solution has no value for " + labelled.variable(missing), SolutionFiles.SAME_ROUTE);
    }
  }

  void set(Span name, Span value) {
    set(name.text(), value.text(), name, value);
  }

  void set(String name, String value, Span namePlace, Span valuePlace) {
    set(columnOf(name, namePlace), value, valuePlace);
  }

  /** Sets a column by its position, from 0; the constant's column comes last. */
  void set(int column, String text, Span where) {
    if (column < 0 || column >= columns()) {
      throw where.error("the model has no column " + (column + 1), SolutionFiles.SAME_ROUTE);
    }
    if (seen.get(column)) {
      throw where.error(nameOf(column) + " has two values", "give one solution at a time");
    }
    seen.set(column);
    double value = approximate(text, where);
    if (Math.abs(value - 1) <= TOLERANCE) {
      chosen.set(column, column < items());
    } else if (!(Math.abs(value) <= TOLERANCE)) {
      throw where.error(
          nameOf(column) + " is " + text + ", not 0 or 1",
          "solve the integer program, not its relaxation");
    }
  }

  /** A double will do here: the value is only told apart from 0 and 1, and may be 1e-300. */
  private static double approximate(String text, Span where) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw where.error("'" + text + "' is not a number", "a variable's value is 0 or 1");
    }
  }

  /** Checks that the model has a variable, whose value is of no interest. */
  void expectKnown(Span name) {
    columnOf(name.text(), name);
  }

  private int columnOf(String name, Span where) {
    int column =
        name.equals(Identifiers.CONSTANT) && columns() > items() ? items() : labelled.item(name);
    if (column < 0) {
      throw where.error("the model has no variable '" + name + "'", SolutionFiles.SAME_ROUTE);
    }
    return column;
  }

  private String nameOf(int column) {
    return column < items() ? labelled.variable(column) : Identifiers.CONSTANT;
  }

  Answer answer() {
    return hasSolution()
        ? Answer.with(claim, Solution.of(chosen)).reporting(Optional.ofNullable(reported))
        : Answer.without(claim);
  }
}
