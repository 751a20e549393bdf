package kpc.format.decompile;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Undoes two habits of modelling tools: a variable's bound written as a row, and a row's range
 * written as a variable. Variables that are 0/1 or fixed already are left as they are.
 */
final class DisguisedBounds {
  private final LinearProgram program;
  private final ProgramVariables variables;
  private final BitSet open = new BitSet();

  private DisguisedBounds(LinearProgram program) {
    this.program = program;
    variables = program.variables;
    for (int id = 0; id < variables.names.size(); id++) {
      if (!variables.isPlainBinary(id) && !variables.isFixed(id) && !variables.isZeroOrOne(id)) {
        open.set(id);
      }
    }
  }

  /** Rewrites a program, and returns the range variables, which no row needs any more. */
  static BitSet undo(LinearProgram program) {
    DisguisedBounds bounds = new DisguisedBounds(program);
    if (bounds.open.isEmpty()) {
      return new BitSet();
    }
    List<LinearSum> rows = List.copyOf(program.rows);
    program.rows.clear();
    for (LinearSum row : rows) {
      if (!bounds.becomesBound(row)) {
        program.rows.add(row);
      }
    }
    return bounds.ranges();
  }

  /** Turns a row such as {@code 2 x <= 5} into a bound, and says whether it was such a row. */
  private boolean becomesBound(LinearSum row) {
    int id = -1;
    BigDecimal factor = BigDecimal.ZERO;
    for (int term = row.nextTerm(0); term < row.size(); term = row.nextTerm(term + 1)) {
      if (id >= 0 && row.variable(term) != id) {
        return false;
      }
      id = row.variable(term);
      factor = factor.add(row.coefficient(term));
    }
    return factor.signum() != 0
        && open.get(id)
        && variables.tighten(
            id, factor, minus(row.lower, row.constant), minus(row.upper, row.constant));
  }

  /** A range variable is continuous, and occurs in one equation and nowhere else. */
  private BitSet ranges() {
    BitSet seen = new BitSet();
    BitSet repeated = new BitSet();
    count(program.objective, seen, repeated);
    for (LinearSum row : program.rows) {
      count(row, seen, repeated);
    }
    BitSet ranges = new BitSet();
    for (LinearSum row : program.rows) {
      for (int term = row.nextTerm(0);
          term < row.size() && row.isEquation();
          term = row.nextTerm(term + 1)) {
        int id = row.variable(term);
        if (open.get(id) && !repeated.get(id) && variables.isInterval(id)) {
          widen(row, row.coefficient(term), id);
          ranges.set(id);
        }
      }
    }
    return ranges;
  }

  private static void count(LinearSum sum, BitSet seen, BitSet repeated) {
    for (int term = sum.nextTerm(0); term < sum.size(); term = sum.nextTerm(term + 1)) {
      (seen.get(sum.variable(term)) ? repeated : seen).set(sum.variable(term));
    }
  }

  /** {@code a.x + f s = b} holds for some s just if a.x lies within b minus the range of f s. */
  private void widen(LinearSum row, BigDecimal factor, int id) {
    BigDecimal most = factor.signum() > 0 ? variables.upper(id) : variables.lower(id);
    BigDecimal least = factor.signum() > 0 ? variables.lower(id) : variables.upper(id);
    row.lower = most == null ? null : minus(row.lower, factor.multiply(most));
    row.upper = least == null ? null : minus(row.upper, factor.multiply(least));
    variables.setLower(id, BigDecimal.ZERO);
    variables.setUpper(id, BigDecimal.ZERO);
  }

  private static @Nullable BigDecimal minus(@Nullable BigDecimal bound, BigDecimal amount) {
    return bound == null ? null : bound.subtract(amount);
  }
}
