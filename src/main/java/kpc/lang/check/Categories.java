package kpc.lang.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import kpc.lang.syntax.Labels;
import kpc.table.ItemTable;
import kpc.text.Numerals;

/**
 * A column as text: its different values in the order in which they first stand, and for each line
 * the number of its value. Conditions and {@code per} then compare numbers, not strings.
 */
record Categories(String name, List<String> values, IntUnaryOperator codes) {
  /** The code of an empty cell, or of a lone dash. */
  static final int EMPTY = -1;

  static Categories of(String name, int size, IntFunction<String> cells) {
    ValueCodes known = new ValueCodes();
    int[] codes = new int[size];
    for (int line = 0; line < size; line++) {
      codes[line] = known.of(cells.apply(line));
    }
    return new Categories(name, known.values(), line -> codes[line]);
  }

  static boolean isEmpty(String cell) {
    return cell.isEmpty() || Labels.isDash(cell);
  }

  /** Cuts the list in a cell, such as "RB/FLEX" or "fuel, pot". */
  static List<String> listIn(String cell) {
    List<String> parts = new ArrayList<>();
    for (String part : cell.split("[/,;|]", -1)) {
      String word = ItemTable.oneLine(part).strip();
      if (!isEmpty(word)) {
        parts.add(word);
      }
    }
    return parts;
  }

  int code(int line) {
    return codes.applyAsInt(line);
  }

  String text(int line) {
    return code(line) == EMPTY ? "" : values.get(code(line));
  }

  /** Returns the values that a text names: those spelled just so, or else in any letter case. */
  BitSet named(String text, boolean inLists) {
    BitSet exact = new BitSet();
    BitSet loose = new BitSet();
    String usual = ItemTable.normalized(text);
    String key = ItemTable.key(text);
    Optional<BigDecimal> number = Numerals.parse(text);
    for (int code = 0; code < values.size(); code++) {
      List<String> words = new ArrayList<>(inLists ? listIn(values.get(code)) : List.of());
      words.add(values.get(code));
      for (String word : words) {
        if (ItemTable.normalized(word).equals(usual)) {
          exact.set(code);
        } else if (ItemTable.key(word).equals(key)
            || (number.isPresent() && number.equals(Numerals.parse(word)))) {
          loose.set(code);
        }
      }
    }
    return exact.isEmpty() ? loose : exact;
  }
}
