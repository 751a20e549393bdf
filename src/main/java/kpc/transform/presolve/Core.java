package kpc.transform.presolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kpc.model.Column;

/**
 * Where a good solution is likely to be: a base solution that loses nothing, though it may break
 * rows, and the moves away from it that lose least, in order of their loss.
 */
final class Core {
  /** The loss of a move that does not exist. Adding any real loss to it cannot overflow. */
  static final long NEVER = Long.MAX_VALUE / 2;

  /** Taking an option in place of its group's base. */
  record Move(int group, int option, long loss) implements Comparable<Move> {
    @Override
    public int compareTo(Move other) {
      return Long.compare(loss, other.loss);
    }
  }

  private final Program program;
  private final Relaxation relaxation;
  private final int mostMoves;
  private final int[] base;
  private final List<Move> moves = new ArrayList<>();
  private long horizon = NEVER;

  Core(Program program, Relaxation relaxation, int mostMoves) {
    this.mostMoves = mostMoves;
    this.program = program;
    this.relaxation = relaxation;
    Choices choices = program.choices();
    base = new int[choices.count()];
    for (int group = 0; group < base.length; group++) {
      base[group] = lossless(group, -1);
    }
    if (program.rows().size() == 1 && fill(program.rows().get(0))) {
      // The base is a solution, and a move that loses more than it leaves is in no better one.
      horizon = relaxation.allowance(sum(program.gains().low())) + 1;
    }
    for (int group = 0; group < base.length; group++) {
      if (choices.areOptional()) {
        offer(group, Choices.NOTHING);
      }
      for (int item = choices.start(group); item < choices.end(group); item++) {
        offer(group, item);
      }
    }
    trim();
  }

  /** Returns a group's lossless option that is heaviest in the first row, or for -1 lightest. */
  private int lossless(int group, int sign) {
    Choices choices = program.choices();
    int best = Choices.NOTHING;
    boolean found = choices.areOptional() && relaxation.loss(group, best) == 0;
    for (int item = choices.start(group); item < choices.end(group); item++) {
      if (relaxation.loss(group, item) == 0
          && (!found || sign * (firstWeight(item) - firstWeight(best)) > 0)) {
        best = item;
        found = true;
      }
    }
    return best;
  }

  private long firstWeight(int option) {
    return program.rows().isEmpty() ? 0 : program.rows().get(0).weights().high(option);
  }

  /**
   * Breaks ties so that the one row is nearly full. The groups come in a scrambled order, which
   * leaves both lighter and heavier moves in any stretch of them. Returns whether the base fits.
   */
  private boolean fill(Program.Limit row) {
    long room = row.capacity() - sum(row.weights().high());
    for (long turn = 0; turn < base.length; turn++) {
      int group = (int) (turn * Integer.MAX_VALUE % base.length);
      int heaviest = lossless(group, 1);
      long extra = firstWeight(heaviest) - firstWeight(base[group]);
      if (extra <= room) {
        room -= extra;
        base[group] = heaviest;
      }
    }
    return room >= 0;
  }

  private void offer(int group, int option) {
    long loss = relaxation.loss(group, option);
    if (option != base[group] && loss < horizon) {
      moves.add(new Move(group, option, loss));
      if (moves.size() == 2 * mostMoves) {
        trim();
      }
    }
  }

  private void trim() {
    Collections.sort(moves);
    if (moves.size() > mostMoves) {
      horizon = moves.get(mostMoves).loss();
      moves.subList(mostMoves, moves.size()).clear();
    }
  }

  List<Move> moves() {
    return moves;
  }

  /** Returns what each move that is not in the core loses at least, or {@link #NEVER}. */
  long horizon() {
    return horizon;
  }

  /** Returns a column's sum over the base solution. */
  long sum(Column column) {
    long sum = 0;
    for (int option : base) {
      sum += option == Choices.NOTHING ? 0 : column.unscaled(option);
    }
    return sum;
  }

  /** Returns what a move adds to a column's sum. */
  long change(Column column, Move move) {
    int from = base[move.group()];
    return (move.option() == Choices.NOTHING ? 0 : column.unscaled(move.option()))
        - (from == Choices.NOTHING ? 0 : column.unscaled(from));
  }

  /** Returns each group's option after some moves. */
  int[] after(List<Move> made) {
    int[] options = base.clone();
    for (Move move : made) {
      options[move.group()] = move.option();
    }
    return options;
  }
}
