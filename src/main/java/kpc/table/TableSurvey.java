package kpc.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a table's first lines show of its columns, and how any line stands out from them. */
final class TableSurvey {
  private static final int SAMPLE = 20;
  private static final Set<String> TICKS = Set.of("x", "y", "yes", "true", "✓");
  private static final Set<String> NO_CATEGORY = Set.of("", "all", "(all)");
  private static final Set<String> RELATIONS =
      Set.of("<=", ">=", "=<", "=>", "≤", "≥", "<", ">", "=");

  private final ItemTable table;
  private final Set<String> headerWords = new HashSet<>();
  private final List<Integer> numeric = new ArrayList<>();
  private final List<Integer> textual = new ArrayList<>();
  private final List<Integer> picks = new ArrayList<>();
  private final BitSet alwaysFilled = new BitSet();
  private final BitSet decimalCommas = new BitSet();

  TableSurvey(ItemTable table) {
    this.table = table;
    for (String header : table.headers()) {
      headerWords.addAll(
          List.of(SummaryLabel.words(Wanted.isLetter(header) ? "" : ItemTable.key(header))));
    }
    List<Integer> sample = new ArrayList<>();
    for (int line = 0; line < Math.min(table.size(), SAMPLE); line++) {
      SummaryLabel label = label(line);
      if (label == null || !label.alone()) {
        sample.add(line);
      }
    }
    for (int column = 0; column < table.headers().size(); column++) {
      survey(column, sample);
    }
  }

  private void survey(int column, List<Integer> sample) {
    int numbers = 0;
    int texts = 0;
    int picking = 0;
    int commas = table.favoursCommas() ? 1 : 0;
    for (int line : sample) {
      String cell = table.cell(line, column);
      boolean isNumber = ShownNumber.isNumber(cell);
      numbers += isNumber ? 1 : 0;
      texts += isNumber || cell.isEmpty() ? 0 : 1;
      picking += (cell.length() == 1 && isNumber) || TICKS.contains(ItemTable.key(cell)) ? 1 : 0;
      ShownNumber shown =
          isNumber && (cell.contains(",") || (commas > 0 && cell.contains(".")))
              ? ShownNumber.of(cell)
              : null;
      if (shown != null) {
        commas += shown.withPoint() == null ? 2 : shown.withComma() == null ? -2 : 0;
      }
    }
    if (numbers + texts > 0) {
      (numbers > texts ? numeric : textual).add(column);
    }
    if (picking > 0 && (texts > 0 || picking == numbers) && picks.size() < 8) {
      picks.add(column);
    }
    // A nameless total among the first lines should not make names seem optional.
    int filled = numbers + texts;
    alwaysFilled.set(
        column, filled > 0 && 4 * filled >= 3 * (sample.size() - 1) && 2 * filled > sample.size());
    decimalCommas.set(column, commas > 0);
  }

  /** Returns the columns that hold numbers. */
  List<Integer> numeric() {
    return numeric;
  }

  /** Returns the columns that may say how many of each item are picked. */
  List<Integer> picks() {
    return picks;
  }

  /** Returns the lines in which a quick look finds a summary's word, or no name. */
  BitSet suspects() {
    BitSet suspects = new BitSet();
    byte[] text = table.bytes();
    int size = table.size();
    for (int column :
        textual.isEmpty() ? List.of(0) : textual.subList(0, Math.min(3, textual.size()))) {
      boolean names = column == nameColumn();
      for (int line = 0; line < size; line++) {
        int start = table.start(line, column);
        int end = table.end(line, column, start);
        if (start == end ? names : SummaryLabel.mayBeIn(text, start, end)) {
          suspects.set(line);
        }
      }
    }
    return suspects;
  }

  private int nameColumn() {
    for (int column : textual) {
      if (alwaysFilled.get(column)) {
        return column;
      }
    }
    return alwaysFilled.get(0) ? 0 : -1;
  }

  /** Returns the cell of a line that most plainly calls it a summary, or null. */
  @Nullable SummaryLabel label(int line) {
    SummaryLabel best = null;
    for (int column = 0; column < table.headers().size(); column++) {
      int start = table.start(line, column);
      if (SummaryLabel.mayBeIn(table.bytes(), start, table.end(line, column, start))) {
        SummaryLabel label = SummaryLabel.of(table.cell(line, column), column, headerWords);
        best = best == null || (label != null && label.alone() && !best.alone()) ? label : best;
      }
    }
    return best;
  }

  /** Returns whether a line lacks the name that the others have, and has no other text. */
  boolean isNameless(int line) {
    int column = nameColumn();
    return column >= 0
        && (isEmpty(line, column) || isRelation(line, column))
        && !isDescribed(line, column);
  }

  /** Returns whether a line has text beside its label, as an item has a team or a category. */
  boolean isDescribed(int line, int labelColumn) {
    for (int column : textual) {
      if (column != labelColumn
          && alwaysFilled.get(column)
          && !NO_CATEGORY.contains(ItemTable.key(table.cell(line, column)))
          && !isRelation(line, column)
          && !picks.contains(column)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a line lacks a number that the others have. */
  boolean lacksNumber(int line) {
    for (int column : numeric) {
      if (alwaysFilled.get(column) && Double.isNaN(value(line, column))) {
        return true;
      }
    }
    return false;
  }

  boolean hasNumber(int line) {
    for (int column : numeric) {
      if (!Double.isNaN(value(line, column))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a line holds a sign such as "<=", as the column before a Solver's limits. */
  boolean hasRelation(int line) {
    for (int column : numeric) {
      if (isRelation(line, column)) {
        return true;
      }
    }
    return false;
  }

  private boolean isRelation(int line, int column) {
    return RELATIONS.contains(table.cell(line, column));
  }

  private boolean isEmpty(int line, int column) {
    int start = table.start(line, column);
    return table.end(line, column, start) == start;
  }

  /** Returns how many of an item a column of {@link #picks} takes. */
  double picked(int line, int column) {
    double value = value(line, column);
    return !Double.isNaN(value)
        ? value
        : TICKS.contains(ItemTable.key(table.cell(line, column))) ? 1 : 0;
  }

  /** Returns a cell's number, or NaN. These doubles only find summaries; no model gets them. */
  double value(int line, int column) {
    byte[] text = table.bytes();
    int start = table.start(line, column);
    int end = table.end(line, column, start);
    int first = start < end && text[start] == '-' ? start + 1 : start;
    double digits = 0;
    double unit = 0;
    for (int at = first; at < end; at++) {
      if (text[at] >= '0' && text[at] <= '9') {
        digits = 10 * digits + (text[at] - '0');
        unit *= 10;
      } else if (text[at] == (decimalCommas.get(column) ? ',' : '.') && unit == 0) {
        unit = 1;
      } else {
        return dressed(table.cell(line, column), decimalCommas.get(column));
      }
    }
    return first == end ? Double.NaN : (first > start ? -digits : digits) / Math.max(1, unit);
  }

  private static double dressed(String cell, boolean comma) {
    ShownNumber shown = ShownNumber.isNumber(cell) ? ShownNumber.of(cell) : null;
    if (shown == null) {
      return Double.NaN;
    }
    String plain =
        shown.withPoint() == null || (comma && shown.withComma() != null)
            ? shown.withComma()
            : shown.withPoint();
    return plain == null ? Double.NaN : Double.parseDouble(plain);
  }
}
