package kpc.search.packing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Names;
import kpc.model.Objective;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.model.Solution;
import kpc.search.Budget;
import kpc.search.LongModel;
import kpc.search.Longs;
import kpc.search.Method;
import kpc.search.Order;
import kpc.search.Standing;
import kpc.search.onerow.OneRow;
import kpc.search.packing.Bins.Piece;

/**
 * The multiple knapsack problem. It first solves one knapsack with all the capacity, and tries to
 * split that solution among the bins, which settles most models with many pieces to a bin
 * (Pisinger, "An exact algorithm for large multiple knapsack problems", 1999). Then it branches on
 * which pieces to take, never on where they go, and leaves that question to the {@link Packer}.
 */
final class PackingSearch implements Method {
  /** One question to the packer may take one in so many of a turn's steps. */
  private static final int QUESTIONS = 200;

  private final LongModel model;
  private final Bins bins;
  private final List<Piece> pieces;
  private final long[] capacities;

  /** The pieces: the required ones, and then the others by falling gain for weight. */
  private final int[] order;

  private final int required;

  /** All the capacity, less what the required pieces take. */
  private final long room;

  /** Each piece's weight if it is taken at present, and otherwise 0. */
  private final long[] load;

  private Budget budget = Budget.ofWork(0, 0);
  private Packer packer;
  private boolean spent;
  private boolean refused;

  /**
   * The least gain beyond the base that is still sought, and the most that may have been missed.
   */
  private long wanted;

  private long missed;

  /** The best gain of a packing. The model may have refused it, so the bound cannot go below it. */
  private long packed = -1;

  PackingSearch(LongModel model, Bins bins) {
    this.model = model;
    this.bins = bins;
    pieces = bins.pieces();
    capacities = bins.capacities();
    packer = new Packer(capacities, budget.stop());
    load = new long[pieces.size()];
    long left = 0;
    for (long capacity : capacities) {
      left += capacity;
    }
    int count = 0;
    for (Piece piece : pieces) {
      left -= piece.required() ? piece.weight() : 0;
      count += piece.required() ? 1 : 0;
    }
    room = left;
    required = count;
    order =
        new Order() {
          @Override
          protected boolean precedes(int one, int other) {
            Piece first = pieces.get(one);
            Piece second = pieces.get(other);
            return (first.required() || second.required())
                ? !second.required()
                : Longs.isProductLess(second.gain(), first.weight(), first.gain(), second.weight());
          }
        }.sort(load.length);
  }

  @Override
  public boolean advance(Budget turn) {
    if (room < 0) {
      model.standing().close();
      return false;
    }
    budget = turn;
    packer = new Packer(capacities, budget.stop());
    spent = false;
    wanted = Math.max(packed + 1, model.incumbent().wanted() - bins.baseGain());
    long ceiling = splitSurrogate();
    missed = -1;
    if (ceiling >= wanted) {
      takeRequired();
      int[] places = new int[load.length];
      Packer.Fit fit = ask(0, budget.work() / 4, places);
      if (fit != Packer.Fit.NO) {
        branch(required, 0, room, fit == Packer.Fit.YES ? Optional.of(places) : Optional.empty());
      }
    }
    long most = Math.max(packed, spent ? ceiling : Math.min(ceiling, missed));
    if (most < 0 || bins.baseGain() + most < model.incumbent().wanted()) {
      model.standing().close();
    } else {
      model.limit(bins.baseGain() + most);
    }
    return most > packed && !refused;
  }

  private void takeRequired() {
    for (int piece = 0; piece < load.length; piece++) {
      load[piece] = pieces.get(piece).required() ? pieces.get(piece).weight() : 0;
    }
  }

