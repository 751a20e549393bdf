package kpc.lang.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kpc.table.ItemTable;

/**
 * Numbers the different values of a column in the order in which they first stand. Spellings that
 * the eye cannot tell apart are one value.
 */
final class ValueCodes {
  private final Map<String, Integer> known = new HashMap<>();
  private final List<String> values = new ArrayList<>();

  /** Returns a cell's number, or {@link Categories#EMPTY}. */
  int of(String cell) {
    Integer code = known.get(cell);
    if (code == null) {
      String usual = ItemTable.normalized(cell);
      code = Categories.isEmpty(cell) ? Categories.EMPTY : known.getOrDefault(usual, values.size());
      known.put(cell, code);
      known.put(usual, code);
      if (code == values.size()) {
        values.add(cell);
      }
    }
    return code;
  }

  /** Returns the values so far, each as it was first spelled. */
  List<String> values() {
    return values;
  }
}
