package kpc.format.decompile;

import java.math.BigDecimal;
import java.util.Arrays;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import org.jspecify.annotations.Nullable;

/** A row or the objective as a file gives it: terms in any order, and up to two bounds. */
final class LinearSum {
  /** The name, or the empty string. */
  final String name;

  BigDecimal constant = BigDecimal.ZERO;
  @Nullable BigDecimal lower;
  @Nullable BigDecimal upper;

  private final ColumnBuilder coefficients = new ColumnBuilder(2);
  private int[] variables = new int[2];
  private int size;
  private @Nullable Column built;

  LinearSum(String name) {
    this.name = name;
  }

  /** Begins a term, whose coefficient the caller then adds to what this returns. */
  ColumnBuilder term(int variable) {
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
    }
    variables[size++] = variable;
    return coefficients;
  }

  boolean endsWith(int variable) {
    return size > 0 && variables[size - 1] == variable;
  }

  /** Returns the number of terms. */
  int size() {
    return size;
  }

  /** Returns the first term from {@code from} on that is not zero, or {@link #size}. */
  int nextTerm(int from) {
    return values().nextNonZero(from);
  }

  int variable(int term) {
    return variables[term];
  }

  BigDecimal coefficient(int term) {
    return values().get(term);
  }

  boolean isEquation() {
    return lower != null && upper != null && lower.compareTo(upper) == 0;
  }

  private Column values() {
    if (built == null) {
      built = coefficients.build();
    }
    return built;
  }

  /**
   * Restates the terms over items, once: fixed variables and shifts join the constant, and repeats
   * are summed.
   */
  RowTerms overItems(int[] itemOf, ProgramVariables all, GeneralIntegers integers) {
    Column values = values();
    long[] order = new long[size];
    int count = 0;
    for (int term = 0; term < size; term++) {
      int item = itemOf[variables[term]];
      if (item >= 0) {
        order[count++] = (long) item << 32 | term;
        long shift = integers.shift(variables[term]);
        if (shift > 0) {
          constant = constant.subtract(values.get(term).multiply(BigDecimal.valueOf(shift)));
        }
      } else {
        constant = constant.add(values.get(term).multiply(all.fixedValue(variables[term])));
      }
    }
    variables = new int[0];
    built = null;
    Arrays.sort(order, 0, count);
    int[] items = new int[count];
    ColumnBuilder merged = new ColumnBuilder(count);
    for (int at = 0; at < count; at++) {
      int item = (int) (order[at] >>> 32);
      items[merged.size()] = item;
      if (at + 1 < count && order[at + 1] >>> 32 == item) {
        BigDecimal sum = values.get((int) order[at]);
        while (at + 1 < count && order[at + 1] >>> 32 == item) {
          sum = sum.add(values.get((int) order[++at]));
        }
        merged.add(sum);
      } else {
        RowTerms.copy(values, (int) order[at], merged);
      }
    }
    return new RowTerms(Arrays.copyOf(items, merged.size()), merged.build());
  }
}
