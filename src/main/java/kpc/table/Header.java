package kpc.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where a sheet's table begins, below any title.
 *
 * @param row the header's row, or -1 if the table has none
 * @param body the row from which on everything is an item
 * @param fits whether the header has all the names that the model asks for
 */
record Header(int row, int body, boolean fits) {
  private static final int SAMPLE = 100;

  /** Finds the header among the rows from {@code first} on, of which one at least is not empty. */
  static Header find(Grid grid, int first, Set<String> wanted) {
    List<Integer> rows = new ArrayList<>();
    for (int row = first; row < grid.rows() && rows.size() < SAMPLE; row++) {
      if (grid.nextFilled(row, 0) >= 0) {
        rows.add(row);
      }
    }
    int usual = usualWidth(grid, rows);
    // A name that may be a column's letter proves nothing: an item may be called B.
    Set<String> names = new HashSet<>();
    Set<String> all = new HashSet<>();
    for (String name : wanted) {
      all.add(ItemTable.key(name));
      if (name.length() > 1 || !Character.isLetter(name.charAt(0))) {
        names.add(ItemTable.key(name));
      }
    }
    for (int i = 0; i < rows.size() && !all.isEmpty(); i++) {
      Set<String> cells = keys(grid, rows.get(i));
      boolean fits =
          names.isEmpty()
              ? cells.containsAll(all) && cells.stream().noneMatch(TableFiles::isNumber)
              : cells.containsAll(names);
      if (fits && span(grid, rows, i) >= Math.min(2, usual)) {
        return new Header(rows.get(i), rows.get(i) + 1, true);
      }
    }
    int top = 0;
    while (2 * span(grid, rows, top) <= usual) {
      top++;
    }
    if (namesColumns(grid, rows.subList(top, rows.size()))) {
      return new Header(rows.get(top), rows.get(top) + 1, all.isEmpty());
    }
    int body = 0;
    while (body < top && isTitle(grid, rows.get(body), rows.get(top))) {
      body++;
    }
    return new Header(-1, rows.get(body), names.isEmpty());
  }

  private static int usualWidth(Grid grid, List<Integer> rows) {
    int[] widths = new int[rows.size()];
    for (int i = 0; i < widths.length; i++) {
      widths[i] = filled(grid, rows.get(i));
    }
    Arrays.sort(widths);
    return widths[widths.length / 2];
  }

  private static int filled(Grid grid, int row) {
    int count = 0;
    for (int column = 0; column < grid.width(row); column++) {
      count += grid.isEmpty(row, column) ? 0 : 1;
    }
    return count;
  }

  /** Counts a row's cells, and with them the empty one above a data frame's index. */
  private static int span(Grid grid, List<Integer> rows, int i) {
    boolean index =
        i + 1 < rows.size() && grid.isEmpty(rows.get(i), 0) && !grid.isEmpty(rows.get(i + 1), 0);
    return filled(grid, rows.get(i)) + (index ? 1 : 0);
  }

  private static Set<String> keys(Grid grid, int row) {
    Set<String> keys = new HashSet<>();
    for (int column = 0; column < grid.width(row); column++) {
      keys.add(ItemTable.key(grid.text(row, column)));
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
      if (ShownNumber.of(cell) != null) {
        anyNumber = true;
      } else if (!cell.isEmpty() && mostlyNumbers(grid, rows.subList(1, rows.size()), column)) {
        return true;
      }
    }
    return countsUp || !anyNumber;
  }

  private static boolean mostlyNumbers(Grid grid, List<Integer> rows, int column) {
    int numbers = 0;
    for (int row : rows) {
      numbers += ShownNumber.of(grid.text(row, column)) != null ? 1 : 0;
    }
    return 2 * numbers > rows.size();
  }

  /** With no header to go by, a line that might be an item without its numbers is no title. */
  private static boolean isTitle(Grid grid, int row, int firstItem) {
    int column = grid.nextFilled(row, 0);
    return filled(grid, row) == 1
        && ShownNumber.of(grid.text(row, column)) == null
        && (ShownNumber.of(grid.text(firstItem, column)) != null
            || (grid.delimiter() != 0 && grid.width(row) == 1)
            || grid.line(row + 1) > grid.line(row) + 1
            || grid.nextFilled(row + 1, 0) < 0);
  }
}
