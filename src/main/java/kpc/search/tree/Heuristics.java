package kpc.search.tree;

import java.util.ArrayList;
import java.util.List;
import kpc.search.Budget;
import kpc.search.Found;
import kpc.search.Lane;

/**
 * Shares the search for good solutions among {@link Cores}, {@link Swaps} and {@link Exchanges}.
 * Whichever improved the incumbent last gets the largest part. While there is none, the swaps do.
 */
final class Heuristics {
  private static final int CORES = 0;
  private static final int SWAPS = 1;
  private static final int EXCHANGES = 2;

  /** Each method's part of the work, and what the leader gets on top. */
  private static final int[] PARTS = {4, 1, 1};

  private static final int LEAD = 6;

  /** The turns that the cores have to themselves, since easy models need nothing else. */
  private static final int HEAD_START = 30;

  /** The swaps and the exchanges treat every row as dense. */
  private static final int MOST_ROWS = 200;

  /** All lanes of the exchanges together take a small part of the memory. */
  private static final int MEMORY_PARTS = 16;

  private final Root root;
  private final Budget budget;
  private final List<List<Lane>> lanes =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  /** Each method's steps so far, divided by its part at the time. The least goes next. */
  private final long[] clocks = new long[PARTS.length];

  private int leader = CORES;
  private int current;
  private long work;

  Heuristics(Root root, Budget budget) {
    this.root = root;
    this.budget = budget;
    clocks[CORES] = -HEAD_START * budget.grain() / (PARTS[CORES] + LEAD);
    if (root.model.rows() > MOST_ROWS) {
      clocks[SWAPS] = Long.MAX_VALUE;
      clocks[EXCHANGES] = Long.MAX_VALUE;
    }
  }

  /** Returns so many lanes of the method whose turn it is. */
  List<Lane> lanes(int count, Found best) {
    leader = best.taken() == null ? SWAPS : leader;
    for (int method = 0; method < clocks.length; method++) {
      current = clocks[method] < clocks[current] ? method : current;
    }
    List<Lane> its = lanes.get(current);
    while (its.size() < count) {
      its.add(lane(its.size(), best));
    }
    return its.subList(0, count);
  }

  private Lane lane(int seed, Found best) {
    long bytes = budget.bytes() / MEMORY_PARTS / (seed + 1);
    return switch (current) {
      case SWAPS -> new Swaps(root, best, seed, budget.stop());
      case EXCHANGES -> new Exchanges(root, best, seed, bytes, budget.stop());
      default -> new Cores(root, best, seed, budget.stop());
    };
  }

  /** Takes note of what the last lanes did. */
  void record(long steps, boolean improved) {
    work += steps;
    clocks[current] += 1 + steps / (PARTS[current] + (current == leader ? LEAD : 0));
    leader = improved ? current : leader;
  }

  long work() {
    return work;
  }
}
