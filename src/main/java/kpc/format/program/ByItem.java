package kpc.format.program;

import java.util.List;
import kpc.model.Column;
import kpc.model.Row;

/** The rows in which each item has a weight that is not zero: MPS is written column by column. */
final class ByItem {
  private final int[] ends;
  private final int[] rows;

  ByItem(List<Row> matrix, int items) {
    ends = new int[items + 1];
    for (Row row : matrix) {
      Column weights = row.weights();
      for (int item = weights.nextNonZero(0); item < items; item = weights.nextNonZero(item + 1)) {
        ends[item + 1]++;
      }
    }
    for (int item = 0; item < items; item++) {
      ends[item + 1] = Math.addExact(ends[item + 1], ends[item]);
    }
    rows = new int[ends[items]];
    // Filling moves each item's start up to its end.
    for (int row = 0; row < matrix.size(); row++) {
      Column weights = matrix.get(row).weights();
      for (int item = weights.nextNonZero(0); item < items; item = weights.nextNonZero(item + 1)) {
        rows[ends[item]++] = row;
      }
    }
  }

  int start(int item) {
    return item == 0 ? 0 : ends[item - 1];
  }

  int end(int item) {
    return ends[item];
  }

  int row(int entry) {
    return rows[entry];
  }
}
