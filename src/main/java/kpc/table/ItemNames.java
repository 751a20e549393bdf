package kpc.table;

import java.util.Set;
import kpc.text.ReadLog;

/** Chooses the column that names the items, where the model does not say. */
public final class ItemNames {
  private ItemNames() {}

  /**
   * Returns the column that names the items, or -1.
   *
   * @param used the columns whose numbers the model uses
   * @param groupColumn the column that names the groups, or -1
   */
  public static int column(ItemTable table, Set<Integer> used, int groupColumn, ReadLog log) {
    for (int column = 0; table.isSheet() && column < table.headers().size(); column++) {
      boolean isText = column != groupColumn && !used.contains(column);
      for (int item = 0; isText && item < Math.min(table.size(), 20); item++) {
        String cell = table.cell(item, column);
        isText = !cell.isEmpty() && !TableFiles.isNumber(cell) && !cell.matches("[\\d :./T-]+");
      }
      if (isText) {
        return column;
      }
    }
    return -1;
  }
}
