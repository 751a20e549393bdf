package kpc.search.tree;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import kpc.search.Found;
import kpc.search.Lane;
import kpc.search.LongModel;
import kpc.search.Options;

/**
 * Tabu search over the options of low reduced cost, for models with so many tight rows that branch
 * and bound seldom reaches a solution. "Gain more than the incumbent" counts as one more row. Each
 * step changes the one or two groups that leave the least weighted excess, and rows that stay
 * broken grow heavier (after Arntzen, Hvattum and Løkketangen, "Adaptive memory search for
 * multidemand multidimensional knapsack problems", 2006).
 */
final class Swaps extends Lane {
  private static final int NONE = -1;
  private static final int STEPS_PER_START = 2000;

  /** How many first moves a step draws. Each is tried with every second move. */
  private static final int TRIES = 40;

  private static final int TENURE = 3;
  private static final float RISE = 0.1f;
  private static final float FADE = 0.01f;

  /** The most that reduced costs weigh against the rows. Each start draws its own weight. */
  private static final double MOST_PULL = 0.3;

  private final Root root;
  private final LongModel model;
  private final Options options;
  private final SplittableRandom random;

  /** The number of the model's rows, and so the index of the objective's. */
  private final int rows;

  private final long[][] numbers;
  private final long[] sums;
  private final float[] scales;
  private final float[] pressures;
  private final float[] excesses;
  private int[] taken = new int[0];

  /** The core's options that are not taken. Making a move puts the option that leaves there. */
  private int[] moves = new int[0];

  private int[] groups = new int[0];

  /** What each move adds to each row, scaled. The last place is for no move. */
  private final float[][] changes;

  /**
   * What each move adds to the reduced costs, scaled. It holds the search near the LP's solution.
   */
  private float[] losses = new float[0];

  private double lossScale;
  private long[] tabuUntil = new long[0];
  private float[] barred = new float[0];
  private float[] scores = new float[0];
  private long step;
  private long restartAt;
  private int first;
  private int second;
  private float least;

  Swaps(Root root, Found best, int seed, BooleanSupplier stop) {
    super(best, stop);
    this.root = root;
    model = root.model;
    options = model.options();
    random = new SplittableRandom(seed);
    rows = model.rows();
    numbers = new long[rows + 1][];
    for (int row = 0; row < rows; row++) {
      numbers[row] = model.weights(row);
    }
    numbers[rows] = model.gains();
    sums = new long[rows + 1];
    scales = new float[rows + 1];
    pressures = new float[rows + 1];
    excesses = new float[rows + 1];
    changes = new float[rows + 1][];
  }

  @Override
  protected long advance(long steps) {
    long work = 0;
    while (work < steps) {
      work += step++ == restartAt ? restart() : move();
    }
    return work;
  }

  /** Starts again from the LP's solution, on a core of a new size. */
  private long restart() {
    restartAt = step + STEPS_PER_START;
    taken = root.rounded.clone();
    int size = (int) ((0.7 * rows + 30) * (0.8 + random.nextDouble()));
    moves = Arrays.copyOf(root.ranked, Math.min(size, root.ranked.length));
    groups = new int[moves.length + 1];
    for (int move = 0; move < moves.length; move++) {
      groups[move] = options.group(moves[move]);
    }
    groups[moves.length] = NONE;
    tabuUntil = new long[groups.length];
    barred = new float[groups.length];
    losses = new float[groups.length];
    double pull =
        best().taken() == null ? 0 : MOST_PULL * random.nextDouble() * random.nextDouble();
    lossScale = pull * rows / (1e-9 + Math.abs(root.costs[moves[moves.length - 1]]));
    scores = new float[groups.length];
    for (int row = 0; row <= rows; row++) {
      sums[row] = LongModel.sum(numbers[row], taken);
      double total = 1;
      for (int move = 0; move < moves.length; move++) {
        total += Math.abs((double) change(row, move));
      }
      scales[row] = (float) ((row < rows ? groups.length : -groups.length) / total);
      pressures[row] = 1;
      changes[row] = new float[groups.length];
    }
    for (int move = 0; move < moves.length; move++) {
      measure(move);
    }
    return (rows + 1L) * (taken.length + 4L * groups.length);
  }

  private long change(int row, int move) {
    return numbers[row][moves[move]] - numbers[row][taken[groups[move]]];
  }

  private void measure(int move) {
    losses[move] =
        (float) (lossScale * (root.costs[moves[move]] - root.costs[taken[groups[move]]]));
    for (int row = 0; row <= rows; row++) {
      changes[row][move] = scales[row] * (float) change(row, move);
    }
  }

  private long move() {
    long work = 0;
    if (weighRows()) {
      learn(model.better(best(), taken));
      work += model.checkingWork();
    }
    for (int move = 0; move < moves.length; move++) {
      barred[move] = tabuUntil[move] > step ? Float.POSITIVE_INFINITY : losses[move];
    }
    least = Float.POSITIVE_INFINITY;
    first = moves.length;
    second = moves.length;
    for (int i = 0; i < TRIES; i++) {
      int move = random.nextInt(moves.length);
      if (tabuUntil[move] <= step) {
        pair(move);
      }
    }
    make(first);
    make(second);
    return work + TRIES * (rows + 8L) * (groups.length + 100) / 8;
  }

  /** Measures each row's excess and adapts its weight, and returns whether no row is broken. */
  private boolean weighRows() {
    boolean fits = true;
    for (int row = 0; row <= rows; row++) {
      long limit = row < rows ? model.capacity(row) : best().wanted();
      excesses[row] = scales[row] * (float) (sums[row] - limit);
      boolean broken = excesses[row] > 0;
      pressures[row] += (broken ? RISE : 0) - FADE * (pressures[row] - 1);
      fits &= !broken;
    }
    return fits;
  }

  /** Finds the best move to go with one, and notes the two if they are the best so far. */
  private void pair(int move) {
    System.arraycopy(barred, 0, scores, 0, scores.length);
    for (int row = 0; row <= rows; row++) {
      addExcess(scores, changes[row], excesses[row] + changes[row][move], pressures[row]);
    }
    for (int other = 0; other < scores.length; other++) {
      if (scores[other] + losses[move] < least && groups[other] != groups[move]) {
        least = scores[other] + losses[move];
        first = move;
        second = other;
      }
    }
  }

  /** Has no branch, so that the JIT can use vector instructions. */
  private static void addExcess(float[] scores, float[] changes, float before, float pressure) {
    for (int move = 0; move < scores.length; move++) {
      float after = before + changes[move];
      scores[move] += pressure * (after + Math.abs(after));
    }
  }

  private void make(int move) {
    if (move == moves.length) {
      return;
    }
    int group = groups[move];
    for (int row = 0; row <= rows; row++) {
      sums[row] += change(row, move);
    }
    int left = taken[group];
    taken[group] = moves[move];
    moves[move] = left;
    tabuUntil[move] = step + 2 + random.nextInt(TENURE);
    for (int other = 0; other < moves.length; other++) {
      if (groups[other] == group) {
        measure(other);
      }
    }
  }
}
