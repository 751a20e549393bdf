package kpc.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import kpc.model.Diagnostic;
import kpc.model.KpcException;
import kpc.model.Location;
import kpc.text.Limits;
import kpc.text.Source;

/** The cells of a sheet as ranges of one array, with one byte between each cell and the next. */
final class Grid {
  /** Turns a cell into its place in the user's file. */
  interface Places {
    Location locate(Grid grid, int row, int column);
  }

  private final Places places;
  private final char delimiter;
  private final BitSet typed = new BitSet();
  private final BitSet sumsColumn = new BitSet();
  private final BitSet sumsRow = new BitSet();
  private boolean isTurned;
  private byte[] text;

  /** Cell k lies between the offsets at k and at k + 1. */
  private int[] borders;

  private int[] firstCells;
  private int[] lines;
  private int cells;
  private int rows;

  /**
   * Starts an empty grid.
   *
   * @param text the text that {@link #endCell} cuts up, or room for what {@link #add} copies
   * @param delimiter what separates the cells in the file, or 0 for a workbook
   */
  Grid(byte[] text, char delimiter, int expectedRows, int expectedCells, Places places) {
    this.text = text;
    this.delimiter = delimiter;
    this.places = places;
    borders = new int[expectedCells + 8];
    borders[0] = -1;
    firstCells = new int[expectedRows + 8];
    lines = new int[firstCells.length];
  }

  void endCell(int at) {
    if (++cells == borders.length) {
      borders = Arrays.copyOf(borders, cells + cells / 2);
    }
    borders[cells] = at;
  }

  /** Adds a cell. A typed one is a number in a workbook, and so owes nothing to any locale. */
  void add(String cell, boolean isTyped) {
    byte[] bytes = cell.getBytes(UTF_8);
    int from = borders[cells] + 1;
    long needed = from + 1L + bytes.length;
    if (needed > Limits.INPUT_BYTES) {
      throw new KpcException(
          "the table holds more than 2 GB, which is the limit", "leave out the unused columns");
    }
    if (needed > text.length) {
      text = Arrays.copyOf(text, (int) Math.min(Limits.INPUT_BYTES, 2 * needed));
    }
    System.arraycopy(bytes, 0, text, from, bytes.length);
    if (isTyped) {
      typed.set(cells);
    }
    endCell(from + bytes.length);
  }

  /** Marks the cell added last as a formula over other cells of its column, or of its row. */
  void markFormula(boolean overColumn, boolean overRow) {
    sumsColumn.set(cells - 1, overColumn);
    sumsRow.set(cells - 1, overRow);
  }

  /** Returns whether a formula in a row sums up other cells of its column. */
  boolean hasColumnFormula(int row) {
    return !sumsColumn.get(firstCells[row], firstCells[row + 1]).isEmpty();
  }

  boolean hasFormulas() {
    return !sumsColumn.isEmpty();
  }

  /** Returns a grid whose columns are these rows, and whose rows are a range of the columns. */
  Grid turned(List<Integer> oldRows, int from, int to) {
    Grid turned =
        new Grid(
            new byte[0],
            delimiter,
            to - from,
            0,
            (grid, row, column) ->
                locate(oldRows.get(Math.min(column, oldRows.size() - 1)), from + row));
    turned.isTurned = true;
    for (int column = from; column < to; column++) {
      for (int row : oldRows) {
        turned.add(text(row, column), isTyped(row, column));
        turned.markFormula(column < width(row) && sumsRow.get(index(row, column)), false);
      }
      turned.endRow(column + 1);
    }
    return turned;
  }

  boolean isTurned() {
    return isTurned;
  }

  /** Returns a cell's number, counted through all rows. */
  int index(int row, int column) {
    return firstCells[row] + column;
  }

  void endRow(int line) {
    lines[rows] = line;
    if (++rows == firstCells.length) {
      firstCells = Arrays.copyOf(firstCells, rows + rows / 2);
      lines = Arrays.copyOf(lines, firstCells.length);
    }
    firstCells[rows] = cells;
  }

  /** Returns how many bytes the cells take, with one between each and the next. */
  int length() {
    return borders[cells] + 1;
  }

  byte[] bytes() {
    return text;
  }

  char delimiter() {
    return delimiter;
  }

  int rows() {
    return rows;
  }

  int line(int row) {
    return lines[row];
  }

  /** Returns how many cells a row has, the empty ones included. */
  int width(int row) {
    return firstCells[row + 1] - firstCells[row];
  }

  /** Returns where a cell starts, after its padding. A cell that a short row lacks is empty. */
  int start(int row, int column) {
    int cell = firstCells[row] + column;
    if (cell >= firstCells[row + 1]) {
      return 0;
    }
    int at = borders[cell] + 1;
    while (at < borders[cell + 1] && text[at] <= ' ' && padding(at) > 0) {
      at += padding(at);
    }
    return at;
  }

  /** Returns where the cell that has this {@link #start} ends, before its padding. */
  int end(int row, int column, int start) {
    int cell = firstCells[row] + column;
    int end = cell < firstCells[row + 1] ? borders[cell + 1] : start;
    while (end > start && text[end - 1] <= ' ') {
      int last = end - 1;
      while ((text[last] & 0xC0) == 0x80) {
        last--;
      }
      if (padding(last) == 0) {
        break;
      }
      end = last;
    }
    return end;
  }

  private int padding(int at) {
    return text[at] == '\n' ? 1 : Source.blank(text, at);
  }

  String text(int row, int column) {
    int start = start(row, column);
    return new String(text, start, end(row, column, start) - start, UTF_8);
  }

  boolean isEmpty(int row, int column) {
    return column >= width(row) || start(row, column) == borders[firstCells[row] + column + 1];
  }

  boolean isTyped(int row, int column) {
    return column < width(row) && typed.get(firstCells[row] + column);
  }

  /** Returns the first column from {@code from} on that holds something, or -1. */
  int nextFilled(int row, int from) {
    for (int column = from; column < width(row); column++) {
      if (!isEmpty(row, column)) {
        return column;
      }
    }
    return -1;
  }

  /** Returns how many cells of a row hold something. */
  int filled(int row) {
    int count = 0;
    for (int column = 0; column < width(row); column++) {
      count += isEmpty(row, column) ? 0 : 1;
    }
    return count;
  }

  /** Returns the first rows from {@code first} on that hold something, up to so many. */
  List<Integer> filledRows(int first, int most) {
    List<Integer> filled = new ArrayList<>();
    for (int row = first; row < rows && filled.size() < most; row++) {
      if (nextFilled(row, 0) >= 0) {
        filled.add(row);
      }
    }
    return filled;
  }

  /** Returns whether a column has numbers in most of these rows. */
  boolean mostlyNumbers(List<Integer> someRows, int column) {
    int numbers = 0;
    for (int row : someRows) {
      numbers += ShownNumber.isNumber(text(row, column)) ? 1 : 0;
    }
    return 2 * numbers > someRows.size();
  }

  Diagnostic error(int row, int column, String message, String hint) {
    return Diagnostic.of(message).at(locate(row, column)).withHint(hint);
  }

  Location locate(int row, int column) {
    return places.locate(this, row, column);
  }

  /** Returns a column's name in a spreadsheet: A to Z, then AA. */
  static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }
}
