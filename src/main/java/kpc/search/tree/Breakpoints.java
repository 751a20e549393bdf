package kpc.search.tree;

/**
 * The columns of a ratio test, to be taken in order of their ratios. Most tests take one or two, so
 * a heap is built only once a test has taken several.
 */
final class Breakpoints {
  private static final int SCANS = 4;

  private final double[] ratios;
  private final int[] columns;
  private int size;
  private int taken;
  private double ratio;

  Breakpoints(int capacity) {
    ratios = new double[capacity + 1];
    columns = new int[capacity + 1];
  }

  void clear() {
    size = 0;
    taken = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(int column, double itsRatio) {
    int at = size++;
    for (; taken > SCANS && at > 0 && itsRatio < ratios[(at - 1) / 2]; at = (at - 1) / 2) {
      move((at - 1) / 2, at);
    }
    ratios[at] = itsRatio;
    columns[at] = column;
  }

  /** Removes the column with the least ratio, and returns it. */
  int take() {
    if (taken++ == SCANS) {
      for (int at = size / 2 - 1; at >= 0; at--) {
        sink(at);
      }
    }
    int least = taken > SCANS ? 0 : scan();
    int column = columns[least];
    ratio = ratios[least];
    move(--size, least);
    if (taken > SCANS) {
      sink(0);
    }
    return column;
  }

  /** Returns the ratio of the column last taken. */
  double ratio() {
    return ratio;
  }

  /** No ratio is negative, so their bits are in order, and the least is found without a branch. */
  private int scan() {
    long smallest = Double.doubleToRawLongBits(ratios[0]);
    int least = 0;
    for (int at = 1; at < size; at++) {
      long difference = Double.doubleToRawLongBits(ratios[at]) - smallest;
      long less = difference >> 63;
      smallest += difference & less;
      least += (at - least) & (int) less;
    }
    return least;
  }

  private void sink(int from) {
    double sinking = ratios[from];
    int column = columns[from];
    int at = from;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && ratios[child + 1] < ratios[child] ? 1 : 0;
      if (!(ratios[child] < sinking)) {
        break;
      }
      move(child, at);
      at = child;
    }
    ratios[at] = sinking;
    columns[at] = column;
  }

  private void move(int from, int to) {
    ratios[to] = ratios[from];
    columns[to] = columns[from];
  }
}
