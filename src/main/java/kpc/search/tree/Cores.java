package kpc.search.tree;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import kpc.search.Found;
import kpc.search.Lane;
import kpc.search.Options;
import kpc.search.Order;
import org.jspecify.annotations.Nullable;

/**
 * Looks for good solutions by branch and bound on one small core after another (Puchinger, Raidl
 * and Pferschy, "The multidimensional knapsack problem: structure and algorithms", 2010). A core is
 * the incumbent and some options of low reduced cost, drawn anew each time, so this is a large
 * neighbourhood search. Its size follows what a dive can finish within a limit on work.
 */
final class Cores extends Lane {
  private static final long FIRST_LIMIT = 1_000_000;

  private static final int MOST_FIRST_ROWS = 60;

  /** Later, one core may take one in so many of the steps that this lane has done. */
  private static final long PART = 10;

  private final Root root;
  private final Options options;
  private final SplittableRandom random;
  private @Nullable Dive dive;
  private double size;
  private long spent;
  private long limit;

  Cores(Root root, Found best, int seed, BooleanSupplier stop) {
    super(best, stop);
    this.root = root;
    options = root.model.options();
    random = new SplittableRandom(seed);
    size = Math.min(root.model.rows(), MOST_FIRST_ROWS) + 10;
  }

  @Override
  protected long advance(long steps) {
    Dive current = dive;
    if (current == null) {
      return begin();
    }
    long done = current.run(best(), Math.min(steps, limit - current.work()));
    learn(current.best());
    spent += done;
    if (current.openNodes() == 0) {
      size = Math.min(root.ranked.length, size * (current.work() < limit / 4 ? 1.15 : 1.03));
      dive = null;
    } else if (current.work() >= limit) {
      size = Math.max(4, size * (best().taken() == null ? 1.1 : 0.93));
      dive = null;
    }
    return done + 1;
  }

  private long begin() {
    int[] incumbent = best().taken();
    int[] centre =
        incumbent == null || spent == 0 || isAstray(incumbent) ? root.rounded : incumbent;
    Subproblem core = new Subproblem(root.model, draw(centre), centre);
    Dive next = new Dive(core, best(), stop());
    next.begin(Node.root(core));
    dive = next;
    limit = Math.max(FIRST_LIMIT, spent / PART);
    long work =
        (centre.length + 4L * core.size()) * (root.model.rows() + 4)
            + 16L * core.size() * core.rows
            + 2000;
    spent += work;
    return work;
  }

  /** An incumbent far from the LP's solution is a poor centre, but it may be the only good one. */
  private boolean isAstray(int[] incumbent) {
    return distance(incumbent) > size && random.nextBoolean();
  }

  /** Returns in how many groups a solution differs from the LP's. */
  private int distance(int[] taken) {
    int distance = 0;
    for (int group = 0; group < taken.length; group++) {
      distance += taken[group] == root.rounded[group] ? 0 : 1;
    }
    return distance;
  }

  /** Returns a core's options in ascending order. */
  private int[] draw(int[] centre) {
    // No one width or noise suits all models, so each core draws its own.
    double width = 1.7 + 2.5 * random.nextDouble() * random.nextDouble();
    int ranks = Math.min(root.ranked.length, (int) (size * width));
    double gap = root.gap(best());
    int[] candidates = new int[centre.length + ranks];
    int count = 0;
    for (int group = 0; group < centre.length; group++) {
      if (centre[group] != root.rounded[group]) {
        candidates[count++] = root.rounded[group];
      }
    }
    for (int rank = 0; rank < ranks && root.costs[root.ranked[rank]] <= gap; rank++) {
      if (centre[options.group(root.ranked[rank])] != root.ranked[rank]) {
        candidates[count++] = root.ranked[rank];
      }
    }
    double dearest = count == 0 || spent == 0 ? 0 : root.costs[candidates[count - 1]] + 1e-9;
    double noise = dearest * (0.7 + random.nextDouble());
    long[] scores = new long[count];
    for (int i = 0; i < count; i++) {
      double score = Math.abs(root.costs[candidates[i]]) + noise * random.nextDouble();
      scores[i] = Double.doubleToRawLongBits(score);
    }
    int[] order = Order.by(scores, scores, count);
    int[] open = new int[2 * Math.min(count, (int) size)];
    for (int i = 0; i < open.length; i += 2) {
      open[i] = candidates[order[i / 2]];
      open[i + 1] = centre[options.group(open[i])];
    }
    return distinct(open);
  }

  private static int[] distinct(int[] numbers) {
    Arrays.sort(numbers);
    int count = 0;
    for (int number : numbers) {
      if (count == 0 || numbers[count - 1] != number) {
        numbers[count++] = number;
      }
    }
    return Arrays.copyOf(numbers, count);
  }
}
