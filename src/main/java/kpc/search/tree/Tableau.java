package kpc.search.tree;

import java.util.Arrays;

/**
 * The simplex tableau of a node, with a column only for what is still free there.
 *
 * <p>A group needs no row. One of its options is its key, which takes whatever share the others
 * leave (Dantzig and Van Slyke, "Generalized upper bounding techniques", 1967). So every nonbasic
 * variable is at zero, and for a single item a change of key is the usual flip to its other bound.
 *
 * <p>The variable of row i has the value {@code values[i] - sum of columns[j][i] * x[j]}. The entry
 * after the last row is the objective's, so in a column it is the reduced cost. A variable is an
 * option's number, or {@code ~row} for a row's slack.
 */
final class Tableau {
  final Subproblem problem;
  final int rows;

  /** The slacks' columns come first. Arrays beyond {@link #size} are kept for reuse. */
  double[][] columns = new double[0][];

  int[] variables = new int[0];
  int slacks;
  int size;

  final double[] values;
  final int[] basis;

  /** Each basic variable's upper bound: none for a slack, 1 for an option, 0 once it is banned. */
  final double[] uppers;

  final int[] keys;

  /** What each row has to spare if every group takes its key, and then the gain. It is exact. */
  final double[] room;

  Tableau(Subproblem problem) {
    this.problem = problem;
    rows = problem.rows;
    values = new double[rows + 1];
    basis = new int[rows];
    uppers = new double[rows];
    keys = new int[problem.groups];
    room = new double[rows + 1];
  }

  /** Starts from the slack basis with each group's best gain as its key, which is dual feasible. */
  void start() {
    reserve(problem.size() - problem.groups);
    System.arraycopy(problem.capacities, 0, room, 0, rows + 1);
    double[][] weights = problem.weights;
    for (int group = 0; group < keys.length; group++) {
      int key = problem.starts[group];
      for (int option = key + 1; option < problem.starts[group + 1]; option++) {
        key = weights[option][rows] < weights[key][rows] ? option : key;
      }
      keys[group] = key;
      subtract(room, 1, weights[key]);
      for (int option = problem.starts[group]; option < problem.starts[group + 1]; option++) {
        if (option != key) {
          System.arraycopy(weights[option], 0, columns[size], 0, rows + 1);
          subtract(columns[size], 1, weights[key]);
          variables[size++] = option;
        }
      }
    }
    System.arraycopy(room, 0, values, 0, rows + 1);
    for (int row = 0; row < rows; row++) {
      basis[row] = ~row;
      uppers[row] = Double.POSITIVE_INFINITY;
    }
  }

  /** Becomes a copy of another, but for the options whose reduced cost is above a limit. */
  void copy(Tableau other, double limit) {
    reserve(other.size);
    int kept = 0;
    for (int j = 0; j < other.size; j++) {
      double[] column = other.columns[j];
      if (!(column[rows] > limit) || j < other.slacks) {
        System.arraycopy(column, 0, columns[kept], 0, column.length);
        variables[kept++] = other.variables[j];
      }
    }
    size = kept;
    slacks = other.slacks;
    System.arraycopy(other.values, 0, values, 0, values.length);
    System.arraycopy(other.basis, 0, basis, 0, basis.length);
    System.arraycopy(other.uppers, 0, uppers, 0, uppers.length);
    System.arraycopy(other.keys, 0, keys, 0, keys.length);
    System.arraycopy(other.room, 0, room, 0, room.length);
  }

  private void reserve(int count) {
    int had = columns.length;
    if (had < count) {
      columns = Arrays.copyOf(columns, count);
      variables = new int[count];
      for (int j = had; j < count; j++) {
        columns[j] = new double[rows + 1];
      }
    }
  }

  /** Returns about how much memory the tableau holds. */
  long bytes() {
    return columns.length * (8L * rows + 32) + 4L * keys.length + 28L * rows + 200;
  }

  /** Returns whether a row's variable is an option that may still be taken. */
  boolean isOpen(int row) {
    return uppers[row] == 1;
  }

  /** Returns the group of a column's option. */
  int group(int column) {
    return problem.groupOf[variables[column]];
  }

  /** Returns the row in which a variable is basic, or -1. */
  int rowOf(int variable) {
    int row = rows - 1;
    while (row >= 0 && basis[row] != variable) {
      row--;
    }
    return row;
  }

  /** Returns each group's key, or its basic option if that has more than half. */
  int[] rounded() {
    int[] taken = keys.clone();
    for (int row = 0; row < rows; row++) {
      if (isOpen(row) && values[row] > 0.5) {
        taken[problem.groupOf[basis[row]]] = basis[row];
      }
    }
    return taken;
  }

