package kpc.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kpc.model.Column;
import kpc.model.Location;
import kpc.model.Names;
import kpc.text.Errors;
import kpc.text.ReadLog;
import org.jspecify.annotations.Nullable;

/** Items as lines under a header. A column is decoded only if the model uses it. */
public abstract sealed class ItemTable permits InlineTable, SheetTable {
  private @Nullable Map<String, List<Integer>> columnsByKey;

  /** Returns the columns' names; a column that holds nothing has an empty one. */
  public abstract List<String> headers();

  /** Returns the number of items. */
  public abstract int size();

  /** Returns the numbers of each of these columns, noting an error for each cell that is none. */
  public final Map<Integer, Column> numbers(List<Integer> columns, Errors errors) {
    return numbers(columns, Map.of(), errors);
  }

  /**
   * The same, but a column that has a set in {@code gaps} may have cells that are no numbers. Their
   * lines are added to the set, and they count as 0.
   */
  public abstract Map<Integer, Column> numbers(
      List<Integer> columns, Map<Integer, BitSet> gaps, Errors errors);

  /** Returns a column's cells as text. */
  public abstract Names names(int column);

  /** Returns one cell as text. */
  public abstract String cell(int item, int column);

  /** Returns whether a cell is spelled as the one above it, without making a string of either. */
  public abstract boolean repeats(int item, int column);

  /** Returns a cell's place, which is slow. */
  public abstract Location locate(int item, int column);

  /** Returns a table of only these lines, which shares this one's text. */
  public abstract ItemTable keep(BitSet lines);

  /** Returns whether the table is a spreadsheet's, and so may have a spreadsheet's habits. */
  public abstract boolean isSheet();

  /** Returns the text in which the cells lie, for passes that make no strings. */
  abstract byte[] bytes();

  abstract int start(int item, int column);

  abstract int end(int item, int column, int start);

  /** Returns whether an empty line stands between an item and the one before it. */
  boolean followsGap(int item) {
    return false;
  }

  /** Returns the lines in which a workbook's formula sums up other lines. */
  BitSet formulaLines() {
    return new BitSet();
  }

  /** Returns whether a number such as 1.200 more likely has a decimal comma's thousands. */
  boolean favoursCommas() {
    return false;
  }

  /** Notes something about a cell. */
  void note(int item, int column, String text, ReadLog log) {
    log.note(locate(item, column), text);
  }

  /** Returns the columns that answer to a name. */
  public List<Integer> columnsNamed(String name) {
    if (columnsByKey == null) {
      columnsByKey = new HashMap<>();
      for (int column = 0; column < headers().size(); column++) {
        List<Integer> columns = new ArrayList<>(1);
        List<Integer> earlier = columnsByKey.putIfAbsent(key(headers().get(column)), columns);
        (earlier == null ? columns : earlier).add(column);
      }
    }
    return List.copyOf(columnsByKey.getOrDefault(key(name), List.of()));
  }

  /** Returns the form in which names are compared when letter case does not matter. */
  public static String key(String name) {
    return normalized(name).toLowerCase(Locale.ROOT);
  }

  /** Returns a name without what the eye misses: kinds of blank, accent and apostrophe. */
  public static String normalized(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < ' ' || name.charAt(i) > '~' || name.startsWith("  ", i)) {
        return composed(oneLine(name)).replace('’', '\'');
      }
    }
    return name;
  }

  /** Loading the normaliser slows a small model, and text below the first accent needs none. */
  private static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** Returns a text with one plain blank for each run of blanks and line breaks. */
  public static String oneLine(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~' || text.startsWith("  ", i)) {
        return text.replaceAll("[\\s\\p{Z}]+", " ");
      }
    }
    return text;
  }
}
