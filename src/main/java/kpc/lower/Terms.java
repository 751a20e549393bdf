package kpc.lower;

import java.math.BigDecimal;
import java.util.Arrays;
import kpc.model.Column;
import kpc.model.ColumnBuilder;

/** A linear form in the making: a constant, and coefficients of variables in any order. */
final class Terms {
  private int[] variables = new int[4];
  private BigDecimal[] coefficients = new BigDecimal[4];
  private int size;
  private boolean ascending = true;
  private BigDecimal constant = BigDecimal.ZERO;

  /** Adds one coefficient to the variables from {@code from} up to {@code to}. */
  Terms add(int from, int to, BigDecimal coefficient) {
    for (int variable = from; variable < to; variable++) {
      add(variable, coefficient);
    }
    return this;
  }

  Terms add(int variable, BigDecimal coefficient) {
    if (size == variables.length) {
      variables = Arrays.copyOf(variables, 2 * size);
      coefficients = Arrays.copyOf(coefficients, 2 * size);
    }
    ascending &= size == 0 || variables[size - 1] < variable;
    variables[size] = variable;
    coefficients[size++] = coefficient;
    return this;
  }

  /** Adds a multiple of another form. */
  Terms add(Terms other, BigDecimal factor) {
    boolean plain = factor.compareTo(BigDecimal.ONE) == 0;
    for (int term = 0; term < other.size; term++) {
      add(
          other.variables[term],
          plain ? other.coefficients[term] : other.coefficients[term].multiply(factor));
    }
    return addConstant(other.constant.multiply(factor));
  }

  Terms add(Terms other, long factor) {
    return add(other, BigDecimal.valueOf(factor));
  }

  Terms addConstant(BigDecimal value) {
    constant = constant.add(value);
    return this;
  }

  BigDecimal constant() {
    return constant;
  }

  int size() {
    return size;
  }

  int variable(int term) {
    return variables[term];
  }

  BigDecimal coefficient(int term) {
    return coefficients[term];
  }

  /** Sorts the terms, and leaves one for each variable. */
  Terms merge() {
    if (ascending) {
      return this;
    }
    long[] order = new long[size];
    for (int term = 0; term < size; term++) {
      order[term] = (long) variables[term] << Integer.SIZE | term;
    }
    Arrays.sort(order);
    BigDecimal[] unsorted = coefficients.clone();
    size = 0;
    ascending = true;
    for (long entry : order) {
      int variable = (int) (entry >> Integer.SIZE);
      if (size > 0 && variables[size - 1] == variable) {
        coefficients[size - 1] = coefficients[size - 1].add(unsorted[(int) entry]);
      } else {
        add(variable, unsorted[(int) entry]);
      }
    }
    return this;
  }

  /** Returns the coefficients of so many variables, in time and room that grow with the terms. */
  Column column(int count) {
    merge();
    ColumnBuilder column = new ColumnBuilder(size);
    for (int term = 0; term < size; term++) {
      column.repeat(BigDecimal.ZERO, variables[term] - column.size()).add(coefficients[term]);
    }
    return column.repeat(BigDecimal.ZERO, count - column.size()).build();
  }
}
