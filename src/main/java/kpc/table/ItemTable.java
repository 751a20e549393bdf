package kpc.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kpc.model.Column;
import kpc.model.Location;
import kpc.model.Names;
import kpc.text.Errors;

/** Items as lines under a header. A column is decoded only if the model uses it. */
public interface ItemTable {
  /** Returns the columns' names; a column that holds nothing has an empty one. */
  List<String> headers();

  /** Returns the number of items. */
  int size();

  /** Returns the numbers of each of these columns, noting an error for each cell that is none. */
  Map<Integer, Column> numbers(List<Integer> columns, Errors errors);

  /** Returns a column's cells as text. */
  Names names(int column);

  /** Returns one cell as text. */
  String cell(int item, int column);

  /** Returns whether a cell is spelled as the one above it, without making a string of either. */
  boolean repeats(int item, int column);

  /** Returns a cell's place, which is slow. */
  Location locate(int item, int column);

  /** Returns a table of only these lines, which shares this one's text. */
  ItemTable keep(BitSet lines);

  /** Returns whether the table is a spreadsheet's, and so may have a spreadsheet's habits. */
  boolean isSheet();

  /** Returns the columns that answer to a name. */
  default List<Integer> columnsNamed(String name) {
    String key = key(name);
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < headers().size(); column++) {
      if (key(headers().get(column)).equals(key)) {
        columns.add(column);
      }
    }
    return columns;
  }

  /** Returns the form in which names are compared when letter case does not matter. */
  static String key(String name) {
    return normalized(name).toLowerCase(Locale.ROOT);
  }

  /** Returns a name without what the eye misses: kinds of blank, accent and apostrophe. */
  static String normalized(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < ' ' || name.charAt(i) > '~' || name.startsWith("  ", i)) {
        return Normalizer.normalize(oneLine(name), Normalizer.Form.NFC).replace('’', '\'');
      }
    }
    return name;
  }

  /** Returns a text with one plain blank for each run of blanks and line breaks. */
  static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Z}]+", " ");
  }
}
