package kpc.search.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kpc.search.LongModel;
import kpc.search.Longs;
import kpc.search.Options;
import kpc.search.Order;

/**
 * A model read as pieces to put into bins. A bin is a row, and a piece is a group with an option
 * for each bin, all of one weight. A row may have one negative weight, whose option opens the bin.
 *
 * <p>This is a relaxation: it leaves out all other rows, lets any piece go into any bin, and gives
 * every other group its best gain. So its bounds hold, and its solutions must be checked.
 */
final class Bins {
  static final int OUT = -1;
  private static final int NONE = -1;

  /** The searches recurse once for each piece. */
  private static final int MOST_PIECES = 1500;

  /**
   * A group that can go into bins.
   *
   * @param gain what it gains in a bin beyond what it gains outside; 0 if it is required
   */
  record Piece(int group, long weight, long gain, boolean required) {}

  /** A row's capacity once it is open, and the option that opens it, if it needs one. */
  private record Bin(long capacity, int opener) {}

  private final LongModel model;
  private final Options options;
  private final List<Bin> bins = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();

  /** Each option's bin, and each group's weight in a bin or 0. An opener's is negative. */
  private final int[] binOf;

  private final long[] weights;

  /** Each group's best option that is in no bin and opens none, if it has one. */
  private final int[] outside;

  private long baseGain;
  private long openingCost = -1;

  private Bins(LongModel model) {
    this.model = model;
    options = model.options();
    binOf = new int[options.count()];
    Arrays.fill(binOf, NONE);
    weights = new long[options.groups()];
    outside = new int[options.groups()];
  }

  /** Returns nothing unless the model is a multiple knapsack, or packs all into alike bins. */
  static Optional<Bins> of(LongModel model) {
    if (!model.isExact() || model.options().count() == 2 * model.options().groups()) {
      return Optional.empty();
    }
    Bins found = new Bins(model);
    for (int row : found.rowsByPromise()) {
      found.tryRow(row);
    }
    return found.bins.size() > 1 && found.readGroups() ? Optional.of(found) : Optional.empty();
  }

  /** Rows that a helper opens come first, and rows that only count last. */
  private int[] rowsByPromise() {
    long[] counting = new long[model.rows()];
    long[] least = new long[model.rows()];
    for (int row = 0; row < least.length; row++) {
      counting[row] = Longs.most(0, model.weights(row), 0, binOf.length) > 1 ? 0 : 1;
      least[row] = Long.signum(Longs.least(0, model.weights(row), 0, binOf.length));
    }
    return Order.by(counting, least, least.length);
  }

  /** Takes a row for a bin if it agrees with the bins so far. */
  private void tryRow(int row) {
    long[] numbers = model.weights(row);
    int opener = NONE;
    for (int option = 0, before = NONE; option < numbers.length; option++) {
      int group = options.group(option);
      if (numbers[option] == 0) {
        continue;
      }
      boolean opens = numbers[option] < 0;
      if (binOf[option] != NONE
          || group == before
          || (weights[group] != 0 && (opens || weights[group] != numbers[option]))
          || (opens && (opener != NONE || options.end(group) - options.start(group) != 2))) {
        return;
      }
      opener = opens ? option : opener;
      before = group;
    }
    if (opener == NONE ? model.capacity(row) < 0 : model.capacity(row) != 0) {
      return;
    }
    for (int option = 0; option < numbers.length; option++) {
      if (numbers[option] != 0) {
        binOf[option] = bins.size();
        weights[options.group(option)] = numbers[option];
      }
    }
    bins.add(new Bin(opener == NONE ? model.capacity(row) : -numbers[opener], opener));
  }

  /** Returns whether the relaxation is close enough to the model to be of use. */
  private boolean readGroups() {
    long[] gains = model.gains();
    int movable = 0;
    for (int group = 0; group < weights.length; group++) {
      int inside = NONE;
      int places = 0;
      outside[group] = NONE;
      for (int option = options.start(group); option < options.end(group); option++) {
        if (binOf[option] == NONE) {
          boolean better = outside[group] == NONE || gains[option] > gains[outside[group]];
          outside[group] = better ? option : outside[group];
        } else if (places++ > 0 && gains[option] != gains[inside]) {
          return false;
        } else {
          inside = option;
        }
      }
      movable += places > 1 ? 1 : 0;
      boolean required = outside[group] == NONE;
      baseGain += gains[required ? inside : outside[group]];
      if (weights[group] > 0 && (required || gains[inside] > gains[outside[group]])) {
        long gain = required ? 0 : gains[inside] - gains[outside[group]];
        pieces.add(new Piece(group, weights[group], gain, required));
      }
    }
    return 2 * movable > pieces.size() && pieces.size() <= MOST_PIECES && readOpeners();
  }

  /** Bins must all be free, or else be alike and take pieces that are all required. */
  private boolean readOpeners() {
    for (Bin bin : bins) {
      int opener = bin.opener();
      long[] gains = model.gains();
      long cost = opener == NONE ? 0 : gains[outside[options.group(opener)]] - gains[opener];
      if (cost < 0
          || (openingCost >= 0 && cost != openingCost)
          || (cost > 0 && bin.capacity() != bins.get(0).capacity())) {
        return false;
      }
      openingCost = cost;
    }
    for (Piece piece : pieces) {
      if (openingCost > 0 && !piece.required()) {
        return false;
      }
    }
    return true;
  }

  List<Piece> pieces() {
    return pieces;
  }

  long[] capacities() {
    long[] capacities = new long[bins.size()];
    for (int bin = 0; bin < capacities.length; bin++) {
      capacities[bin] = bins.get(bin).capacity();
    }
    return capacities;
  }

  /** Returns the gain with the required pieces alone, before any bin is paid for. */
  long baseGain() {
    return baseGain;
  }

  /** Returns what each bin that is used costs. */
  long openingCost() {
    return openingCost;
  }

  /** Returns the model's options for each piece's bin or {@link #OUT}, if it has them all. */
  Optional<int[]> taken(int[] places) {
    int[] taken = outside.clone();
    for (int piece = 0; piece < places.length; piece++) {
      if (places[piece] != OUT) {
        int group = pieces.get(piece).group();
        int option = options.start(group);
        while (option < options.end(group) && binOf[option] != places[piece]) {
          option++;
        }
        if (option == options.end(group)) {
          return Optional.empty();
        }
        taken[group] = option;
        int opener = bins.get(places[piece]).opener();
        if (opener != NONE) {
          taken[options.group(opener)] = opener;
        }
      }
    }
    return Optional.of(taken);
  }
}
