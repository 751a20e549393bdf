package kpc.search.tree;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Reoptimises a node by the dual simplex with long steps: the ratio test passes over each option
 * that can become its group's key outright (Fourer, "Notes on the dual simplex method", 1994; for
 * groups, the walk along the hull of Sinha and Zoltners, 1979). Its tolerances affect only speed.
 */
final class DualSimplex {
  private static final double FEASIBLE = 1e-9;
  private static final double LEAST_PIVOT = 1e-9;
  private static final int NONE = -1;
  private static final int PRUNED = -2;

  /** From this many entries on, one pivot takes long enough to look at the clock. */
  private static final int LARGE = 100_000;

  private final Subproblem problem;
  private final int rows;
  private final SafeBound safeBound;
  private final BooleanSupplier stop;
  private final Breakpoints breakpoints;
  private final int[] candidates;

  /** The columns that the ratio test has passed, one at most for each group. */
  private final int[] passed;

  private int passes;

  /** For each group, its place in {@link #passed}, and the first of its columns in the test. */
  private final int[] places;

  private final int[] heads;
  private final int[] links;
  private final int[] listed;
  private final double[] shares;

  /** The steps done so far. */
  long work;

  DualSimplex(Subproblem problem, BooleanSupplier stop) {
    this.problem = problem;
    this.stop = stop;
    rows = problem.rows;
    safeBound = new SafeBound(problem);
    breakpoints = new Breakpoints(problem.groups + rows);
    candidates = new int[problem.groups + rows + 1];
    passed = new int[problem.groups];
    int groups = problem.binary ? 0 : problem.groups;
    places = new int[groups];
    heads = new int[groups];
    listed = new int[groups];
    shares = new double[groups];
    links = new int[problem.binary ? 0 : problem.size()];
    Arrays.fill(places, NONE);
    Arrays.fill(heads, NONE);
  }

  /** Prices a node, and returns false if it is proven to have no solution with the wanted gain. */
  boolean solve(Node node, double wanted) {
    Tableau tableau = node.tableau;
    long entries = (tableau.size + 10L) * (rows + 8);
    work += 2 * entries + problem.groups / 8 + 100;
    // Any prices give a bound, so a simplex that stalls or is stopped may simply leave off.
    for (int left = 200 + 30 * rows; left > 0; left--) {
      int row = problem.binary ? leavingRow(tableau) : leavingRowOfGroups(tableau);
      if (row == NONE || (entries > LARGE && stop.getAsBoolean())) {
        break;
      }
      int entering = enteringColumn(node, row, wanted);
      if (entering == PRUNED) {
        return false;
      }
      if (entering == NONE) {
        break;
      }
      flipPassed(tableau);
      work += (tableau.pivot(row, entering) + 10L) * (rows + 4) + 4L * tableau.size;
    }
    safeBound.price(node);
    return !(node.ceiling < wanted);
  }

  /** Returns the row that is furthest out of its bounds, turned so that it has to go to zero. */
  private int leavingRow(Tableau tableau) {
    int worst = NONE;
    long most = Double.doubleToRawLongBits(FEASIBLE);
    for (int row = 0; row < rows; row++) {
      double value = tableau.values[row];
      long below = Double.doubleToRawLongBits(-value);
      long above = Double.doubleToRawLongBits(value - tableau.uppers[row]);
      // One of the two at most is positive, and positive doubles are in the order of their bits.
      long excess = (below & ~(below >> 63)) | (above & ~(above >> 63));
      long more = (most - excess) >> 63;
      most += (excess - most) & more;
      worst += (row - worst) & (int) more;
    }
    if (worst != NONE && tableau.values[worst] > 1 && tableau.isOpen(worst)) {
      tableau.swapKey(worst);
    }
    return worst;
  }

  /** A key is negative if the basic options of its group add up to more than 1. */
  private int leavingRowOfGroups(Tableau tableau) {
    for (int row = 0; row < rows; row++) {
      if (tableau.isOpen(row)) {
        shares[problem.groupOf[tableau.basis[row]]] += tableau.values[row];
      }
    }
    int worst = NONE;
    boolean key = false;
    double most = FEASIBLE;
    for (int row = 0; row < rows; row++) {
      double value = tableau.values[row];
      double excess = tableau.uppers[row] == 0 ? Math.abs(value) : -value;
      double keyExcess = 0;
      if (tableau.isOpen(row)) {
        int group = problem.groupOf[tableau.basis[row]];
        keyExcess = shares[group] - 1;
        shares[group] = 0;
      }
      if (excess > most || keyExcess > most) {
        key = keyExcess > excess;
        most = key ? keyExcess : excess;
        worst = row;
      }
    }
    if (key) {
      tableau.swapKey(worst);
    }
    return worst;
  }

