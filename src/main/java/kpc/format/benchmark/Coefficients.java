package kpc.format.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import kpc.model.Column;
import kpc.model.ColumnBuilder;

/** Collects the numbers of one letter of a pattern. Each further number of an item opens a row. */
final class Coefficients {
  private final List<ColumnBuilder> rows = new ArrayList<>();
  private final BitSet acrossGroups = new BitSet();
  private int[] seen = new int[0];

  /**
   * Returns the row that takes an item's next number.
   *
   * @param across whether the file gives the first item of every group, then the second, and so on
   */
  ColumnBuilder next(int item, boolean across) {
    if (item >= seen.length) {
      seen = Arrays.copyOf(seen, item + item / 2 + 8);
    }
    int row = seen[item]++;
    if (row == rows.size()) {
      rows.add(new ColumnBuilder(row == 0 ? 0 : rows.get(0).size()));
      acrossGroups.set(row, across);
    }
    return rows.get(row);
  }

  /** Returns the rows, each in the order of the items. */
  List<Column> build(int groups) {
    List<Column> columns = new ArrayList<>();
    for (ColumnBuilder row : rows) {
      Column column = row.build();
      if (acrossGroups.get(columns.size())) {
        int[] places = new int[column.size()];
        Arrays.setAll(places, at -> at % groups * (places.length / groups) + at / groups);
        column = column.moved(places, places.length);
      }
      columns.add(column);
    }
    return columns;
  }
}
