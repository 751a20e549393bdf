package kpc.search.tree;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import kpc.search.Found;
import kpc.search.LongModel;
import kpc.search.Standing;
import org.jspecify.annotations.Nullable;

/** Depth-first branch and bound below one node. It can pause after any step, and share its work. */
final class Dive {
  private final Subproblem problem;
  private final DualSimplex simplex;
  private final Branching branching;

  /** The open nodes, the deepest last. Those from {@link #depth} on are kept for reuse. */
  private Node[] stack = new Node[8];

  private int depth;
  private int made;
  private Found best;
  private double wanted;
  private int @Nullable [] planted;
  private long plantedGain;
  private BigDecimal plantedTrueGain = BigDecimal.ZERO;

  Dive(Subproblem problem, Found best, BooleanSupplier stop) {
    this.problem = problem;
    simplex = new DualSimplex(problem, stop);
    branching = new Branching(problem);
    this.best = best;
    wanted = (double) best.wanted();
  }

  /** Gives a dive that has finished a new node to search. */
  void begin(Node node) {
    stack[0] = node;
    made = Math.max(made, 1);
    depth = 1;
  }

  /** Hands over the open node nearest the root. There must be two at least. */
  Node giveAway() {
    Node top = stack[0];
    System.arraycopy(stack, 1, stack, 0, --made);
    depth--;
    return top;
  }

  private void learn(Found found) {
    if (found.beats(best)) {
      best = found;
      wanted = (double) found.wanted();
    }
  }

  /** Starts the test mode, with a solution of the model that the subproblem has. */
  void watch(int[] whole) {
    planted = problem.part(whole);
    LongModel model = problem.model;
    plantedGain = LongModel.sum(model.gains(), whole);
    plantedTrueGain = model.standing().gainOf(model.options().solution(whole));
  }

  Found best() {
    return best;
  }

  long work() {
    return simplex.work;
  }

  int openNodes() {
    return depth;
  }

  /** Returns the share of the node that {@link #giveAway} would give, or -1 if there is none. */
  double spareShare() {
    return depth > 1 ? stack[0].share : -1;
  }

  /** Returns a guess at the part of the whole tree that is still open here. */
  double openShare() {
    double share = 0;
    for (int level = 0; level < depth; level++) {
      share += stack[level].share;
    }
    return share;
  }

  /** Returns the most that a solution in an open node can gain. */
  double ceiling() {
    double most = Double.NEGATIVE_INFINITY;
    for (int level = 0; level < depth; level++) {
      most = Math.max(most, stack[level].ceiling);
    }
    return most;
  }

  long bytes() {
    long bytes = 0;
    for (int level = 0; level < made; level++) {
      bytes += stack[level].tableau.bytes();
    }
    return bytes;
  }

  /** Searches until no node is open, or for about so many steps, and returns how many it did. */
  long run(Found known, long steps) {
    learn(known);
    long start = simplex.work;
    long end = start + steps;
    while (depth > 0 && simplex.work < end) {
      if (planted == null) {
        step();
      } else {
        watchedStep(planted);
      }
    }
    return simplex.work - start;
  }

  private void watchedStep(int[] optimum) {
    int level = depth - 1;
    boolean held = stack[level].holds(optimum);
    step();
    boolean kept = !held || (best.taken() != null && best.gain().compareTo(plantedTrueGain) >= 0);
    for (; level < depth; level++) {
      kept |= stack[level].holds(optimum) && stack[level].ceiling >= (double) plantedGain;
    }
    Standing.check(kept, "a step of the branch and bound");
  }

  /** Prunes the deepest node, or splits it. */
  private void step() {
    Node node = stack[depth - 1];
    if (node.ceiling < wanted || (!node.priced && !price(node))) {
      depth--;
      return;
    }
    double gap = node.bound - wanted;
    int costliest = fixByReducedCost(node.tableau, gap);
    if (depth == made) {
      grow();
    }
    if (branching.split(node, stack[depth], gap, costliest)) {
      depth++;
    } else {
      offerKeys(node.tableau);
      depth--;
    }
  }

  private void grow() {
    stack = made < stack.length ? stack : Arrays.copyOf(stack, 2 * made);
    stack[made++] = new Node(problem);
  }

  /** Returns whether the node may still have a better solution. */
  private boolean price(Node node) {
    if (!simplex.solve(node, wanted)) {
      return false;
    }
    if (Branching.isIntegral(node.tableau)) {
      offer(node.tableau.rounded());
    } else {
      offerKeys(node.tableau);
    }
    return !(node.ceiling < wanted);
  }

  /** Drops the options that cost more than the gap, and returns the costliest one left, or -1. */
  private static int fixByReducedCost(Tableau tableau, double gap) {
    int costliest = -1;
    double most = -1;
    for (int j = tableau.slacks; j < tableau.size; ) {
      double cost = tableau.columns[j][tableau.rows];
      if (cost > gap) {
        tableau.drop(j);
      } else {
        if (!(cost <= most)) {
          most = cost;
          costliest = j;
        }
        j++;
      }
    }
    return costliest;
  }

  private void offerKeys(Tableau tableau) {
    if (tableau.room[tableau.rows] < wanted) {
      return;
    }
    for (int row = problem.limits - 1; row >= 0; row--) {
      if (tableau.room[row] < 0) {
        return;
      }
    }
    offer(tableau.keys);
  }

  private void offer(int[] taken) {
    simplex.work += problem.model.checkingWork();
    learn(problem.model.better(best, problem.whole(taken)));
  }
}