  /** The ratio test. It ends early where the objective falls below what is wanted. */
  private int enteringColumn(Node node, int row, double wanted) {
    Tableau tableau = node.tableau;
    double sign = tableau.values[row] < 0 ? -1 : 1;
    double excess = sign * tableau.values[row];
    double gap = tableau.values[rows] - wanted;
    int lists = collect(node, row, sign);
    double step = 0;
    int entering = NONE;
    while (entering == NONE && !breakpoints.isEmpty()) {
      int column = breakpoints.take();
      gap -= excess * (breakpoints.ratio() - step);
      step = breakpoints.ratio();
      double relief = sign * tableau.columns[column][row];
      if (!problem.binary && column >= tableau.slacks) {
        relief -= sign * passedEntry(tableau, tableau.group(column), row);
      }
      if (gap < 0 || relief >= excess - FEASIBLE || !pass(tableau, column, row, sign)) {
        entering = column;
      } else {
        excess -= relief;
      }
    }
    for (int list = 0; list < lists; list++) {
      heads[listed[list]] = NONE;
      places[listed[list]] = NONE;
    }
    if (entering == NONE) {
      // The row cannot be mended, so the bound falls without end along this ray.
      step += (2 * Math.abs(gap) + 1 + 1e3 * problem.negligible) / excess;
    }
    boolean hopeless = entering == NONE || gap < 0;
    return hopeless && safeBound.after(node, row, sign * step) < wanted ? PRUNED : entering;
  }

  /** Gathers the columns that can mend a row, and returns how many groups have a list of them. */
  private int collect(Node node, int row, double sign) {
    Tableau tableau = node.tableau;
    breakpoints.clear();
    passes = 0;
    int frozen = node.count == Node.Count.EXACT ? ~problem.countRow : Integer.MIN_VALUE;
    int singles = problem.binary ? tableau.size : tableau.slacks;
    int count = 0;
    for (int j = 0; j < singles; j++) {
      // Half of the columns pass this test, so a branch would be mispredicted all the time.
      candidates[count] = j;
      count +=
          (int) (Double.doubleToRawLongBits(LEAST_PIVOT - sign * tableau.columns[j][row]) >>> 63);
    }
    for (int i = 0; i < count; i++) {
      double[] column = tableau.columns[candidates[i]];
      if (tableau.variables[candidates[i]] != frozen) {
        breakpoints.add(candidates[i], ratio(column[rows], sign * column[row]));
      }
    }
    return problem.binary ? 0 : collectGroups(tableau, row, sign);
  }

  private int collectGroups(Tableau tableau, int row, double sign) {
    int lists = 0;
    for (int j = tableau.slacks; j < tableau.size; j++) {
      if (sign * tableau.columns[j][row] > LEAST_PIVOT) {
        int group = tableau.group(j);
        if (heads[group] == NONE) {
          listed[lists++] = group;
        }
        links[j] = heads[group];
        heads[group] = j;
      }
    }
    for (int list = 0; list < lists; list++) {
      addNext(tableau, listed[list], row, sign);
    }
    return lists;
  }

  /** Adds the option that is the next to overtake the best of its group as the step grows. */
  private void addNext(Tableau tableau, int group, int row, double sign) {
    double entryBefore = passedEntry(tableau, group, row);
    double costBefore = passedEntry(tableau, group, rows);
    int next = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int j = heads[group]; j != NONE; j = links[j]) {
      double[] column = tableau.columns[j];
      double entry = sign * (column[row] - entryBefore);
      if (entry > LEAST_PIVOT && ratio(column[rows] - costBefore, entry) < least) {
        least = ratio(column[rows] - costBefore, entry);
        next = j;
      }
    }
    if (next != NONE) {
      breakpoints.add(next, least);
    }
  }

  /** Of the columns that cost nothing, this puts the one with the largest pivot first. */
  private double ratio(double cost, double entry) {
    return (Math.abs(cost) + problem.negligible) / entry;
  }

  private double passedEntry(Tableau tableau, int group, int row) {
    return places[group] == NONE ? 0 : tableau.columns[passed[places[group]]][row];
  }

  /** Notes a column as its group's next key, and returns false if it cannot be that. */
  private boolean pass(Tableau tableau, int column, int row, double sign) {
    if (column < tableau.slacks) {
      return false;
    }
    if (problem.binary) {
      passed[passes++] = column;
      return true;
    }
    int group = tableau.group(column);
    for (int other = 0; other < rows; other++) {
      if (tableau.isOpen(other) && problem.groupOf[tableau.basis[other]] == group) {
        return false;
      }
    }
    if (places[group] == NONE) {
      places[group] = passes++;
    }
    passed[places[group]] = column;
    addNext(tableau, group, row, sign);
    return true;
  }

  private void flipPassed(Tableau tableau) {
    if (!problem.binary && passes > 0) {
      rebaseGroups(tableau);
    }
    for (int i = 0; i < passes; i++) {
      tableau.flip(passed[i]);
    }
  }

  private void rebaseGroups(Tableau tableau) {
    for (int i = 0; i < passes; i++) {
      heads[tableau.group(passed[i])] = passed[i];
    }
    for (int j = tableau.slacks; j < tableau.size; j++) {
      int key = heads[tableau.group(j)];
      if (key != NONE && key != j) {
        Tableau.subtract(tableau.columns[j], 1, tableau.columns[key]);
      }
    }
    for (int i = 0; i < passes; i++) {
      heads[tableau.group(passed[i])] = NONE;
    }
  }
}
