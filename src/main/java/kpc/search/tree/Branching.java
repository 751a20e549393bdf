package kpc.search.tree;

/**
 * Splits a priced node in two. The child is a copy and is searched first, and the node itself
 * becomes the other part. Any split is right, so everything here is a matter of speed.
 */
final class Branching {
  private static final double WHOLE = 1e-6;

  /** An option whose reduced cost is this share of the gap leaves little room for others. */
  private static final double COSTLY = 0.65;

  /** Each penalty counts as this share of the gap more, so that one of zero does not decide. */
  private static final double FLOOR = 0.05;

  private final Subproblem problem;
  private final int rows;

  /** For each row, how fast one unit of the objective can lower its variable, and raise it. */
  private final double[] falls;

  private final double[] rises;
  private final boolean[] marks;

  Branching(Subproblem problem) {
    this.problem = problem;
    rows = problem.rows;
    falls = new double[rows + 1];
    rises = new double[rows + 1];
    marks = new boolean[problem.binary ? 0 : problem.size()];
  }

  /** Returns whether every basic option is at 0 or 1. */
  static boolean isIntegral(Tableau tableau) {
    for (int row = 0; row < tableau.rows; row++) {
      if (isFractional(tableau, row)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFractional(Tableau tableau, int row) {
    return tableau.isOpen(row) && Math.abs(tableau.values[row] - 0.5) < 0.5 - WHOLE;
  }

  /**
   * Splits a node, and returns false if it has just one solution left.
   *
   * @param costliest the column of the option with the largest reduced cost, or -1
   */
  boolean split(Node node, Node child, double gap, int costliest) {
    Tableau tableau = node.tableau;
    if (node.count == Node.Count.ANY || node.count == Node.Count.ONWARDS) {
      if (splitByCount(node, child)) {
        return true;
      }
      node.count = Node.Count.LOOSE;
    }
    if (costliest >= 0 && tableau.columns[costliest][rows] > COSTLY * gap) {
      splitOff(node, child, costliest, gap);
      return true;
    }
    int row = bestRow(tableau, gap);
    if (row < 0 && costliest >= 0) {
      splitOff(node, child, costliest, gap);
      return true;
    }
    for (int other = 0; row < 0 && other < rows; other++) {
      row = tableau.isOpen(other) ? other : row;
    }
    if (row >= 0) {
      splitAt(node, child, row, gap);
    }
    return row >= 0;
  }

  /** Splits by the number of items taken, and returns false if that would not tighten the LP. */
  static boolean splitByCount(Node node, Node child) {
    Subproblem problem = node.tableau.problem;
    int row = node.tableau.rowOf(~problem.countRow);
    double limit = node.limit();
    if (node.count == Node.Count.ONWARDS) {
      if (row >= 0 || limit <= 0 || limit >= problem.groups) {
        return false;
      }
      child.copy(node, Double.POSITIVE_INFINITY);
      child.count = Node.Count.EXACT;
      node.moveLimit(-node.side);
      divide(node, child, 0.8);
      return true;
    }
    double taken = row < 0 ? -1 : limit - node.tableau.values[row];
    if (!(taken >= 0 && taken < problem.groups)) {
      return false;
    }
    double below = Math.floor(taken + WHOLE);
    child.copy(node, Double.POSITIVE_INFINITY);
    Node fewer = taken - below < 0.5 ? child : node;
    Node more = taken - below < 0.5 ? node : child;
    fewer.moveLimit(below - limit);
    more.turnLimit(row);
    more.moveLimit(below + 1 - limit);
    divide(node, child, 0.5);
    return true;
  }

  /** The child takes a nonbasic option. The node does without it, and so stays priced. */
  private void splitOff(Node node, Node child, int column, double gap) {
    Tableau tableau = node.tableau;
    int option = tableau.variables[column];
    double[] entries = tableau.columns[column];
    tableau.drop(column);
    child.copy(node, gap - entries[rows]);
    child.tableau.take(option, entries);
    if (!problem.binary) {
      child.tableau.close(problem.groupOf[option]);
    }
    double left = gap > 0 ? 1 - entries[rows] / gap : 1;
    divide(node, child, 0.5 * left * left * left * left);
  }

  /** Returns the fractional row with the largest product of its two penalties (Driebeek, 1966). */
  private int bestRow(Tableau tableau, double gap) {
    measureRates(tableau);
    int best = -1;
    double most = -1;
    double floor = FLOOR * Math.min(gap, 1e10 * problem.negligible);
    for (int row = 0; row < rows; row++) {
      if (isFractional(tableau, row)) {
        double score = (down(tableau, row, gap) + floor) * (up(tableau, row, gap) + floor);
        if (score > most) {
          most = score;
          best = row;
        }
      }
    }
    return best;
  }

  private void measureRates(Tableau tableau) {
    for (int row = 0; row <= rows; row++) {
      falls[row] = 0;
      rises[row] = 0;
    }
    for (int j = 0; j < tableau.size; j++) {
      double[] column = tableau.columns[j];
      if (tableau.variables[j] != ~problem.countRow || problem.countRow < 0) {
        widen(column, 1 / (Math.abs(column[rows]) + problem.negligible));
      }
    }
  }

  private void widen(double[] column, double perCost) {
    for (int row = 0; row < column.length; row++) {
      double rate = column[row] * perCost;
      // Unlike Math.max, these need neither a branch nor a test for numbers that are none.
      falls[row] = 0.5 * (falls[row] + rate + Math.abs(falls[row] - rate));
      rises[row] = 0.5 * (rises[row] - rate + Math.abs(rises[row] + rate));
    }
  }

  private double down(Tableau tableau, int row, double gap) {
    return Math.min(gap, tableau.values[row] / falls[row]);
  }

  private double up(Tableau tableau, int row, double gap) {
    return Math.min(gap, (1 - tableau.values[row]) / rises[row]);
  }

  /** Parts a basic option from its key. The child is the side that loses less. */
  private void splitAt(Node node, Node child, int row, double gap) {
    Tableau tableau = node.tableau;
    double down = down(tableau, row, gap);
    double up = up(tableau, row, gap);
    child.copy(node, Double.POSITIVE_INFINITY);
    node.priced = false;
    Tableau with = (up < down ? child : node).tableau;
    Tableau without = (up < down ? node : child).tableau;
    if (problem.binary) {
      with.swapKey(row);
      with.uppers[row] = 0;
      without.uppers[row] = 0;
    } else {
      int group = problem.groupOf[tableau.basis[row]];
      markLikeBasic(tableau, row, group);
      with.restrict(group, marks, true);
      without.restrict(group, marks, false);
    }
    divide(node, child, 0.6);
  }

  /**
   * Halves a group: marks the options that would stand in for a basic one more than for the key.
   */
  private void markLikeBasic(Tableau tableau, int row, int group) {
    marks[tableau.keys[group]] = false;
    for (int other = 0; other < rows; other++) {
      if (tableau.isOpen(other)) {
        marks[tableau.basis[other]] = other == row;
      }
    }
    for (int j = tableau.slacks; j < tableau.size; j++) {
      marks[tableau.variables[j]] = tableau.columns[j][row] > tableau.values[row];
    }
  }

  private static void divide(Node node, Node child, double part) {
    child.share = node.share * part;
    node.share -= child.share;
  }
}
