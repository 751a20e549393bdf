package kpc.search.onerow;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import kpc.search.LongModel;
import kpc.search.Longs;
import kpc.search.Options;
import kpc.search.Order;

/**
 * The LP relaxation of one row, solved exactly (Dantzig, 1957; for groups, Sinha and Zoltners,
 * 1979). An increment leads from one option on a group's upper hull to the next. Taking increments
 * by falling slope until one does not fit gives the base solution, and that one is the break.
 */
final class Hulls {
  final Options options;
  final long[] weights;
  final long[] gains;

  /** Each group's options that no other beats in both weight and gain, the lightest first. */
  final int[] efficient;

  final int[] starts;

  /** The increments by falling slope: each one's group, and what it adds. Both are positive. */
  final int[] stepGroups;

  final long[] stepWeights;
  final long[] stepGains;

  /** The first increment that is not in the base, or their number if all are. */
  final int split;

  final int[] base;
  final long baseGain;

  /** What the base leaves of the capacity. If it is negative, there is no solution. */
  final long room;

  /** If {@code stop} holds afterwards, the increments may be out of order, and prove nothing. */
  Hulls(LongModel model, BooleanSupplier stop) {
    options = model.options();
    gains = model.gains();
    weights = model.rows() == 0 ? new long[gains.length] : model.weights(0);
    efficient = new int[options.count()];
    starts = new int[options.groups() + 1];
    base = new int[options.groups()];
    int[] froms = new int[options.count() - options.groups()];
    int[] tos = new int[froms.length];
    int count = 0;
    for (int group = 0; group < base.length; group++) {
      keepEfficient(group);
      base[group] = efficient[starts[group]];
      count = addIncrements(group, froms, tos, count);
    }
    stepGroups = new int[count];
    stepWeights = new long[count];
    stepGains = new long[count];
    int[] order = bySlope(froms, tos, count, stop);
    long left = (model.rows() == 0 ? 0 : model.capacity(0)) - LongModel.sum(weights, base);
    int taken = 0;
    for (int step = 0; step < count; step++) {
      int to = tos[order[step]];
      stepGroups[step] = options.group(to);
      stepWeights[step] = weights[to] - weights[froms[order[step]]];
      stepGains[step] = gains[to] - gains[froms[order[step]]];
      if (taken == step && stepWeights[step] <= left) {
        left -= stepWeights[step];
        base[stepGroups[step]] = to;
        taken++;
      }
    }
    split = taken;
    room = left;
    baseGain = LongModel.sum(gains, base);
  }

  private void keepEfficient(int group) {
    int first = options.start(group);
    int size = options.end(group) - first;
    long[] lighter = Arrays.copyOfRange(weights, first, first + size);
    long[] better = new long[size];
    for (int i = 0; i < size; i++) {
      better[i] = -gains[first + i];
    }
    int end = starts[group];
    for (int i : Order.by(lighter, better, size)) {
      if (end == starts[group] || gains[first + i] > gains[efficient[end - 1]]) {
        efficient[end++] = first + i;
      }
    }
    starts[group + 1] = end;
  }

  /** Appends a group's increments, and returns how many there are then. */
  private int addIncrements(int group, int[] froms, int[] tos, int before) {
    int count = before;
    for (int at = starts[group] + 1; at < starts[group + 1]; at++) {
      int from = efficient[at - 1];
      int to = efficient[at];
      while (count > before && isSteeper(from, to, froms[count - 1], from)) {
        from = froms[--count];
      }
      froms[count] = from;
      tos[count++] = to;
    }
    return count;
  }

  private boolean isSteeper(int from, int to, int otherFrom, int otherTo) {
    return Longs.isProductLess(
        gains[otherTo] - gains[otherFrom],
        weights[to] - weights[from],
        gains[to] - gains[from],
        weights[otherTo] - weights[otherFrom]);
  }

  /** Equal slopes keep their order, so a group's increments stay in theirs. */
  private int[] bySlope(int[] froms, int[] tos, int count, BooleanSupplier stop) {
    long[] rises = new long[count];
    long[] runs = new long[count];
    for (int step = 0; step < count; step++) {
      rises[step] = gains[tos[step]] - gains[froms[step]];
      runs[step] = weights[tos[step]] - weights[froms[step]];
    }
    return new Order() {
      @Override
      protected boolean precedes(int one, int other) {
        return Longs.isProductLess(rises[other], runs[one], rises[one], runs[other]);
      }
    }.sort(count, stop);
  }

  /** Returns whether every increment fits, so that the base is optimal. */
  boolean isSlack() {
    return split == stepGroups.length;
  }

  /** Returns the LP's value, rounded down. There must be a break. */
  long bound() {
    return baseGain
        + BigInteger.valueOf(room)
            .multiply(BigInteger.valueOf(stepGains[split]))
            .divide(BigInteger.valueOf(stepWeights[split]))
            .longValueExact();
  }

  /** Returns what an option weighs more than its group's base. */
  long extraWeight(int option) {
    return weights[option] - weights[base[options.group(option)]];
  }

  long extraGain(int option) {
    return gains[option] - gains[base[options.group(option)]];
  }

  /** Returns a group's options besides its base that reduced-cost fixing leaves. */
  int[] moves(int group, long wanted) {
    int[] moves = new int[starts[group + 1] - starts[group]];
    int count = 0;
    for (int at = starts[group]; at < starts[group + 1]; at++) {
      int option = efficient[at];
      if (option != base[group]
          && !Longs.isProductLess(
              room - extraWeight(option),
              stepGains[split],
              wanted - baseGain - extraGain(option),
              stepWeights[split])) {
        moves[count++] = option;
      }
    }
    return Arrays.copyOf(moves, count);
  }
}