  /** Returns the bound of the single knapsack. */
  private long splitSurrogate() {
    if (required == load.length) {
      return 0;
    }
    long[] gains = new long[load.length - required];
    long[] weights = new long[gains.length];
    for (int item = 0; item < gains.length; item++) {
      gains[item] = pieces.get(order[required + item]).gain();
      weights[item] = pieces.get(order[required + item]).weight();
    }
    Objective objective = new Objective(Sense.MAXIMIZE, "", Column.of(gains), BigDecimal.ZERO);
    Row row = new Row("", Column.of(weights), BigDecimal.valueOf(room));
    Items items = new Items("", objective, Names.none(gains.length));
    Standing single =
        new Standing(Model.of(Kind.KP, items, Groups.NONE, List.of(row), List.of()), null);
    OneRow.run(new LongModel(single, OneRow.BITS), budget.withWork(budget.work() / 4));
    if (single.bound().isEmpty()) {
      return model.gainReach() - bins.baseGain();
    }
    Solution best = single.best().orElseThrow();
    takeRequired();
    for (int item : best.items()) {
      load[order[required + item]] = weights[item];
    }
    long gain = single.gainOf(best).longValueExact();
    if (gain >= wanted) {
      ask(gain, budget.work() / 4, new int[load.length]);
    }
    return single.bound().orElseThrow().longValueExact();
  }

  /** Asks whether the present load fits, and takes note of what it gains. */
  private Packer.Fit ask(long gain, long steps, int[] places) {
    Packer.Fit fit = packer.pack(load, steps, places);
    if (fit == Packer.Fit.YES) {
      offer(gain, places);
    } else if (fit == Packer.Fit.UNDECIDED) {
      missed = Math.max(missed, gain);
    }
    return fit;
  }

  private void offer(long gain, int[] places) {
    if (gain >= wanted) {
      packed = gain;
      wanted = gain + 1;
      refused = !Packing.offer(model, bins, places);
      packer.work += 4 * model.checkingWork();
    }
  }

  /** Tries each piece from a rank on as the next one taken, given a packing of those so far. */
  private void branch(int from, long gain, long left, Optional<int[]> packing) {
    for (int rank = from; rank < order.length && mayGain(rank, left, wanted - gain); rank++) {
      spent = spent || budget.isSpent(packer.work);
      if (spent) {
        return;
      }
      int number = order[rank];
      Piece piece = pieces.get(number);
      long more = gain + piece.gain();
      long less = left - piece.weight();
      if (less >= 0 && !isOutdone(rank) && mayGain(rank + 1, less, wanted - more)) {
        load[number] = piece.weight();
        int[] places = new int[load.length];
        Packer.Fit fit = Packer.Fit.YES;
        if (packing.isPresent() && insert(number, packing.get(), places)) {
          offer(more, places);
        } else {
          fit = ask(more, budget.work() / QUESTIONS, places);
        }
        if (fit != Packer.Fit.NO) {
          branch(
              rank + 1, more, less, fit == Packer.Fit.YES ? Optional.of(places) : Optional.empty());
        }
        load[number] = 0;
      }
    }
  }

  /** Returns whether a piece that was left out is as light as this one, and gains as much. */
  private boolean isOutdone(int rank) {
    Piece piece = pieces.get(order[rank]);
    packer.work += rank;
    for (int earlier = required; earlier < rank; earlier++) {
      Piece other = pieces.get(order[earlier]);
      if (load[order[earlier]] == 0
          && other.weight() <= piece.weight()
          && other.gain() >= piece.gain()) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the pieces from a rank on may gain so much, by their LP (Dantzig, 1957). */
  private boolean mayGain(int from, long capacity, long gain) {
    long left = capacity;
    long needed = gain;
    for (int rank = from; rank < order.length && needed > 0; rank++) {
      Piece piece = pieces.get(order[rank]);
      packer.work += 3;
      if (piece.weight() <= capacity) {
        if (piece.weight() > left) {
          return !Longs.isProductLess(left, piece.gain(), needed, piece.weight());
        }
        left -= piece.weight();
        needed -= piece.gain();
      }
    }
    return needed <= 0;
  }

  /** Copies a packing with a piece added where it fits most tightly, if it fits anywhere. */
  private boolean insert(int number, int[] packing, int[] places) {
    long[] rooms = Arrays.copyOf(capacities, capacities.length);
    for (int piece = 0; piece < packing.length; piece++) {
      places[piece] = packing[piece];
      if (packing[piece] != Bins.OUT) {
        rooms[packing[piece]] -= load[piece];
      }
    }
    int best = Bins.OUT;
    for (int bin = 0; bin < rooms.length; bin++) {
      if (rooms[bin] >= load[number] && (best == Bins.OUT || rooms[bin] < rooms[best])) {
        best = bin;
      }
    }
    places[number] = best;
    packer.work += 50 + 3L * (places.length + rooms.length);
    return best != Bins.OUT;
  }
}
