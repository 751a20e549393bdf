package kpc.search.portfolio;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kpc.model.Column;
import kpc.model.Model;
import kpc.model.Row;

/** How many rows a model has, and how many of them leave out most of its items. */
final class RowPattern {
  /** A row is sparse if fewer than one in so many of the items are in it. */
  private static final int SPARSE = 3;

  private static final int MOST_SPARSE_ROWS = 10;
  private static final int MOST_ROWS = 100;

  /** A row is short if it has no more items than this. Rules between items make such rows. */
  private static final int SHORT = 12;

  private static final int MOST_SHORT_ROWS = 20;

  /** Rows whose first so many weights are the same, for other items, are taken for twins. */
  private static final int PREFIX = 6;

  private final BitSet longRows = new BitSet();
  private int rows;
  private int sparseRows;
  private boolean twins;

  RowPattern(Model model) {
    Map<Long, Integer> firstItems = new HashMap<>();
    for (List<Row> some : List.of(model.knapsacks(), model.demands())) {
      for (Row row : some) {
        Column weights = row.weights();
        int entries = entries(weights, Math.max(SHORT + 1, model.size() / 2 + 1));
        sparseRows += entries < model.size() / SPARSE ? 1 : 0;
        longRows.set(rows++, entries > SHORT);
        long print = entries >= PREFIX && entries <= model.size() / 2 ? fingerprint(weights) : 0;
        Integer first = print == 0 ? null : firstItems.put(print, weights.nextNonZero(0));
        twins |= first != null && first != weights.nextNonZero(0);
      }
    }
  }

  private static int entries(Column weights, int most) {
    int entries = 0;
    for (int item = weights.nextNonZero(0);
        item < weights.size() && entries < most;
        item = weights.nextNonZero(item + 1)) {
      entries++;
    }
    return entries;
  }

  /** Returns 0 if the first weights are all alike, as they are in any row that counts. */
  private static long fingerprint(Column weights) {
    int first = weights.nextNonZero(0);
    long print = 0;
    boolean varied = false;
    for (int i = 0, item = first; i < PREFIX; i++, item = weights.nextNonZero(item + 1)) {
      print = 1_000_003 * print + weights.get(item).hashCode();
      varied |= weights.compare(item, first) != 0;
    }
    return varied ? print : 0;
  }

  /**
   * Returns whether the model is unlike the classic knapsack problems: it has many rows, many
   * sparse ones, or twins, which copies of the items for several knapsacks make.
   */
  boolean isSparse() {
    return rows > MOST_ROWS || sparseRows > MOST_SPARSE_ROWS || twins;
  }

  boolean hasManyShortRows() {
    return rows - longRows.cardinality() > Math.max(MOST_SHORT_ROWS, 2 * longRows.cardinality());
  }

  /** Returns the rows that are not short: the knapsack rows count first, and then the demands. */
  BitSet longRows() {
    return (BitSet) longRows.clone();
  }
}
