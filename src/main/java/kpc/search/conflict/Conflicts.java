package kpc.search.conflict;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import kpc.model.Solution;
import kpc.search.Budget;
import kpc.search.IntegerModel;
import kpc.search.Method;
import kpc.search.Standing;

/**
 * Depth-first branch and bound for a knapsack with a conflict graph, on sets of bits and with no LP
 * (Bettinelli, Cacchiani and Malaguti, "A branch-and-bound algorithm for the knapsack problem with
 * conflict graph", 2017). Each level takes its first candidate, and then does without it.
 */
public final class Conflicts implements Method {
  private static final long SLICE = 200_000;

  /** The conflicts for each item from which a graph is dense. */
  private static final long DENSE = 8;

  private final Standing standing;
  private final BigDecimal unit;
  private final Graph graph;
  private final CliqueBound bound;
  private final long[] rooms;

  /** For each level: the vertices still to try, the one taken, and the most that they lead to. */
  private final long[][] candidates;

  private final int[] taken;
  private final long[] ceilings;
  private int depth;
  private long gain;
  private long best = -1;

  private Conflicts(Standing standing, BigDecimal unit, Graph graph) {
    this.standing = standing;
    this.unit = unit;
    this.graph = graph;
    bound = new CliqueBound(graph);
    rooms = graph.capacities.clone();
    int size = graph.items.length;
    taken = new int[size];
    ceilings = new long[size + 1];
    ceilings[0] = Long.MAX_VALUE;
    candidates = new long[size + 1][0];
    candidates[0] = new long[(size + Long.SIZE - 1) / Long.SIZE];
    for (int vertex = 0; vertex < size; vertex++) {
      candidates[0][vertex / Long.SIZE] |= 1L << vertex;
    }
  }

  /** Returns nothing unless the model has conflicts, no negative weight, and few other rows. */
  public static Optional<Conflicts> of(Standing standing, IntegerModel model, Budget budget) {
    Optional<Graph> graph = Graph.of(model, budget.bytes() / 4);
    return graph.isEmpty()
        ? Optional.empty()
        : Optional.of(new Conflicts(standing, model.gains().unit(), graph.get()));
  }

  /** Returns whether there are so many conflicts that the LP says little about them. */
  public boolean isDense() {
    return graph.conflicts >= DENSE * graph.items.length;
  }

  @Override
  public boolean advance(Budget budget) {
    Optional<Solution> known = standing.best();
    if (known.isPresent()) {
      best = standing.gainOf(known.get()).divide(unit).longValueExact();
    }
    for (long start = bound.work; depth >= 0 && !budget.isSpent(bound.work - start); ) {
      long end = bound.work + Math.min(SLICE, budget.work());
      while (depth >= 0 && bound.work < end) {
        if (standing.planted().isEmpty()) {
          step();
        } else {
          watchedStep(standing.planted().get());
        }
      }
    }
    offerIfBetter();
    if (depth < 0) {
      standing.close();
    } else {
      // No level's ceiling is above the one before it.
      standing.limit(unit.multiply(BigDecimal.valueOf(ceilings[0])));
    }
    return depth >= 0;
  }

  private void watchedStep(Solution optimum) {
    int level = depth;
    boolean held = holds(optimum, level);
    step();
    boolean kept = !held || standing.planted().isEmpty();
    for (; level <= depth; level++) {
      kept |= holds(optimum, level);
    }
    Standing.check(kept, "a step of the search among conflicts");
  }

  /** Returns whether a level may still lead to a solution's vertices. Only the test mode asks. */
  private boolean holds(Solution solution, int level) {
    BitSet open = BitSet.valueOf(candidates[level]);
    for (int above = 0; above < level; above++) {
      if (!solution.has(graph.items[taken[above]])) {
        return false;
      }
      open.set(taken[above]);
    }
    for (int vertex = 0; vertex < taken.length; vertex++) {
      if (solution.has(graph.items[vertex]) && !open.get(vertex)) {
        return false;
      }
    }
    return true;
  }

  private void step() {
    long[] open = candidates[depth];
    int vertex = CliqueBound.first(open, 0);
    for (; vertex >= 0 && !fits(vertex); vertex = CliqueBound.first(open, vertex / Long.SIZE)) {
      open[vertex / Long.SIZE] &= ~(1L << vertex);
      bound.work += 4 + rooms.length;
    }
    ceilings[depth] = Math.min(ceilings[depth], gain + bound.of(open, rooms[0]));
    if (vertex >= 0 && ceilings[depth] > best) {
      take(vertex);
    } else {
      offerIfBetter();
      if (--depth >= 0) {
        add(taken[depth], -1);
      }
    }
  }

  private boolean fits(int vertex) {
    for (int row = 0; row < rooms.length; row++) {
      if (graph.weights[row][vertex] > rooms[row]) {
        return false;
      }
    }
    return true;
  }

  private void take(int vertex) {
    long[] open = candidates[depth];
    open[vertex / Long.SIZE] &= ~(1L << vertex);
    taken[depth++] = vertex;
    add(vertex, 1);
    ceilings[depth] = ceilings[depth - 1];
    if (candidates[depth].length == 0) {
      candidates[depth] = new long[open.length];
    }
    for (int word = 0; word < open.length; word++) {
      candidates[depth][word] = open[word] & ~graph.neighbours[vertex][word];
    }
  }

  private void add(int vertex, int sign) {
    gain += sign * graph.gains[vertex];
    for (int row = 0; row < rooms.length; row++) {
      rooms[row] -= sign * graph.weights[row][vertex];
    }
  }

  private void offerIfBetter() {
    if (gain > best && depth >= 0) {
      best = gain;
      int[] items = Arrays.copyOf(taken, depth);
      for (int level = 0; level < depth; level++) {
        items[level] = graph.items[items[level]];
      }
      standing.accept(Solution.of(items), unit.multiply(BigDecimal.valueOf(gain)));
      bound.work += 20L * depth;
    }
  }
}
