package kpc.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kpc.text.Printable;
import kpc.text.Quotes;
import kpc.text.ReadLog;

/** Chooses the column that names the items, where the model does not say. */
public final class ItemNames {
  /** How many lines are searched for a repeated name. */
  private static final int SAMPLE = 2000;

  private static final Set<String> IDS = Set.of("id", "no", "nr", "number", "#", "sku", "code");

  private ItemNames() {}

  /**
   * Returns the column that names the items, or -1. That is the first column of text, unless it
   * repeats its values and there is a column called Name.
   *
   * @param used the columns whose numbers the model uses
   * @param groupColumn the column that names the groups, or -1
   */
  public static int column(ItemTable table, Set<Integer> used, int groupColumn, ReadLog log) {
    if (!table.isSheet()) {
      return -1;
    }
    int first = -1;
    int named = -1;
    int id = -1;
    for (int column = table.headers().size() - 1; column >= 0; column--) {
      if (column != groupColumn && !used.contains(column)) {
        List<String> words =
            List.of(
                SummaryLabel.words(ItemTable.key(table.headers().get(column)).replace(".", "")));
        if (isText(table, column)) {
          first = column;
          boolean better =
              words.size() == 1 || named < 0 || !table.columnsNamed("name").contains(named);
          named =
              words.contains("name")
                      && better
                      && (words.size() == 1 || repeat(table, column, -1) < 0)
                  ? column
                  : named;
        } else if (IDS.contains(words.get(words.size() - 1))) {
          id = column;
        }
      }
    }
    if (first < 0) {
      if (id >= 0) {
        log.note(
            "the items have no names; to name them by their numbers, add: " + itemsBy(table, id));
      }
      return -1;
    }
    int chosen = named >= 0 && repeat(table, first, -1) >= 0 ? named : first;
    noteRepeat(table, chosen, groupColumn, id, log);
    return chosen;
  }

  private static void noteRepeat(
      ItemTable table, int column, int groupColumn, int id, ReadLog log) {
    int item = repeat(table, column, groupColumn);
    if (item < 0) {
      return;
    }
    int other = id;
    for (int each = table.headers().size() - 1; each > column; each--) {
      other = isText(table, each) && repeat(table, each, -1) < 0 ? each : other;
    }
    log.note(
        "the column '"
            + table.headers().get(column)
            + "' names the items, but has '"
            + Printable.of(ShownNumber.shortened(table.cell(item, column)))
            + "' more than once; to name them by another, add: "
            + (other < 0 ? "items by COLUMN" : itemsBy(table, other)));
  }

  private static String itemsBy(ItemTable table, int column) {
    return "items by " + Quotes.spelled(table.headers().get(column));
  }

  /** Returns the first item whose name an earlier one of its group has, or -1. */
  private static int repeat(ItemTable table, int column, int groupColumn) {
    Set<String> seen = new HashSet<>();
    for (int item = 0; item < Math.min(table.size(), SAMPLE); item++) {
      String name = table.cell(item, column);
      if (!name.isEmpty()
          && !seen.add(groupColumn < 0 ? name : name + "\n" + table.cell(item, groupColumn))) {
        return item;
      }
    }
    return -1;
  }

  private static boolean isText(ItemTable table, int column) {
    for (int item = 0; item < Math.min(table.size(), 20); item++) {
      String cell = table.cell(item, column);
      if (ShownNumber.isNumber(cell) || isDateOrEmpty(cell)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isDateOrEmpty(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if ("0123456789 :./T-".indexOf(cell.charAt(i)) < 0) {
        return false;
      }
    }
    return !cell.equals("T");
  }
}
