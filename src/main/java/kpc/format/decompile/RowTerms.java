package kpc.format.decompile;

import java.math.BigDecimal;
import kpc.model.Column;
import kpc.model.ColumnBuilder;

/** The items that a row lists, in rising order, with their coefficients, written zeros included. */
record RowTerms(int[] items, Column values) {
  static void copy(Column from, int index, ColumnBuilder into) {
    if (from.isWide()) {
      into.add(from.get(index));
    } else {
      into.add(from.unscaled(index), from.scale());
    }
  }

  RowTerms negate() {
    return new RowTerms(items, values.negate());
  }

  /** Returns whether some coefficient has this sign. */
  boolean has(int sign) {
    for (int term = 0; term < items.length; term++) {
      if (sign
          == (values.isWide() ? values.get(term).signum() : Long.signum(values.unscaled(term)))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether there are terms, and each is 1. A written zero makes a row a knapsack's. */
  boolean allOnes() {
    for (int term = 1; term < items.length; term++) {
      if (values.compare(0, term) != 0) {
        return false;
      }
    }
    return items.length > 0 && values.get(0).compareTo(BigDecimal.ONE) == 0;
  }

  /** Returns a coefficient for each of so many items. */
  Column spread(int size) {
    if (items.length == size) {
      return values;
    }
    ColumnBuilder column = new ColumnBuilder(items.length);
    for (int term = 0; term < items.length; term++) {
      copy(values, term, column.repeat(BigDecimal.ZERO, items[term] - column.size()));
    }
    return column.repeat(BigDecimal.ZERO, size - column.size()).build();
  }
}
