package kpc.search.core;

import static kpc.search.core.Relaxation.NO_MORE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Where a good solution is likely to be: the moves that lose least, in order of their loss. */
final class Core {
  /** The loss of a move that does not exist. Adding any real loss to it cannot overflow. */
  static final long NEVER = Long.MAX_VALUE / 2;

  private final int mostMoves;
  private final List<Move> moves = new ArrayList<>();
  private long horizon;

  /** Collects moves that lose no more than a gap. */
  Core(Relaxation relaxation, Base base, long gap, int mostMoves) {
    this.mostMoves = mostMoves;
    horizon = gap + 1;
    for (int group = 0; group < relaxation.groups() && horizon > 0; group++) {
      for (int option = relaxation.first(group, horizon - 1);
          option != NO_MORE;
          option = relaxation.next(group, option, horizon - 1)) {
        if (option != base.option(group)) {
          moves.add(new Move(group, option, relaxation.loss(group, option)));
        }
        if (moves.size() == 2 * mostMoves) {
          trim();
        }
      }
    }
    trim();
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

  /** Returns what each move that is not in the core loses at least. */
  long horizon() {
    return horizon;
  }
}
