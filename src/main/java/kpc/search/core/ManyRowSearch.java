package kpc.search.core;

import java.util.ArrayList;
import java.util.List;
import kpc.search.IntegerModel;

/**
 * Tries every set of the core's moves that loses at most some limit, and raises the limit until it
 * covers all that a better solution can lose.
 */
final class ManyRowSearch {
  private static final int MOST_MOVES_AT_ONCE = 64;

  private final Core core;
  private final Incumbent incumbent;
  private final int rows;
  private final long[] losses;
  private final int[] groups;
  private final long[] gains;

  /** What each move adds to each row. */
  private final long[][] weights;

  /** What each row has to spare, at each depth. */
  private final long[][] rooms;

  private final boolean[] moved;
  private final List<Move> made = new ArrayList<>();
  private final long baseGain;
  private long limit;
  private long leastUntried;
  private long left;

  ManyRowSearch(IntegerModel program, Base base, Core core, Incumbent incumbent) {
    this.core = core;
    this.incumbent = incumbent;
    rows = program.rows().size();
    int count = core.moves().size();
    losses = new long[count];
    groups = new int[count];
    gains = new long[count];
    weights = new long[rows][count];
    rooms = new long[MOST_MOVES_AT_ONCE + 1][rows];
    moved = new boolean[program.choices().count()];
    baseGain = base.sum(program.gains().low());
    for (int move = 0; move < count; move++) {
      losses[move] = core.moves().get(move).loss();
      groups[move] = core.moves().get(move).group();
      gains[move] = base.change(program.gains().low(), core.moves().get(move));
    }
    for (int row = 0; row < rows; row++) {
      IntegerModel.Limit each = program.rows().get(row);
      rooms[0][row] = each.capacity() - base.sum(each.weights().high());
      for (int move = 0; move < count; move++) {
        weights[row][move] = base.change(each.weights().high(), core.moves().get(move));
      }
    }
  }

  /** Improves the incumbent within so many steps, and returns whether nothing better is left. */
  boolean run(long steps) {
    left = steps;
    while (true) {
      leastUntried = core.horizon();
      visit(0, 0, baseGain);
      if (left < 0 || leastUntried <= limit) {
        return false;
      }
      if (leastUntried > incumbent.gap()) {
        return true;
      }
      limit = Math.min(incumbent.gap(), Math.max(leastUntried, limit + limit / 6));
    }
  }

  /** Looks at the solution that the moves made give, and at those with later moves added. */
  private void visit(int first, long loss, long gain) {
    long[] room = rooms[made.size()];
    int tightest = 0;
    for (int row = 1; row < rows; row++) {
      tightest = room[row] < room[tightest] ? row : tightest;
    }
    if (gain >= incumbent.wanted() && (rows == 0 || room[tightest] >= 0)) {
      incumbent.replace(gain, made);
      limit = Math.min(limit, incumbent.gap());
    }
    left -= rows;
    for (int move = first; move < losses.length && --left >= 0; move++) {
      long total = loss + losses[move];
      if (total > limit || made.size() == MOST_MOVES_AT_ONCE) {
        leastUntried = Math.min(leastUntried, total);
        return;
      }
      if (moved[groups[move]]) {
        continue;
      }
      long further = move + 1 < losses.length ? total + losses[move + 1] : Core.NEVER;
      // Most moves are last ones, and one number shows that they are of no use.
      if (further > limit
          && rows > 0
          && (gain + gains[move] < incumbent.wanted()
              || weights[tightest][move] > room[tightest])) {
        leastUntried = Math.min(leastUntried, further);
      } else {
        make(move, total, gain + gains[move]);
      }
    }
  }

  private void make(int move, long loss, long gain) {
    int depth = made.size();
    for (int row = 0; row < rows; row++) {
      rooms[depth + 1][row] = rooms[depth][row] - weights[row][move];
    }
    moved[groups[move]] = true;
    made.add(core.moves().get(move));
    visit(move + 1, loss, gain);
    made.remove(depth);
    moved[groups[move]] = false;
  }
}
