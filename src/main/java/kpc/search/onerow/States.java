package kpc.search.onerow;

/**
 * Partial solutions in which both weight and gain ascend, so that none dominates another. Each is
 * three numbers in one array: its weight and gain beyond the base's, and its {@link Trails trail}.
 */
final class States {
  private static final int WIDTH = 3;

  private long[] cells = new long[WIDTH];
  private int size = 1;

  int size() {
    return size;
  }

  long weight(int state) {
    return cells[WIDTH * state];
  }

  long gain(int state) {
    return cells[WIDTH * state + 1];
  }

  long trail(int state) {
    return cells[WIDTH * state + 2];
  }

  void setTrail(int state, long trail) {
    cells[WIDTH * state + 2] = trail;
  }

  /** Copies a state to an earlier place. */
  void move(int from, int to) {
    cells[WIDTH * to] = weight(from);
    cells[WIDTH * to + 1] = gain(from);
    cells[WIDTH * to + 2] = trail(from);
  }

  void truncate(int newSize) {
    size = newSize;
  }

  /** Becomes the undominated ones of some states, and of others after a move. */
  void merge(States kept, States moving, long weight, long gain, long mark) {
    int keptEnd = WIDTH * kept.size;
    int movingEnd = WIDTH * moving.size;
    if (cells.length < keptEnd + movingEnd) {
      cells = new long[keptEnd + movingEnd + (keptEnd + movingEnd) / 4];
    }
    long[] left = kept.cells;
    long[] right = moving.cells;
    int i = 0;
    int j = 0;
    size = 0;
    while (i < keptEnd && j < movingEnd) {
      if (left[i] <= right[j] + weight) {
        append(left[i], left[i + 1], left[i + 2]);
        i += WIDTH;
      } else {
        append(right[j] + weight, right[j + 1] + gain, right[j + 2] | mark);
        j += WIDTH;
      }
    }
    for (; i < keptEnd; i += WIDTH) {
      append(left[i], left[i + 1], left[i + 2]);
    }
    for (; j < movingEnd; j += WIDTH) {
      append(right[j] + weight, right[j + 1] + gain, right[j + 2] | mark);
    }
  }

  private void append(long weight, long gain, long trail) {
    if (size == 0 || gain > gain(size - 1)) {
      int at = WIDTH * (size > 0 && weight == weight(size - 1) ? size - 1 : size++);
      cells[at] = weight;
      cells[at + 1] = gain;
      cells[at + 2] = trail;
    }
  }

  /** Returns the heaviest state that weighs at most so much, or -1. */
  int heaviestWithin(long most) {
    int fitting = 0;
    for (int over = size; fitting < over; ) {
      int middle = (fitting + over) >>> 1;
      if (weight(middle) <= most) {
        fitting = middle + 1;
      } else {
        over = middle;
      }
    }
    return fitting - 1;
  }
}
