package kpc.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kpc.model.Column;
import kpc.model.Diagnostic;
import kpc.model.Location;
import kpc.text.Errors;
import kpc.text.ReadLog;

/**
 * Keeps a table's totals from becoming items. A last line that says it is a total, and is one, is
 * left out with a note. A line that shows only some of the signs is put to the user.
 */
public final class SummaryLines {
  private static final Set<String> WORDS =
      Set.of(
          ("total totals subtotal subtotals sum sums average summe gesamt gesamtsumme insgesamt"
                  + " zwischensumme totale totaal totalt totaux totales somme suma summa soma razem"
                  + " celkem toplam yhteensä итого всего сумма 合计 合計 总计 總計 합계 σ ∑")
              .split(" "));

  private static final String HINT =
      "delete the line; if it is an item, give it another name or move it up";

  private ItemTable table;
  private final List<Integer> used;
  private final Errors errors;
  private final ReadLog log;

  private SummaryLines(ItemTable table, List<Integer> used, Errors errors, ReadLog log) {
    this.table = table;
    this.used = used;
    this.errors = errors;
    this.log = log;
  }

  /**
   * Returns the lines to leave out.
   *
   * @param skipped the lines that the user drops, which are evidence but get no note or error
   */
  public static BitSet find(ItemTable table, BitSet skipped, Errors errors, ReadLog log) {
    List<Integer> numeric = new ArrayList<>();
    for (int column = 0; table.size() > 0 && column < table.headers().size(); column++) {
      if (TableFiles.isNumber(table.cell(0, column))) {
        numeric.add(column);
      }
    }
    SummaryLines lines =
        skipped.isEmpty()
            ? new SummaryLines(table, numeric, errors, log)
            : new SummaryLines(table, numeric, new Errors(), new ReadLog());
    lines.dropTotal();
    BitSet found = new BitSet();
    found.set(lines.table.size(), table.size());
    return found;
  }

  private void dropTotal() {
    Errors found = new Errors();
    Map<Integer, Column> numbers = table.numbers(used, found);
    int last = table.size() - 1;
    if (last > 0 && !used.isEmpty()) {
      int label = label(last, false);
      boolean sums = matches(numbers, last, 0, last) >= (label >= 0 ? 0 : 1);
      if (label >= 0
          && (sums || (table.isSheet() && label(last, true) >= 0 && !table.repeats(last, label)))) {
        Location place = table.locate(last, label);
        String name = "'" + table.cell(last, label) + "'";
        BitSet others = new BitSet();
        others.set(0, last);
        table = table.keep(others);
        found = new Errors();
        numbers = table.numbers(used, found);
        if (sums) {
          log.note(lineOf(place) + name + " is a total, and is left out");
        } else if (!found.any()) {
          refuse(place, name + " looks like a total, but is not the sum of the lines above");
        }
      } else if (sums && last > 1 && !found.any()) {
        unlabelled(numbers, last);
      }
      if (!found.any() && table.isSheet()) {
        within(numbers);
      }
    }
  }

  /** A few small numbers may add up by chance, so that alone is no reason to refuse. */
  private void unlabelled(Map<Integer, Column> numbers, int last) {
    Location place = table.locate(last, used.get(0));
    boolean sure = isNameless(last) || (last > 2 && matches(numbers, last, 0, last) > 1);
    if (sure && table.isSheet()) {
      refuse(place, "this line is the sum of the lines above, and so looks like a total");
    } else {
      log.note(lineOf(place) + "the last line is the sum of the others, but is an item");
    }
  }

  /** Finds a total on top, the first subtotal, or a total that other lines follow. */
  private void within(Map<Integer, Column> numbers) {
    Column first = numbers.values().iterator().next();
    int size = table.size();
    int total = label(0, false) >= 0 && matches(numbers, 0, 1, size) > 0 ? 0 : -1;
    double sum = 0;
    for (int item = 0; item < size - 1 && total < 0; item++) {
      double value = roughly(first, item);
      if (isNear(value, sum, item, first)
          && value != 0
          && (label(item, false) >= 0 || (item > 1 && isNameless(item)))
          && matches(numbers, item, 0, item) > 0) {
        total = item;
      }
      sum += value;
    }
    if (total >= 0) {
      refuse(
          table.locate(total, Math.max(0, label(total, false))),
          "this line is the sum of other lines, and so looks like a total");
    }
  }

  /** Returns in how many columns a line is the sum of a range, or -1 if in any it is not. */
  private int matches(Map<Integer, Column> numbers, int item, int from, int to) {
    int count = 0;
    for (Map.Entry<Integer, Column> entry : numbers.entrySet()) {
      Column column = entry.getValue();
      double sum = 0;
      for (int other = from; other < to; other++) {
        sum += roughly(column, other);
      }
      if (isNear(roughly(column, item), sum, to - from, column)) {
        count += sum == 0 ? 0 : 1;
      } else if (!table.cell(item, entry.getKey()).isEmpty()) {
        return -1;
      }
    }
    return count;
  }

  /** In units of the column's last place. These doubles only find totals; no model gets them. */
  private static double roughly(Column column, int item) {
    return column.isWide() ? column.get(item).doubleValue() : (double) column.unscaled(item);
  }

  /** A spreadsheet rounds each line for show, but adds the numbers as they were. */
  private static boolean isNear(double value, double sum, int lines, Column column) {
    double rounding = column.isWide() ? 0 : Math.min(lines / 2.0, Math.abs(sum) / 200);
    return Math.abs(value - sum) <= rounding + Math.abs(sum) * 1e-12;
  }

  /** Returns the column in which a line has a word for a total, alone or not, or -1. */
  private int label(int item, boolean alone) {
    for (int column = 0; column < table.headers().size(); column++) {
      String text = ItemTable.key(table.cell(item, column));
      int words = 0;
      boolean found = false;
      for (int from = 0, to = 0; from < text.length(); from = ++to) {
        while (to < text.length() && " :.,-_()*".indexOf(text.charAt(to)) < 0) {
          to++;
        }
        String word = text.substring(from, to);
        found |= WORDS.contains(word);
        words += word.isEmpty() || word.equals("grand") ? 0 : 1;
      }
      if (found && (words == 1 || !alone)) {
        return column;
      }
    }
    return -1;
  }

  private boolean isNameless(int item) {
    for (int column = 0; column < table.headers().size(); column++) {
      if (!used.contains(column)
          && !table.cell(0, column).isEmpty()
          && !table.cell(item - 1, column).isEmpty()) {
        return table.cell(item, column).isEmpty();
      }
    }
    return false;
  }

  private static String lineOf(Location place) {
    return place.file() + ":" + place.line() + ": ";
  }

  private void refuse(Location place, String message) {
    errors.add(() -> Diagnostic.of(message).at(place).withHint(HINT));
  }
}
