package kpc.search.tree;

import java.util.Arrays;

/**
 * Finds the points that lie below a query in every dimension, and only just below it in the last.
 * They are sorted by that one. Each other is cut into levels, with the set of the points up to each
 * level, so that one operation tests 64 points (a range-encoded bitmap index: Chan and Ioannidis,
 * 1998). Points that only just miss may come through too.
 */
final class Sieve {
  static final int LEVELS = 64;

  /** The last dimension has so many levels for each of the others'. */
  private static final int FINER = 16;

  private final int last;
  private final float[] leasts;
  private final float[] scales;

  /** The points in order of their last level, and where each of those levels starts. */
  private final int[] order;

  private final int[] starts = new int[LEVELS * FINER + 2];
  private final long[][][] sets;
  private final long[] passed;
  private int from;
  private int to;

  /** Takes each dimension's coordinates of one point or more. */
  Sieve(float[][] coordinates) {
    last = coordinates.length - 1;
    leasts = new float[last + 1];
    scales = new float[last + 1];
    for (int dimension = 0; dimension <= last; dimension++) {
      measure(dimension, coordinates[dimension]);
    }
    order = new int[coordinates[last].length];
    for (float value : coordinates[last]) {
      starts[level(last, value) + 2]++;
    }
    for (int level = 1; level < starts.length; level++) {
      starts[level] += starts[level - 1];
    }
    for (int point = 0; point < order.length; point++) {
      order[starts[level(last, coordinates[last][point]) + 1]++] = point;
    }
    passed = new long[(order.length + Long.SIZE - 1) / Long.SIZE];
    sets = new long[last][LEVELS][passed.length];
    for (int dimension = 0; dimension < last; dimension++) {
      index(dimension, coordinates[dimension]);
    }
  }

  private void measure(int dimension, float[] values) {
    float least = values[0];
    float most = least;
    for (float value : values) {
      least = value < least ? value : least;
      most = value > most ? value : most;
    }
    leasts[dimension] = least;
    scales[dimension] = levels(dimension) / (most - least + 1e-6f);
  }

  private void index(int dimension, float[] values) {
    long[][] levels = sets[dimension];
    for (int place = 0; place < order.length; place++) {
      levels[level(dimension, values[order[place]])][place / Long.SIZE] |= 1L << place;
    }
    for (int level = 1; level < LEVELS; level++) {
      for (int word = 0; word < passed.length; word++) {
        levels[level][word] |= levels[level - 1][word];
      }
    }
  }

  private int levels(int dimension) {
    return dimension == last ? LEVELS * FINER : LEVELS;
  }

  private int level(int dimension, float value) {
    int level = (int) ((value - leasts[dimension]) * scales[dimension]);
    return Math.max(0, Math.min(levels(dimension) - 1, level));
  }

  /**
   * Answers a query, whose points {@link #take} then lists, and returns about how many steps.
   *
   * @param depth how far below the query a point may be in the last dimension
   */
  int sift(float[] query, float depth) {
    from = starts[level(last, query[last] - depth)] / Long.SIZE;
    to = (starts[level(last, query[last]) + 1] + Long.SIZE - 1) / Long.SIZE;
    Arrays.fill(passed, from, to, -1);
    int words = to - from;
    int dimension = 0;
    // With many dimensions, no point is left long before the last.
    for (; dimension < last && (dimension % 16 < 15 || skipEmpty()); dimension++) {
      long[] set = sets[dimension][level(dimension, query[dimension])];
      for (int word = from; word < to; word++) {
        passed[word] &= set[word];
      }
    }
    return (dimension + 2) * (16 + words / 2);
  }

  /** Returns the next point of the last query, or -1. */
  int take() {
    if (!skipEmpty()) {
      return -1;
    }
    int place = from * Long.SIZE + Long.numberOfTrailingZeros(passed[from]);
    passed[from] &= passed[from] - 1;
    return place < order.length ? order[place] : -1;
  }

  /** Returns whether any point is left. */
  private boolean skipEmpty() {
    while (from < to && passed[from] == 0) {
      from++;
    }
    return from < to;
  }
}