  /**
   * Exchanges a row's variable, which goes to zero, for a column's. Returns how many columns have
   * changed, which with sparse rows is few.
   */
  int pivot(int row, int entering) {
    double[] pivot = columns[entering];
    double inverse = 1 / pivot[row];
    // With this entry at zero, the loop passes over the entering column too.
    pivot[row] = 0;
    eliminate(values, row, inverse, pivot);
    int changed = 0;
    for (int j = 0; j < size; j++) {
      if (columns[j][row] != 0) {
        eliminate(columns[j], row, inverse, pivot);
        changed++;
      }
    }
    scale(pivot, -inverse);
    pivot[row] = inverse;
    exchange(row, entering);
    return changed;
  }

  private static void eliminate(double[] column, int row, double inverse, double[] pivot) {
    double factor = column[row] * inverse;
    subtract(column, factor, pivot);
    column[row] = factor;
  }

  private void exchange(int row, int entering) {
    int leaving = basis[row];
    boolean banned = uppers[row] == 0;
    basis[row] = variables[entering];
    uppers[row] = entering < slacks ? Double.POSITIVE_INFINITY : 1;
    variables[entering] = leaving;
    int place = entering;
    if (leaving < 0 && entering >= slacks) {
      swap(entering, slacks++);
    } else if (leaving >= 0 && entering < slacks) {
      place = --slacks;
      swap(entering, place);
    }
    if (banned) {
      drop(place);
    }
  }

  /** Rules out a column's option. The last column takes its place. */
  void drop(int column) {
    swap(column, --size);
  }

  private void swap(int one, int other) {
    double[] column = columns[one];
    columns[one] = columns[other];
    columns[other] = column;
    int variable = variables[one];
    variables[one] = variables[other];
    variables[other] = variable;
  }

  /**
   * Makes a column's option the key of a group with no open basic option, and gives the column to
   * the old key. The caller must first subtract it from the group's other columns.
   */
  void flip(int column) {
    subtract(values, 1, columns[column]);
    scale(columns[column], -1);
    variables[column] = rekey(variables[column]);
  }

  /** Takes an option for good, given its column. The rest of its group must be ruled out. */
  void take(int option, double[] column) {
    subtract(values, 1, column);
    rekey(option);
  }

  /** Makes a row's option the key of its group, and gives the row to the old key. */
  void swapKey(int row) {
    int group = problem.groupOf[basis[row]];
    values[row] = 1 - values[row];
    for (int j = 0; j < size; j++) {
      columns[j][row] = -columns[j][row];
    }
    if (!problem.binary) {
      addRestOfGroup(row, group);
    }
    basis[row] = rekey(basis[row]);
  }

  private void addRestOfGroup(int row, int group) {
    for (int other = 0; other < rows; other++) {
      if (other != row && isOpen(other) && problem.groupOf[basis[other]] == group) {
        values[row] -= values[other];
        for (int j = 0; j < size; j++) {
          columns[j][row] -= columns[j][other];
        }
      }
    }
    for (int j = slacks; j < size; j++) {
      if (group(j) == group) {
        columns[j][row] += 1;
      }
    }
  }

  /** Returns the key that an option replaces. */
  private int rekey(int option) {
    int group = problem.groupOf[option];
    int old = keys[group];
    keys[group] = option;
    double[] leaving = problem.weights[old];
    double[] coming = problem.weights[option];
    for (int i = 0; i < room.length; i++) {
      room[i] += leaving[i] - coming[i];
    }
    return old;
  }

  /** Rules out the options of a group whose mark is not the wanted one. One at least must stay. */
  void restrict(int group, boolean[] marks, boolean wanted) {
    for (int row = 0; row < rows; row++) {
      if (isOpen(row) && problem.groupOf[basis[row]] == group) {
        if (marks[keys[group]] != wanted && marks[basis[row]] == wanted) {
          swapKey(row);
        }
        uppers[row] = marks[basis[row]] == wanted ? 1 : 0;
      }
    }
    for (int j = size - 1; j >= slacks; j--) {
      if (group(j) == group && marks[variables[j]] != wanted) {
        drop(j);
      }
    }
    if (marks[keys[group]] != wanted) {
      dropKey(group);
    }
  }

  /** The cheapest option becomes the key, which leaves no reduced cost negative. */
  private void dropKey(int group) {
    int cheapest = -1;
    for (int j = slacks; j < size; j++) {
      if (group(j) == group && (cheapest < 0 || columns[j][rows] < columns[cheapest][rows])) {
        cheapest = j;
      }
    }
    for (int j = slacks; j < size; j++) {
      if (group(j) == group && j != cheapest) {
        subtract(columns[j], 1, columns[cheapest]);
      }
    }
    take(variables[cheapest], columns[cheapest]);
    drop(cheapest);
  }

  /** Rules out every option of a group but its key. */
  void close(int group) {
    for (int row = 0; row < rows; row++) {
      if (isOpen(row) && problem.groupOf[basis[row]] == group) {
        uppers[row] = 0;
      }
    }
    for (int j = size - 1; j >= slacks; j--) {
      if (group(j) == group) {
        drop(j);
      }
    }
  }

  static void subtract(double[] from, double factor, double[] vector) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= factor * vector[i];
    }
  }

  private static void scale(double[] vector, double factor) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= factor;
    }
  }
}
