package kpc.search.packing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import kpc.search.Order;

/**
 * Decides whether some pieces all fit into some bins, by bin completion (Korf, "An improved
 * algorithm for optimal bin packing", 2003). The heaviest piece left opens a bin, each undominated
 * way to fill that bin is tried, and the space that all bins waste may not pass what is to spare.
 */
final class Packer {
  /** What a search has found out. */
  enum Fit {
    YES,
    NO,
    UNDECIDED
  }

  private static final int FREE = Bins.OUT;

  /** A restart passes over one in so many of the pieces that it could add. */
  private static final int SKIPS = 8;

  private final long[] capacities;
  private final BooleanSupplier stop;
  private final SplittableRandom random = new SplittableRandom(1);
  private final boolean[] used;

  /** The pieces at hand, the heaviest first: their numbers, their weights and their bins. */
  private int[] numbers = new int[0];

  private long[] weights = new long[0];
  private int[] places = new int[0];
  private boolean skipping;
  private long end;
  private long nextLook;

  /** The steps done so far. */
  long work;

  /** A bin that is being filled, and the range of waste that its fillings may now leave. */
  private record Filling(int bin, int first, long leastWaste, long mostWaste, long spare) {}

  Packer(long[] capacities, BooleanSupplier stop) {
    this.capacities = capacities;
    this.stop = stop;
    used = new boolean[capacities.length];
  }

  /**
   * Tries for about so many steps to pack the pieces whose weight is not zero. If they fit, each
   * one's bin is written to {@code bins}; of alike bins, the first are used.
   */
  Fit pack(long[] allWeights, long steps, int[] bins) {
    long spare = load(allWeights);
    long last = work + steps;
    skipping = false;
    end = work + steps / 2;
    boolean fits = spare >= 0 && openNext(0, spare);
    if (!fits && (spare < 0 || work < end)) {
      return Fit.NO;
    }
    // An early mistake can hold the full search for ever, and short random ones get round that.
    skipping = true;
    while (!fits && work < last && !stop.getAsBoolean()) {
      end = Math.min(last, work + 300L * weights.length * capacities.length);
      fits = openNext(0, spare);
    }
    if (fits) {
      Arrays.fill(bins, Bins.OUT);
      for (int piece = 0; piece < places.length; piece++) {
        bins[numbers[piece]] = places[piece];
      }
    }
    return fits ? Fit.YES : Fit.UNDECIDED;
  }

  /** Returns the capacity to spare. */
  private long load(long[] allWeights) {
    long[] lighter = new long[allWeights.length];
    long spare = 0;
    int count = 0;
    for (int piece = 0; piece < lighter.length; piece++) {
      lighter[piece] = -allWeights[piece];
      spare -= allWeights[piece];
      count += allWeights[piece] > 0 ? 1 : 0;
    }
    numbers = Order.by(lighter, lighter, lighter.length);
    weights = new long[count];
    for (int piece = 0; piece < count; piece++) {
      weights[piece] = allWeights[numbers[piece]];
    }
    places = new int[count];
    Arrays.fill(places, FREE);
    Arrays.fill(used, false);
    for (long capacity : capacities) {
      spare += capacity;
    }
    work += 20L * lighter.length + 100;
    return spare;
  }

  private boolean openNext(int from, long spare) {
    int first = nextFree(from);
    if (first == weights.length) {
      return true;
    }
    int left = 0;
    long largest = 0;
    for (int bin = 0; bin < used.length; bin++) {
      left += used[bin] ? 0 : 1;
      largest = used[bin] ? largest : Math.max(largest, capacities[bin]);
    }
    work += 2L * used.length + 3L * weights.length;
    if (weights[first] > largest || leastBins(first, largest) > left) {
      return false;
    }
    // The fillings that waste least come first: none, up to a fair share, and then more.
    long least = 0;
    for (long most : new long[] {0, spare / left, spare}) {
      for (int bin = 0; least <= most && bin < used.length && work < end; bin++) {
        if (isFirstOfItsSize(bin) && open(new Filling(bin, first, least, most, spare))) {
          return true;
        }
      }
      least = most + 1;
    }
    return false;
  }

  /**
   * Each piece above half the capacity needs a bin, and only pieces that fit beside it can use the
   * rest of that bin (the bound L2 of Martello and Toth, 1990, in Korf's form).
   */
  private long leastBins(int first, long capacity) {
    long bins = 0;
    long carried = 0;
    int light = weights.length - 1;
    int heavy = first;
    for (; heavy <= light && 2 * weights[heavy] > capacity; heavy = nextFree(heavy + 1)) {
      long room = capacity - weights[heavy];
      for (; light > heavy && weights[light] <= room; light--) {
        carried += places[light] == FREE ? weights[light] : 0;
      }
      carried = Math.max(0, carried - room);
      bins++;
    }
    for (; light >= heavy; light--) {
      carried += places[light] == FREE ? weights[light] : 0;
    }
    return bins + (carried + capacity - 1) / capacity;
  }

  private boolean isFirstOfItsSize(int bin) {
    for (int other = bin - 1; other >= 0 && !used[bin]; other--) {
      work++;
      if (!used[other] && capacities[other] == capacities[bin]) {
        return false;
      }
    }
    return !used[bin];
  }

  private boolean open(Filling filling) {
    long room = capacities[filling.bin()] - weights[filling.first()];
    long available = 0;
    for (int piece = filling.first() + 1; piece < weights.length; piece++) {
      available += places[piece] == FREE ? weights[piece] : 0;
    }
    work += weights.length;
    used[filling.bin()] = true;
    places[filling.first()] = filling.bin();
    if (fill(filling, filling.first() + 1, room, available)) {
      return true;
    }
    places[filling.first()] = FREE;
    used[filling.bin()] = false;
    return false;
  }

  /** Adds pieces from one on, which weigh so much together, and then goes on to the next bin. */
  private boolean fill(Filling filling, int from, long room, long available) {
    if (room < filling.leastWaste()) {
      return false;
    }
    long rest = available;
    long tried = 0;
    for (int piece = nextFree(from);
        piece < weights.length && room - rest <= filling.mostWaste();
        piece = nextFree(piece + 1)) {
      rest -= weights[piece];
      work += 3;
      if (weights[piece] <= room && weights[piece] != tried) {
        tried = weights[piece];
        if (isOver()) {
          return false;
        }
        places[piece] = filling.bin();
        if ((!skipping || random.nextInt(SKIPS) > 0)
            && fill(filling, piece + 1, room - tried, rest)) {
          return true;
        }
        places[piece] = FREE;
      }
    }
    return room <= filling.mostWaste()
        && !isDominated(filling, room)
        && openNext(filling.first() + 1, filling.spare() - room);
  }

  /** Returns whether a free piece fits in as well, or in place of a lighter one. */
  private boolean isDominated(Filling filling, long room) {
    work += weights.length;
    long heavier = Long.MAX_VALUE;
    for (int piece = filling.first() + 1; piece < weights.length; piece++) {
      if (places[piece] == FREE) {
        heavier = weights[piece];
      } else if (places[piece] == filling.bin()
          && heavier > weights[piece]
          && heavier - weights[piece] <= room) {
        return true;
      }
    }
    return heavier <= room;
  }

  private boolean isOver() {
    work += 10;
    if (work > nextLook) {
      nextLook = work + 100_000;
      end = stop.getAsBoolean() ? work : end;
    }
    return work >= end;
  }

  private int nextFree(int from) {
    int piece = from;
    while (piece < places.length && places[piece] != FREE) {
      piece++;
    }
    return piece;
  }
}
