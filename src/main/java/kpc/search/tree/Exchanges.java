package kpc.search.tree;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import kpc.search.Found;
import kpc.search.Lane;
import kpc.search.LongModel;
import kpc.search.Options;
import org.jspecify.annotations.Nullable;

/**
 * Changes up to four groups of the incumbent at once. Where hundreds of options cost next to
 * nothing, the gap is all unused capacity, and it takes billions of tries to fill every row better.
 * So the search meets in the middle (Horowitz and Sahni, 1974): pairs of moves from one half of the
 * groups go into a {@link Sieve}, and each pair from the other half asks it for a match. Only pairs
 * that nearly cancel out are used, since those are the likeliest to have one.
 */
final class Exchanges extends Lane {
  private static final int FEWEST_MOVES = 64;
  private static final int MOST_MOVES = 900;

  /** The most points in the sieve times its dimensions. */
  private static final int MOST_COORDINATES = 1_000_000;

  /** One in so many pairs counts as nearly cancelling out. */
  private static final int NEAR = 4;

  private static final int WALK = 20_000;
  private static final int SAMPLE = 256;
  private static final int MOST_MATCHES = 200;

  private final Root root;
  private final LongModel model;
  private final Options options;
  private final SplittableRandom random;
  private final long bytes;

  /** The number of the model's rows, and so the index of the objective's. */
  private final int rows;

  private final float[] scales;
  private final long[] sums;
  private final float[] query;
  private int size = FEWEST_MOVES;
  private int[] centre = new int[0];

  /** The options to move to. Those before {@link #half} ask, and the others are in the sieve. */
  private int[] moves = new int[0];

  private int half;

  /** What each move adds to each row, scaled. The last place is for no move. */
  private float[][] changes = new float[0][];

  /** What each move's reduced cost counts for in the norm. */
  private float[] losses = new float[0];

  private float nearEnough;
  private int[] pairs = new int[0];
  private @Nullable Sieve sieve;
  private int asking;

  Exchanges(Root root, Found best, int seed, long bytes, BooleanSupplier stop) {
    super(best, stop);
    this.root = root;
    this.bytes = bytes;
    model = root.model;
    options = model.options();
    random = new SplittableRandom(seed);
    rows = model.rows();
    scales = new float[rows + 1];
    sums = new long[rows + 1];
    query = new float[rows + 1];
  }

  @Override
  protected long advance(long steps) {
    Sieve current = sieve;
    return current == null || asking == half ? begin() : ask(current, asking++);
  }

  private long begin() {
    int[] incumbent = best().taken();
    centre = incumbent != null && random.nextInt(4) == 0 ? incumbent : cheapCentre();
    drawMoves();
    measureMoves();
    float[] norms = new float[SAMPLE];
    for (int i = 0; i < SAMPLE; i++) {
      norms[i] = norm(random.nextInt(changes.length), random.nextInt(changes.length));
    }
    Arrays.sort(norms);
    nearEnough = norms[SAMPLE / NEAR];
    long work = fillSieve();
    asking = 0;
    size = Math.min(MOST_MOVES, size + size / 2);
    return work + (rows + 1L) * (centre.length + 4L * moves.length + 2 * WALK);
  }

  /**
   * The incumbent may have spent much of the gap on dear options. So this walks among the cheapest
   * few, and returns the choice that came nearest to filling every row.
   */
  private int[] cheapCentre() {
    centre = root.rounded;
    moves = Arrays.copyOf(root.ranked, Math.min(root.ranked.length, rows + 20));
    measureMoves();
    float[] excess = changes[moves.length];
    for (int row = 0; row < rows; row++) {
      excess[row] = scales[row] * (float) (sums[row] - model.capacity(row));
    }
    int[] taken = centre.clone();
    float least = Float.POSITIVE_INFINITY;
    boolean[] made = new boolean[moves.length];
    boolean[] nearest = made.clone();
    for (int step = 0; step < WALK && moves.length > 0; step++) {
      int move = random.nextInt(moves.length);
      if (norm(move, moves.length) < least + rows * random.nextFloat()) {
        for (int row = 0; row < rows; row++) {
          excess[row] += changes[move][row];
          changes[move][row] = -changes[move][row];
        }
        made[move] = !made[move];
        float norm = norm(moves.length, moves.length) / 4;
        nearest = norm < least ? made.clone() : nearest;
        least = Math.min(least, norm);
      }
    }
    for (int move = 0; move < moves.length; move++) {
      taken[group(move)] = nearest[move] ? moves[move] : taken[group(move)];
    }
    return taken;
  }

