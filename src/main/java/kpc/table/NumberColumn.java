package kpc.table;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.text.Errors;
import kpc.text.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * Decodes one column of a sheet. Whether 1,234 is above or below two is settled by the cells that
 * can be read in only one way, such as 0,5 or 1,234.5, and is never guessed.
 */
final class NumberColumn {
  /** What cells say about the decimal mark; sets of these are bit masks. */
  private static final int POINT = 1;

  private static final int COMMA = 2;
  private static final int OPEN_POINT = 4;
  private static final int OPEN_COMMA = 8;

  /** No text has this character, so only whole numbers are plain with it. */
  private static final char NO_MARK = 0;

  private final Grid grid;
  private final int[] rows;
  private final int size;
  private final int column;
  private final String name;
  private final ColumnBuilder numbers;
  private int evidence;

  /** The first row that shows the decimal mark, which the rest must follow. */
  private int witness = -1;

  private String currency = "";

  /** Takes the whole numbers that the column starts with, and looks over the rest. */
  NumberColumn(Grid grid, int[] rows, int size, int column, String name) {
    this.grid = grid;
    this.rows = rows;
    this.size = size;
    this.column = column;
    this.name = name;
    numbers = new ColumnBuilder(size);
    int item = 0;
    while (item < size && addPlain(rows[item], NO_MARK)) {
      item++;
    }
    for (; item < size && witness < 0; item++) {
      evidence |= evidence(rows[item]);
      witness = mark() != 0 ? rows[item] : -1;
    }
  }

  /** Returns the decimal mark that this column shows, as a mask to combine with others'. */
  int mark() {
    return evidence & (POINT | COMMA);
  }

  private boolean addPlain(int row, char mark) {
    int start = grid.start(row, column);
    int end = grid.end(row, column, start);
    return Numerals.addPlain(grid.bytes(), start, end, mark, numbers);
  }

  private int evidence(int row) {
    ShownNumber figure = grid.isTyped(row, column) ? null : ShownNumber.of(grid.text(row, column));
    if (figure == null) {
      return 0;
    }
    if (figure.isAmbiguous()) {
      return grid.text(row, column).contains(",") ? OPEN_COMMA : OPEN_POINT;
    }
    return figure.withComma() == null ? POINT : figure.withPoint() == null ? COMMA : 0;
  }

  /**
   * Finishes the column.
   *
   * @param marks those that the table's used columns show
   * @param gaps takes the items whose cells are no numbers, in place of the errors
   */
  Column decode(int marks, @Nullable BitSet gaps, Errors errors) {
    int mark = mark() != 0 ? mark() : likely(marks);
    char plain = mark == POINT ? '.' : mark == COMMA ? ',' : NO_MARK;
    for (int item = numbers.size(); item < size; item++) {
      int row = rows[item];
      if (!addPlain(row, grid.isTyped(row, column) ? '.' : plain)) {
        Errors refusal = gaps == null ? errors : Errors.unshown();
        numbers.add(slowly(row, mark, refusal));
        if (gaps != null && refusal.any()) {
          gaps.set(item);
        }
      }
    }
    return numbers.build();
  }

  /**
   * Returns a row whose point was taken for a decimal mark though it may mark thousands, or -1. A
   * program that wrote 1.200 for 1.2 would have written 950.000, so 950 beside it is the sign.
   */
  int doubtfulPoint(int marks) {
    if (marks != 0 || evidence != OPEN_POINT || likely(marks) != POINT || grid.delimiter() == ',') {
      return -1;
    }
    int doubtful = -1;
    boolean anyWhole = false;
    for (int item = 0; item < size && (doubtful < 0 || !anyWhole); item++) {
      if (!grid.isTyped(rows[item], column) && grid.text(rows[item], column).contains(".")) {
        doubtful = doubtful < 0 ? rows[item] : doubtful;
      } else {
        anyWhole = true;
      }
    }
    return anyWhole ? doubtful : -1;
  }

  /** Semicolons come from the lands of the decimal comma, so a point there may be either. */
  private int likely(int marks) {
    boolean semicolons = grid.delimiter() == ';';
    if (marks == POINT || (marks == COMMA && (semicolons || (evidence & OPEN_POINT) == 0))) {
      return marks;
    }
    return marks == 0 && !semicolons && evidence == OPEN_POINT ? POINT : 0;
  }

  private BigDecimal slowly(int row, int mark, Errors errors) {
    String cell = grid.text(row, column);
    String shown = "'" + ShownNumber.shortened(cell) + "' in column '" + name + "'";
    ShownNumber figure =
        grid.isTyped(row, column) ? new ShownNumber(cell, cell, "") : ShownNumber.of(cell);
    if (figure == null) {
      return cell.isEmpty()
          ? refuse(
              row,
              "the cell in column '" + name + "' is empty",
              "write 0 if that is meant; if the line is no item, delete it or use 'skip where'",
              errors)
          : refuse(row, shown + " is not a number", hint(cell), errors);
    }
    String plain = mark == COMMA ? figure.withComma() : figure.withPoint();
    if (plain == null) {
      return refuse(
          row,
          shown + " has another decimal mark than '" + grid.text(witness, column) + "' above it",
          "write all numbers of a column in one way",
          errors);
    }
    if (mark == 0 && figure.isAmbiguous()) {
      return refuse(
          row,
          shown + " could be a decimal or a number with thousands",
          "save the table without thousands separators, or with 2 or 4 decimal places",
          errors);
    }
    currency = currency.isEmpty() ? figure.currency() : currency;
    if (!figure.currency().isEmpty() && !figure.currency().equals(currency)) {
      return refuse(
          row,
          shown + " is not in " + currency + ", as the cells above are",
          "convert the column to one currency",
          errors);
    }
    Optional<BigDecimal> number = Numerals.parse(plain);
    if (number.isEmpty()) {
      errors.add(() -> Numerals.fault(plain, shown).at(grid.locate(row, column)));
    }
    return number.orElse(BigDecimal.ZERO);
  }

  private static String hint(String cell) {
    if (cell.endsWith("%")) {
      return "write 5% as 0.05 or as 5, whichever the bound uses";
    }
    if (Numerals.withAsciiMinus(cell).equals("-")) {
      return "write 0 if the dash stands for that";
    }
    if (cell.startsWith("=")) {
      return "the formula has no stored result: open the file in a spreadsheet program and save it";
    }
    return cell.matches("\\(date\\)|\\d{4}-\\d\\d-\\d\\d.*|\\d+:\\d\\d.*")
        ? "this is a date or a time; format it as a number and type it again"
        : "write numbers like 12, -0.5 or 1e6, without units"
            + (cell.matches(".*\\d.*")
                ? ""
                : "; if the line is no item, drop it with 'skip where'");
  }

  private BigDecimal refuse(int row, String message, String hint, Errors errors) {
    errors.add(() -> grid.error(row, column, message, hint));
    return BigDecimal.ZERO;
  }
}
