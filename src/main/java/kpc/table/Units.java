package kpc.table;

import java.util.List;
import java.util.Set;

/** Units of measure, in a column's name or on a line of their own below the header. */
final class Units {
  private static final Set<String> KNOWN =
      Set.of(
          ("% g kg mg µg t lb lbs oz l ml m cm mm km m2 m3 m² m³ s sec min h hrs hours days weeks"
                  + " months years kcal cal kj kw kwh mw kb mb gb tb pcs pts points units eur usd gbp"
                  + " chf jpy euro euros dollars grams k mio million millions")
              .split(" ", -1));

  private static final Set<String> NO_VALUE =
      Set.of("n/a", "na", "nan", "null", "none", "tbd", "unknown", "?", "#n/a");

  private Units() {}

  /** Returns "weight" for the key "weight (kg)" or "cost $", and any other key as it is. */
  static String without(String key) {
    int open =
        key.endsWith(")") ? key.lastIndexOf('(') : key.endsWith("]") ? key.lastIndexOf('[') : -1;
    if (open > 0) {
      return key.substring(0, open).strip();
    }
    for (String joint : List.of(" in ", ", ", " ", "_")) {
      int at = key.lastIndexOf(joint);
      // A single letter after a name more often tells two columns apart, as in "cost_m".
      String unit = at > 0 ? key.substring(at + joint.length()) : "";
      if (isUnit(unit) && (joint.length() > 1 || isPlainlyUnit(unit))) {
        return key.substring(0, at);
      }
    }
    return key;
  }

  private static boolean isPlainlyUnit(String unit) {
    return !unit.equals("min") && (unit.length() > 1 || !Character.isLetter(unit.charAt(0)));
  }

  private static boolean isUnit(String key) {
    return KNOWN.contains(key)
        || key.startsWith("(")
        || key.startsWith("[")
        || (key.length() < 8
            && key.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL));
  }

  /** Returns whether a row gives units for the numbers in the rows below it, and is no item. */
  static boolean areIn(Grid grid, int row, List<Integer> below) {
    boolean any = false;
    boolean anyDash = false;
    boolean allKnown = true;
    boolean hasNames = false;
    for (int column = 0; column < grid.width(row); column++) {
      String key = ItemTable.key(grid.text(row, column));
      if (ShownNumber.isNumber(key) || NO_VALUE.contains(key)) {
        return false;
      }
      if (grid.mostlyNumbers(below, column)) {
        any |= !key.isEmpty() && !key.equals("-");
        anyDash |= key.equals("-");
        allKnown &= key.isEmpty() || key.equals("-") || isUnit(key);
      } else if (List.of("", "-", "unit", "units").contains(key)
          || key.startsWith("(")
          || key.startsWith("[")) {
        hasNames |= !grid.isEmpty(below.get(0), column);
      } else {
        return false;
      }
    }
    return (any || (anyDash && hasNames)) && (allKnown || (hasNames && !hasDigitFirst(grid, row)));
  }

  private static boolean hasDigitFirst(Grid grid, int row) {
    for (int column = 0; column < grid.width(row); column++) {
      if (!grid.isEmpty(row, column) && Character.isDigit(grid.text(row, column).charAt(0))) {
        return true;
      }
    }
    return false;
  }
}
