package kpc.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a sheet's table begins, below any title.
 *
 * @param row the header's row, or -1 if the table has none
 * @param body the row from which on everything is an item
 * @param fits whether the header has all the names that the model asks for
 * @param hits how many of the model's other words name columns of numbers
 */
record Header(int row, int body, boolean fits, int hits) {
  /** How many rows are looked at. */
  static final int SAMPLE = 100;

  /** Finds the header among the rows from {@code first} on, of which one at least is not empty. */
  static Header find(Grid grid, int first, Wanted wanted) {
    List<Integer> rows = grid.filledRows(first, SAMPLE);
    int usual = usualWidth(grid, rows);
    Header named = byNames(grid, rows, usual, wanted);
    if (named != null) {
      return named;
    }
    int top = 0;
    while (2 * span(grid, rows, top) <= usual) {
      top++;
    }
    if (namesColumns(grid, rows.subList(top, rows.size()))) {
      return new Header(rows.get(top), rows.get(top) + 1, wanted.sure().isEmpty(), 0);
    }
    int body = 0;
    while (body < top && isTitle(grid, rows.get(body), rows.get(top))) {
      body++;
    }
    int start = rows.get(body);
    return new Header(-1, start, letters(grid, start).containsAll(wanted.sure()), 0);
  }

  /** Takes the first row for the header. */
  static Header firstRow(Grid grid, Wanted wanted) {
    boolean fits = keys(grid, 0).containsAll(wanted.sure());
    return new Header(0, 1, fits, hits(grid, grid.filledRows(0, SAMPLE), 0, wanted));
  }

  /** Returns the first of the rows that have all sure names and the most of the others. */
  private static @Nullable Header byNames(Grid grid, List<Integer> rows, int usual, Wanted wanted) {
    Set<String> names = new HashSet<>();
    for (String name : wanted.sure()) {
      if (!Wanted.isLetter(name)) {
        names.add(name);
      }
    }
    Header best = null;
    for (int i = 0; i < rows.size() && (best == null || best.hits < wanted.perhaps().size()); i++) {
      Set<String> cells = keys(grid, rows.get(i));
      boolean fits =
          names.isEmpty()
              ? cells.containsAll(wanted.sure()) && !hasNumber(cells)
              : cells.containsAll(names);
      if (fits && span(grid, rows, i) >= Math.min(2, usual)) {
        int hits = hits(grid, rows, i, wanted);
        if (best == null ? hits > 0 || !wanted.sure().isEmpty() : hits > best.hits) {
          best = new Header(rows.get(i), rows.get(i) + 1, true, hits);
        }
      }
    }
    return best;
  }

  private static boolean hasNumber(Set<String> cells) {
    for (String cell : cells) {
      if (ShownNumber.isNumber(cell)) {
        return true;
      }
    }
    return false;
  }

  /** An item's name or a text value stands above more text, and so is not counted. */
  private static int hits(Grid grid, List<Integer> rows, int i, Wanted wanted) {
    int hits = 0;
    for (int column = 0; i < rows.size() && column < grid.width(rows.get(i)); column++) {
      String key = ItemTable.key(grid.text(rows.get(i), column));
      if ((wanted.perhaps().contains(key) || wanted.perhaps().contains(Units.without(key)))
          && grid.mostlyNumbers(rows.subList(i + 1, rows.size()), column)) {
        hits++;
      }
    }
    return hits;
  }

  /** Returns the names that the table's columns answer to. */
  Set<String> keys(Grid grid) {
    Set<String> keys = letters(grid, row < 0 ? body : row);
    for (int column = 0; row >= 0 && column < grid.width(row); column++) {
      if (!grid.isEmpty(row, column)) {
        keys.remove(ItemTable.key(Grid.letter(column)));
      }
    }
    if (row >= 0) {
      keys.addAll(keys(grid, row));
    }
    return keys;
  }

  private static Set<String> letters(Grid grid, int row) {
    Set<String> letters = new HashSet<>();
    for (int column = 0; column < grid.width(row); column++) {
      letters.add(ItemTable.key(Grid.letter(column)));
    }
    return letters;
  }

  private static int usualWidth(Grid grid, List<Integer> rows) {
    int[] widths = new int[rows.size()];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = grid.filled(rows.get(i));
    }
    Arrays.sort(widths);
    return widths[widths.length / 2];
  }

  /** Counts a row's cells, and with them the empty one above a data frame's index. */
  private static int span(Grid grid, List<Integer> rows, int i) {
    boolean index =
        i + 1 < rows.size() && grid.isEmpty(rows.get(i), 0) && !grid.isEmpty(rows.get(i + 1), 0);
    return grid.filled(rows.get(i)) + (index ? 1 : 0);
  }

  private static Set<String> keys(Grid grid, int row) {
    Set<String> keys = new HashSet<>();
    for (int column = 0; column < grid.width(row); column++) {
      String key = ItemTable.key(grid.text(row, column));
      keys.add(key);
      keys.add(Units.without(key));
    }
    return keys;
  }

  /** A header has no numbers, or text above numbers, or is a data frame's ",0,1,2". */
  private static boolean namesColumns(Grid grid, List<Integer> rows) {
    int top = rows.get(0);
    boolean anyNumber = false;
    boolean countsUp = grid.isEmpty(top, 0) && rows.size() > 1 && !grid.isEmpty(rows.get(1), 0);
    for (int column = 0; column < grid.width(top); column++) {
      String cell = grid.text(top, column);
      countsUp &= column == 0 || cell.equals(Integer.toString(column - 1));
      if (ShownNumber.isNumber(cell)) {
        anyNumber = true;
      } else if (!cell.isEmpty() && grid.mostlyNumbers(rows.subList(1, rows.size()), column)) {
        return true;
      }
    }
    return countsUp || !anyNumber;
  }

  /** With no header to go by, a line that might be an item without its numbers is no title. */
  private static boolean isTitle(Grid grid, int row, int firstItem) {
    int column = grid.nextFilled(row, 0);
    return grid.filled(row) == 1
        && ShownNumber.of(grid.text(row, column)) == null
        && (ShownNumber.of(grid.text(firstItem, column)) != null
            || (grid.delimiter() != 0 && grid.width(row) == 1)
            || grid.line(row + 1) > grid.line(row) + 1
            || grid.nextFilled(row + 1, 0) < 0);
  }
}
