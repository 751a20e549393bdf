package kpc.search.tree;

import java.util.Arrays;

/**
 * Proves a node's bound from prices that the simplex proposes, however wrong those are (Neumaier
 * and Shcherbina, "Safe bounds in linear and mixed-integer linear programming", 2004).
 *
 * <p>For any prices {@code y >= 0}, a solution that fits gains at most the keys' gain, plus {@code
 * y . room}, less the reduced costs of its options. These are computed afresh from the subproblem's
 * exact numbers, never from the tableau.
 *
 * <p>Let M be the priced sum of the rows' reaches, S what the n free options with negative reduced
 * costs can save, and u = 2^-53. With m rows, rounding costs at most (m + 1)uM in the priced room,
 * (2m + 4)uM in one solution's reduced costs, 3nuS in adding up the savings, and 16uM in the last
 * additions and in comparing with the gap. The bound is raised by 4u((m + 8)M + nS), which is more.
 * Prices that overflow, or are not numbers, prove nothing.
 */
final class SafeBound {
  private final Subproblem problem;
  private final int rows;
  private final double[] prices;

  /** For each group in use, its key's priced weight, and the most that another option saves. */
  private final double[] keyCosts;

  private final double[] savings;
  private final long[] visits;
  private long visit;

  SafeBound(Subproblem problem) {
    this.problem = problem;
    rows = problem.rows;
    prices = new double[rows + 1];
    int groups = problem.binary ? 0 : problem.groups;
    keyCosts = new double[groups];
    savings = new double[groups];
    visits = new long[groups];
  }

  /** Proves a bound at the tableau's own prices, and puts proven reduced costs in its columns. */
  void price(Node node) {
    readPrices(node, 0, 0);
    double bound = bound(node.tableau, true);
    node.bound = bound < Double.POSITIVE_INFINITY ? bound : Double.POSITIVE_INFINITY;
    node.ceiling = node.bound < node.ceiling ? node.bound : node.ceiling;
    node.priced = true;
  }

  /** Returns the bound at the prices that a step of the dual simplex along a row would reach. */
  double after(Node node, int row, double step) {
    readPrices(node, row, step);
    return bound(node.tableau, false);
  }

  private void readPrices(Node node, int row, double step) {
    Tableau tableau = node.tableau;
    Arrays.fill(prices, 0);
    prices[rows] = 1;
    for (int j = 0; j < tableau.slacks; j++) {
      double[] column = tableau.columns[j];
      setPrice(node, ~tableau.variables[j], column[rows] - step * column[row]);
    }
    if (step != 0 && tableau.basis[row] < 0) {
      setPrice(node, ~tableau.basis[row], -step);
    }
  }

  private void setPrice(Node node, int row, double price) {
    if (row != problem.countRow) {
      prices[row] = price > 0 ? price : 0;
    } else if (price > 0 || node.count == Node.Count.EXACT) {
      prices[row] = node.side * price;
    }
  }

  private double bound(Tableau tableau, boolean store) {
    double bound = 0;
    double magnitude = 0;
    for (int row = 0; row <= rows; row++) {
      bound += prices[row] * tableau.room[row];
      magnitude += Math.abs(prices[row]) * problem.reaches[row];
    }
    if (!(magnitude < 1e100)) {
      return Double.POSITIVE_INFINITY;
    }
    visit++;
    double saved = 0;
    for (int j = tableau.slacks; j < tableau.size; j++) {
      int option = tableau.variables[j];
      double cost = reducedCost(tableau, option);
      saved += saving(option, cost);
      if (store) {
        tableau.columns[j][rows] = positivePart(cost);
      }
    }
    for (int row = 0; row < rows; row++) {
      if (tableau.isOpen(row)) {
        saved += saving(tableau.basis[row], reducedCost(tableau, tableau.basis[row]));
      }
    }
    return bound + saved + 0x1p-51 * ((rows + 8) * magnitude + (rows + tableau.size) * saved);
  }

  private double reducedCost(Tableau tableau, int option) {
    if (problem.binary) {
      return (2 * (option & 1) - 1) * priced(problem.weights[option | 1]);
    }
    int group = problem.groupOf[option];
    if (visits[group] != visit) {
      visits[group] = visit;
      keyCosts[group] = priced(problem.weights[tableau.keys[group]]);
      savings[group] = 0;
    }
    return priced(problem.weights[option]) - keyCosts[group];
  }

  /** Returns how much more an option saves than the best of its group so far. */
  private double saving(int option, double cost) {
    if (problem.binary) {
      return positivePart(-cost);
    }
    int group = problem.groupOf[option];
    double more = positivePart(-cost - savings[group]);
    savings[group] += more;
    return more;
  }

  /** This is exact, and has no branch to mispredict. */
  private static double positivePart(double number) {
    return 0.5 * (number + Math.abs(number));
  }

  private double priced(double[] weights) {
    double sum = 0;
    for (int row = 0; row < weights.length; row++) {
      sum += prices[row] * weights[row];
    }
    return sum;
  }
}