  /** Takes the cheapest options, the LP's among them, and deals their groups into two halves. */
  private void drawMoves() {
    int[] drawn = new int[size];
    int count = 0;
    for (int group = 0; group < centre.length && count < size / 2; group++) {
      if (centre[group] != root.rounded[group]) {
        drawn[count++] = root.rounded[group];
      }
    }
    double gap = root.gap(best());
    for (int rank = 0; rank < root.ranked.length && count < size; rank++) {
      int option = root.ranked[rank];
      if (root.costs[option] <= gap && centre[options.group(option)] != option) {
        drawn[count++] = option;
      }
    }
    moves = new int[count];
    half = 0;
    long dealer = random.nextLong() | 1;
    for (int i = 0, last = count; i < count; i++) {
      boolean asks = Long.bitCount(dealer * (options.group(drawn[i]) + 1)) % 2 == 0;
      moves[asks ? half++ : --last] = drawn[i];
    }
  }

  private void measureMoves() {
    changes = new float[moves.length + 1][rows + 1];
    losses = new float[changes.length];
    double perCost = rows / Math.max(1, root.gap(best()));
    for (int move = 0; move < moves.length; move++) {
      losses[move] =
          (float) (perCost * (root.costs[moves[move]] - root.costs[centre[group(move)]]));
    }
    for (int row = 0; row <= rows; row++) {
      long[] numbers = row < rows ? model.weights(row) : model.gains();
      sums[row] = LongModel.sum(numbers, centre);
      double total = 1;
      for (int move = 0; move < moves.length; move++) {
        changes[move][row] = (float) (numbers[moves[move]] - numbers[centre[group(move)]]);
        total += Math.abs(changes[move][row]);
      }
      scales[row] = (float) ((row < rows ? changes.length : -changes.length) / total);
      for (float[] change : changes) {
        change[row] *= scales[row];
      }
    }
  }

  private int group(int move) {
    return move == moves.length ? -1 : options.group(moves[move]);
  }

  private float norm(int one, int other) {
    float[] first = changes[one];
    float[] second = changes[other];
    float norm = losses[one] + losses[other];
    for (int row = 0; row < rows; row++) {
      norm += (first[row] + second[row]) * (first[row] + second[row]);
    }
    return norm;
  }

  /** A single move always counts. */
  private boolean isPair(int one, int other) {
    return other == moves.length || (norm(one, other) <= nearEnough && group(one) != group(other));
  }

  /** Returns about how many steps it took. */
  private long fillSieve() {
    long room = Math.min(MOST_COORDINATES, bytes / (Float.BYTES + Sieve.LEVELS / Byte.SIZE));
    long others = (long) changes.length - half;
    pairs = new int[2 * (int) Math.max(1, Math.min(others * others, room / (rows + 1)))];
    int count = 0;
    long tried = 0;
    for (int one = moves.length; one >= half && count < pairs.length; one--) {
      for (int other = moves.length; other >= one && count < pairs.length; other--, tried++) {
        if (isPair(one, other)) {
          pairs[count++] = one;
          pairs[count++] = other;
        }
      }
    }
    float[][] points = new float[rows + 1][count / 2];
    for (int point = 0; point < count / 2; point++) {
      for (int row = 0; row <= rows; row++) {
        points[row][point] = changes[pairs[2 * point]][row] + changes[pairs[2 * point + 1]][row];
      }
    }
    sieve = new Sieve(points);
    return (rows + 8L) * (tried + 4L * count + 20 * Sieve.LEVELS);
  }

  /** Looks for matches for the pairs that start with a move, and returns about how many steps. */
  private long ask(Sieve matches, int one) {
    long work = (rows + 8L) * (half - one);
    // Better solutions thin out so fast that nearly all are only a little better.
    float depth = (float) (-scales[rows] * root.gap(best()) / 8);
    for (int next = one + 1; next <= half; next++) {
      int other = next == half ? moves.length : next;
      if (isPair(one, other)) {
        for (int row = 0; row <= rows; row++) {
          long limit = row < rows ? model.capacity(row) : best().wanted();
          query[row] = scales[row] * (float) (limit - sums[row]) + 1e-5f;
          query[row] -= changes[one][row] + changes[other][row];
        }
        work += matches.sift(query, depth) + tryMatches(matches, one, other);
      }
    }
    return work;
  }

  private long tryMatches(Sieve matches, int one, int other) {
    long work = 0;
    int point = matches.take();
    for (int tried = 0; point >= 0 && tried < MOST_MATCHES; tried++, point = matches.take()) {
      work += rows + 20;
      if (isBelowQuery(changes[pairs[2 * point]], changes[pairs[2 * point + 1]])) {
        int[] taken = centre.clone();
        for (int move : new int[] {one, other, pairs[2 * point], pairs[2 * point + 1]}) {
          if (move < moves.length) {
            taken[group(move)] = moves[move];
          }
        }
        learn(model.better(best(), taken));
        return work + model.checkingWork();
      }
    }
    return work;
  }

  private boolean isBelowQuery(float[] one, float[] other) {
    for (int row = 0; row <= rows; row++) {
      if (one[row] + other[row] > query[row]) {
        return false;
      }
    }
    return true;
  }
}
