package kpc.solve.external.solution;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kpc.model.KpcException;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Status;
import kpc.solve.Answer;
import kpc.text.Limits;
import kpc.text.Numerals;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** Collects a solution file's values, and holds them against the columns that it should be for. */
final class Assignment {
  /**
   * How far from a whole number a value may be: the loosest integrality tolerance among the
   * solvers.
   */
  private static final double TOLERANCE = 1e-5;

  private final FileColumns columns;
  private final Model model;
  private final BitSet seen = new BitSet();
  private final BitSet chosen = new BitSet();
  private final List<String> notes = new ArrayList<>();
  private Status claim = Status.FEASIBLE;
  private @Nullable BigDecimal reported;
  private @Nullable DefaultGap gap;

  Assignment(FileColumns columns) {
    this.columns = columns;
    model = columns.model();
  }

  FileColumns columns() {
    return columns;
  }

  /** Sets the status; without one, a file claims no more than that its values are feasible. */
  void claim(Status status) {
    claim = status;
  }

  /** Says how far from the optimum a claim of "optimal" in this file may be. */
  void within(DefaultGap solversGap) {
    gap = solversGap;
  }

  void note(String note) {
    notes.add(note);
  }

  /** Values beside any other status are left over from a relaxation, and mean nothing. */
  boolean hasSolution() {
    return claim == Status.OPTIMAL || claim == Status.FEASIBLE;
  }

  void objective(String value) {
    // Solvers disagree on the constant in a file that kpc did not write: some drop or negate it.
    boolean comparable =
        columns instanceof CompiledColumns || model.objective().offset().signum() == 0;
    reported = comparable ? Numerals.parse(value).orElse(null) : null;
  }

  /** Returns the refusal of a file that does not fit the columns. */
  KpcException misfit(String message, Span where) {
    return where.error(message, columns.cure());
  }

  /** Checks the number of columns that a file states. */
  void expectColumns(int count, Span where) {
    if (count != columns.count()) {
      throw misfit(
          "the solution has " + count + " variables, but the model has " + columns.count(), where);
    }
  }

  /** Checks the number of rows that a file states, if kpc wrote the rows. */
  void expectRows(int count, Span where) {
    if (columns instanceof CompiledColumns && !hasRows(count)) {
      throw misfit("the solution has " + count + " rows, but the model has " + rows(), where);
    }
  }

  /** Likewise for GLPK's layouts, which HiGHS writes too, with the objective as one more row. */
  void expectGlpkRows(int count, Span where) {
    boolean isHighs = !hasRows(count) && hasRows(count - 1);
    within(isHighs ? DefaultGap.HIGHS : DefaultGap.GLPK);
    expectRows(isHighs ? count - 1 : count, where);
  }

  /**
   * An LP file without rows has an idle one, and other tools write a row that is both a capacity
   * and a demand as one equation.
   */
  private boolean hasRows(int count) {
    Set<Row> knapsacks = new HashSet<>(model.knapsacks());
    long equations = model.demands().stream().filter(knapsacks::contains).count();
    return count == rows() || count == rows() - equations || (rows() == 0 && count == 1);
  }

  private int rows() {
    return model.knapsacks().size() + model.demands().size() + model.groups().count();
  }

  /** Checks that every item has a value, for formats that list them all. */
  void expectAll(Span where) {
    for (int column = seen.nextClearBit(0);
        column < columns.count();
        column = seen.nextClearBit(column + 1)) {
      if (columns.isItem(column)) {
        throw misfit("the solution has no value for " + columns.name(column), where);
      }
    }
  }

  void set(Span name, Span value) {
    set(name.text(), value.text(), name, value);
  }

  void set(String name, String value, Span namePlace, Span valuePlace) {
    set(columnOf(name, namePlace), value, valuePlace);
  }

  /** Sets a column by its position, from 0. */
  void set(int column, String text, Span where) {
    if (column < 0 || column >= columns.count()) {
      throw misfit("the model has no column " + (column + 1), where);
    }
    if (seen.get(column)) {
      throw where.error(columns.name(column) + " has two values", "give one solution at a time");
    }
    seen.set(column);
    double value = approximate(text, where);
    if (!columns.isItem(column)) {
      return;
    }
    boolean isWhole = Math.abs(value - Math.rint(value)) <= TOLERANCE;
    if (!isWhole || !columns.take(column, whole(text, value), chosen)) {
      throw refusal(column, text, isWhole, where);
    }
  }

  private KpcException refusal(int column, String value, boolean isWhole, Span where) {
    String says = columns.name(column) + " is " + value;
    if (isWhole && columns.isQuantity(column)) {
      return misfit(says + ", which its bounds or the rows do not allow", where);
    }
    return where.error(
        says + (columns.isQuantity(column) ? ", not a whole number" : ", not 0 or 1"),
        "solve the integer program, not its relaxation");
  }

  /** A double will do to see that a value is whole, and it may be 1e-300. */
  private static double approximate(String text, Span where) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw where.error("'" + text + "' is not a number", "a variable's value is a whole number");
    }
  }

  /** A quantity may have more digits than a double keeps. */
  private static long whole(String text, double value) {
    return Math.abs(value) < 1e15 || Math.abs(value) > 2.0 * Limits.UNITS
        ? Math.round(value)
        : Numerals.parse(text).orElse(new BigDecimal(value)).longValue();
  }

  /** A file that lists only what is not zero says of every other quantity that it is zero. */
  void complete(Span where) {
    for (int column = seen.nextClearBit(0);
        hasSolution() && column < columns.count();
        column = seen.nextClearBit(column + 1)) {
      if (columns.isQuantity(column)) {
        set(column, "0", where);
      }
    }
  }

  /** Checks that the model has a variable, whose value is of no interest. */
  void expectKnown(Span name) {
    columnOf(name.text(), name);
  }

  private int columnOf(String name, Span where) {
    int column = columns.named(name);
    if (column < 0) {
      throw misfit("the model has no variable '" + name + "'", where);
    }
    return column;
  }

  /** Returns what the file says, taking its "optimal" at its word. */
  Answer answer() {
    Answer answer =
        hasSolution()
            ? Answer.with(claim, columns.solution(chosen)).reporting(Optional.ofNullable(reported))
            : Answer.without(claim);
    return answer.noting(notes);
  }

  /** Returns what the file says, for a solver that may have run with its default gap. */
  Answer answerWithinGap() {
    return claim == Status.OPTIMAL && gap != null
        ? answer().noting(gap.note(model.objective(), columns.solution(chosen)).stream().toList())
        : answer();
  }
}
