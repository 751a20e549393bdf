package kpc.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns a sheet whose items run across the columns, as in the models of Excel's Solver. */
final class Transposition {
  /** How many columns on the left may hold the rows' names. */
  private static final int MARGIN = 10;

  private static final int RAGGED = 20;

  private Transposition() {}

  /** Returns the sheet turned, if the model's words stand down a column and not in the header. */
  static Optional<Grid> of(Grid grid, int first, Header header, Wanted wanted) {
    Set<String> words = wanted.sure().isEmpty() ? wanted.perhaps() : wanted.sure();
    int best = -1;
    int most = inHeader(grid, header, words);
    if (most == words.size() || (most > 0 && wanted.sure().isEmpty())) {
      return Optional.empty();
    }
    List<Integer> rows = grid.filledRows(first, Header.SAMPLE);
    for (int column = 0; column < MARGIN; column++) {
      int found = inColumn(grid, rows, column, words);
      best = found > most ? column : best;
      most = Math.max(most, found);
    }
    return best < 0 ? Optional.empty() : turned(grid, first, best);
  }

  private static int inHeader(Grid grid, Header header, Set<String> words) {
    if (words.size() == 1 && isRowOfNumbers(grid, header, words)) {
      return 0;
    }
    Set<String> found = header.keys(grid);
    found.retainAll(words);
    return found.size();
  }

  /** In "Value,5,3" above "Weight,3,2", the first row only seems to be a header. */
  private static boolean isRowOfNumbers(Grid grid, Header header, Set<String> words) {
    if (header.row() < 0) {
      return false;
    }
    int column = grid.nextFilled(header.row(), 0);
    return startsNumbers(grid, header.row(), column)
        && words.contains(Units.without(ItemTable.key(grid.text(header.row(), column))))
        && !grid.mostlyNumbers(grid.filledRows(header.body(), Header.SAMPLE), column);
  }

  private static int inColumn(Grid grid, List<Integer> rows, int column, Set<String> words) {
    Set<String> found = new HashSet<>();
    boolean anyNumbers = false;
    for (int row : rows) {
      String key = ItemTable.key(grid.text(row, column));
      String word = words.contains(key) ? key : Units.without(key);
      if (words.contains(word)) {
        found.add(word);
        anyNumbers |= startsNumbers(grid, row, column);
      }
    }
    return anyNumbers ? found.size() : 0;
  }

  /** A unit may stand between a row's name and its numbers. */
  private static boolean startsNumbers(Grid grid, int row, int column) {
    int next = grid.nextFilled(row, column + 1);
    return next >= 0
        && (ShownNumber.isNumber(grid.text(row, next))
            || ShownNumber.isNumber(grid.text(row, next + 1)));
  }

  /** A row with a single cell is a title, and becomes no column. */
  private static Optional<Grid> turned(Grid grid, int first, int labels) {
    List<Integer> rows = new ArrayList<>();
    int width = 0;
    long cells = 0;
    for (int row : grid.filledRows(first, grid.rows())) {
      if (grid.nextFilled(row, labels + 1) >= 0 && grid.filled(row) > 1) {
        rows.add(row);
        width = Math.max(width, grid.width(row));
        cells += grid.width(row);
      }
    }
    // Turning fills every row up to the longest, and rows as ragged as that are no table.
    boolean isRagged = (long) width * rows.size() > RAGGED * cells;
    return isRagged ? Optional.empty() : Optional.of(grid.turned(rows, labels, width));
  }
}
