package kpc.search.core;

import static kpc.search.core.Relaxation.NO_MORE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import kpc.model.Column;
import kpc.search.IntegerModel;
import kpc.search.Longs;

/**
 * Gomory's group relaxation of a single row. Lossless moves change the weight only by multiples of
 * the base's period, so the rest of the room must be left empty, at the row's price, or be filled
 * by moves that lose. The cheapest way to do that is a shortest path over the residues. It tightens
 * the bound, and where there are many ties it can be completed to a solution that meets it.
 */
final class Residues {
  private static final int LONGEST_PERIOD = 1 << 17;
  private static final int MOST_MOVES = 32;

  private final Relaxation relaxation;
  private final Base base;
  private final Column gains;
  private final Column weights;
  private final long price;
  private final long room;
  private final int period;

  /** For each residue, the move with the least loss that changes the weight by it. */
  private final Move[] cheapest;

  /** For each residue, the least loss of any number of such moves, repeats allowed. */
  private final long[] distance;

  private Residues(IntegerModel program, Relaxation relaxation, Base base) {
    this.relaxation = relaxation;
    this.base = base;
    gains = program.gains().low();
    weights = program.rows().get(0).weights().low();
    price = relaxation.price(0);
    room = program.rows().get(0).capacity() - base.sum(weights);
    period = (int) base.period();
    cheapest = new Move[period];
    distance = new long[period];
  }

  /** Improves the incumbent within so many steps, and returns whether nothing better is left. */
  static boolean settle(
      IntegerModel program, Relaxation relaxation, Base base, Incumbent incumbent, long steps) {
    if (!program.isExact() || base.period() < 2 || base.period() > LONGEST_PERIOD) {
      return false;
    }
    Residues residues = new Residues(program, relaxation, base);
    // A move is useless if it loses more than leaving the remaining room empty would.
    residues.collect(residues.price * residues.residue(residues.room));
    if (!residues.findDistances(steps)) {
      return false;
    }
    int target = residues.bestTarget();
    residues.offer(residues.pathTo(target), incumbent);
    return residues.shortfall(target) > incumbent.gap();
  }

  private int residue(long weight) {
    return Math.floorMod(weight, period);
  }

  private void collect(long most) {
    for (int group = 0; group < relaxation.groups(); group++) {
      for (int option = relaxation.first(group, most);
          option != NO_MORE;
          option = relaxation.next(group, option, most)) {
        long loss = relaxation.loss(group, option);
        if (loss > 0) {
          consider(group, option, loss);
        }
      }
    }
  }

  /**
   * Keeps the cheapest move for its residue. Among equally cheap ones it keeps the one whose weight
   * is nearest to the room, since fewer lossless moves are then needed to fill the row.
   */
  private void consider(int group, int option, long loss) {
    long change = base.change(weights, group, option);
    Move known = cheapest[residue(change)];
    if (known == null
        || loss < known.loss()
        || (loss == known.loss()
            && Math.abs(room - change) < Math.abs(room - base.change(weights, known)))) {
      cheapest[residue(change)] = new Move(group, option, loss);
    }
  }

  /** Takes in one move after another, the cheapest first, so that most add nothing. */
  private boolean findDistances(long steps) {
    Arrays.fill(distance, 1, period, Core.NEVER);
    List<Move> moves = new ArrayList<>();
    for (Move move : cheapest) {
      if (move != null) {
        moves.add(move);
      }
    }
    moves.sort(null);
    long left = steps;
    for (Move move : moves) {
      int stride = residue(base.change(weights, move));
      if (move.loss() < distance[stride]) {
        left -= 2L * period;
        if (left < 0) {
          return false;
        }
        allow(stride, move.loss());
      }
    }
    return true;
  }

  /**
   * Updates the distances for a move that adds {@code stride} to the residue. Repeating it walks
   * round a cycle of residues. Its nearest residue is not known in advance, but two laps include a
   * whole lap from there (the round-robin method).
   */
  private void allow(int stride, long loss) {
    int cycles = (int) Longs.gcd(stride, period);
    for (int start = 0; start < cycles; start++) {
      for (int at = start, left = 2 * period / cycles; left > 0; left--) {
        int next = at + stride < period ? at + stride : at + stride - period;
        distance[next] = Math.min(distance[next], distance[at] + loss);
        at = next;
      }
    }
  }

  /** Returns the least by which a solution falls short of the bound if its moves add a residue. */
  private long shortfall(int residue) {
    return distance[residue] + price * residue(room - residue);
  }

  private int bestTarget() {
    int best = 0;
    for (int residue = 1; residue < period; residue++) {
      best = shortfall(residue) < shortfall(best) ? residue : best;
    }
    return best;
  }

  /** Returns moves along a shortest path, long ones first, as far as their groups differ. */
  private List<Move> pathTo(int target) {
    List<Move> path = new ArrayList<>();
    BitSet moved = new BitSet();
    for (int at = target; at != 0 && path.size() < MOST_MOVES; ) {
      Move longest = null;
      for (int stride = 1; stride < period; stride++) {
        Move move = cheapest[stride];
        if (move != null
            && distance[residue(at - stride)] + move.loss() == distance[at]
            && !moved.get(move.group())
            && (longest == null || move.loss() > longest.loss())) {
          longest = move;
        }
      }
      if (longest == null) {
        break;
      }
      path.add(longest);
      moved.set(longest.group());
      at = residue(at - base.change(weights, longest));
    }
    return path;
  }

  /** Adds lossless moves until the row is full to within the period, and offers the solution. */
  private void offer(List<Move> made, Incumbent incumbent) {
    BitSet moved = new BitSet();
    long left = room;
    for (Move move : made) {
      moved.set(move.group());
      left -= base.change(weights, move);
    }
    for (int group = moved.nextClearBit(0);
        group < relaxation.groups() && (left < 0 || left >= period);
        group = moved.nextClearBit(group + 1)) {
      int option = bestFit(group, left);
      if (option != base.option(group)) {
        made.add(new Move(group, option, 0));
        left -= base.change(weights, group, option);
      }
    }
    long gain = base.sum(gains);
    for (Move move : made) {
      gain += base.change(gains, move);
    }
    if (left >= 0 && gain >= incumbent.wanted()) {
      incumbent.replace(gain, made);
    }
  }

  /** Returns a group's heaviest lossless option that fits, or else its lightest. */
  private int bestFit(int group, long left) {
    int best = base.option(group);
    long added = 0;
    for (int tie = relaxation.first(group, 0);
        tie != NO_MORE;
        tie = relaxation.next(group, tie, 0)) {
      long change = base.change(weights, group, tie);
      if (added > left ? change < added : change > added && change <= left) {
        best = tie;
        added = change;
      }
    }
    return best;
  }
}
