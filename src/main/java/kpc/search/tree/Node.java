package kpc.search.tree;

/** An open part of the tree: its tableau, its limit on the count of items, and its bounds. */
final class Node {
  /**
   * How far the node is split by the number of items taken. Holding that number fixed tightens the
   * LP sharply (Vasquez and Hao, 2001; Vimont, Boussier and Vasquez, 2008).
   */
  enum Count {
    /** Any number may be taken. */
    ANY,
    /** There is a limit on one side, and the numbers from it outwards are yet to be split off. */
    ONWARDS,
    /** The number equals the limit, so the row's price may have either sign. */
    EXACT,
    /** There is nothing to gain by splitting further. */
    LOOSE
  }

  final Tableau tableau;
  Count count;

  /** 1 if the limit on the count is an upper one, and -1 if it is a lower one. */
  int side = 1;

  /**
   * Whether {@link #bound} and the tableau's reduced costs are proven together: no solution here
   * gains more than the bound less the reduced costs of its options.
   */
  boolean priced;

  double bound;

  /** The least bound proven for this node or one above it. */
  double ceiling = Double.POSITIVE_INFINITY;

  /** A guess at the node's part of the whole tree. */
  double share = 1;

  Node(Subproblem problem) {
    tableau = new Tableau(problem);
    count = problem.countRow < 0 ? Count.LOOSE : Count.ANY;
  }

  static Node root(Subproblem problem) {
    Node root = new Node(problem);
    root.tableau.start();
    return root;
  }

  /** Becomes a copy of another, but for the options whose reduced cost is above a limit. */
  void copy(Node other, double limit) {
    tableau.copy(other.tableau, limit);
    count = other.count;
    side = other.side;
    priced = false;
    ceiling = other.ceiling;
  }

  /** Turns the limit on the count, whose slack is basic in a row, into a lower one. */
  void turnLimit(int row) {
    side = -1;
    tableau.values[row] = -tableau.values[row];
    for (int j = 0; j < tableau.size; j++) {
      tableau.columns[j][row] = -tableau.columns[j][row];
    }
  }

  /** Adds to the limit on the count. */
  void moveLimit(double change) {
    int slack = ~tableau.problem.countRow;
    tableau.room[~slack] += change;
    int row = tableau.rowOf(slack);
    if (row >= 0) {
      tableau.values[row] += side * change;
    }
    for (int j = 0; j < tableau.slacks; j++) {
      if (tableau.variables[j] == slack) {
        Tableau.subtract(tableau.values, -side * change, tableau.columns[j]);
      }
    }
    count = Count.ONWARDS;
    priced = false;
  }

  /** Returns the limit on the count. */
  double limit() {
    return tableau.room[tableau.problem.countRow] + counted(tableau.keys);
  }

  private double counted(int[] taken) {
    double sum = 0;
    for (int option : taken) {
      sum += tableau.problem.weights[option][tableau.problem.countRow];
    }
    return sum;
  }

  /** Returns whether a solution of the subproblem lies in this node. Only the test mode asks. */
  boolean holds(int[] taken) {
    boolean[] open = new boolean[tableau.problem.size()];
    for (int key : tableau.keys) {
      open[key] = true;
    }
    for (int j = tableau.slacks; j < tableau.size; j++) {
      open[tableau.variables[j]] = true;
    }
    for (int row = 0; row < tableau.rows; row++) {
      if (tableau.isOpen(row)) {
        open[tableau.basis[row]] = true;
      }
    }
    for (int option : taken) {
      if (!open[option]) {
        return false;
      }
    }
    double spare = tableau.problem.countRow < 0 ? 0 : side * (limit() - counted(taken));
    return count == Count.EXACT ? spare == 0 : spare >= 0;
  }
}
