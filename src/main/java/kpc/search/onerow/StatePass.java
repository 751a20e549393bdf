package kpc.search.onerow;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import kpc.model.Solution;
import kpc.search.Found;
import kpc.search.LongModel;
import kpc.search.Standing;

/**
 * One pass of dynamic programming over the groups in some order. Two lists of states grow from its
 * two ends, and are paired where they meet (Horowitz and Sahni, 1974). Pairing them on the way
 * finds the solutions that fill the row exactly long before either list alone would.
 */
final class StatePass {
  private final LongModel model;
  private final Hulls hulls;
  private final BooleanSupplier stop;
  private final int[] order;
  private final Front head;
  private final Front tail;
  private int first;
  private int last;
  private long pairedAt;
  private long otherWork;
  private boolean finished;
  private Found best;

  /** In the test mode, the planted optimum, and its weight and gain in the groups of each list. */
  private int[] planted = new int[0];

  private final long[] plantedInHead = new long[2];
  private final long[] plantedInTail = new long[2];

  StatePass(
      LongModel model, Hulls hulls, int[] order, int width, Found best, BooleanSupplier stop) {
    this.model = model;
    this.hulls = hulls;
    this.best = best;
    this.stop = stop;
    head = new Front(hulls, width);
    tail = new Front(hulls, width);
    Optional<Solution> optimum = model.standing().planted();
    if (optimum.isPresent()) {
      planted = model.options().taken(optimum.get());
    }
    this.order = order.clone();
    last = -1;
    for (int group : order) {
      if (hulls.moves(group, best.wanted()).length > 0) {
        this.order[++last] = group;
      } else {
        fix(group);
      }
    }
    otherWork = 20L * hulls.efficient.length;
  }

  Found best() {
    return best;
  }

  void learn(Found found) {
    best = found.beats(best) ? found : best;
  }

  long work() {
    return head.work + tail.work + otherWork;
  }

  long loggedBytes() {
    return head.trails.bytes() + tail.trails.bytes();
  }

  boolean isFinished() {
    return finished;
  }

  /** Returns whether no state had to be cut off. */
  boolean isComplete() {
    return head.cutOff == Double.NEGATIVE_INFINITY && tail.cutOff == Double.NEGATIVE_INFINITY;
  }

  /** Returns the most that a solution which was cut off can gain, allowing for rounding. */
  long ceiling() {
    double most = Math.max(head.cutOff, tail.cutOff);
    return (long) Math.floor(most + 0x1p-46 * (Math.abs(most) + (double) model.gainReach()));
  }

  /** Takes in the next group, and returns false if it was stopped half way. */
  boolean step() {
    if (first <= last) {
      boolean forwards = head.work + head.states.size() <= tail.work + tail.states.size();
      int group = order[forwards ? first++ : last--];
      Front front = forwards ? head : tail;
      int[] moves = hulls.moves(group, best.wanted());
      if (moves.length == 0) {
        fix(group);
      } else if (front.extend(group, moves, best.wanted(), stop)) {
        watch(group, front, forwards ? plantedInHead : plantedInTail);
      } else {
        return false;
      }
    }
    finished = first > last || head.states.size() == 0 || tail.states.size() == 0;
    if (finished || work() - pairedAt > 16L * (head.states.size() + tail.states.size())) {
      pair();
    }
    return true;
  }

  private void fix(int group) {
    head.completion.remove(group);
    tail.completion.remove(group);
    otherWork += 20;
    if (planted.length > 0) {
      int option = planted[group];
      Standing.check(
          LongModel.sum(hulls.gains, planted) < best.wanted()
              || (hulls.extraWeight(option) >= 0 && hulls.extraGain(option) <= 0),
          "fixing a group of the dynamic programme");
    }
  }

  /** Offers the best solution that is made of one state of each list. */
  private void pair() {
    States ones = head.states;
    States others = tail.states;
    long most = best.wanted() - hulls.baseGain - 1;
    int bestOne = -1;
    int bestOther = -1;
    for (int one = 0, other = others.size() - 1; one < ones.size() && other >= 0; ) {
      if (ones.weight(one) + others.weight(other) > hulls.room) {
        other--;
      } else {
        if (ones.gain(one) + others.gain(other) > most) {
          most = ones.gain(one) + others.gain(other);
          bestOne = one;
          bestOther = other;
        }
        one++;
      }
    }
    otherWork += 2L * (ones.size() + others.size());
    if (bestOne >= 0) {
      int[] taken = hulls.base.clone();
      apply(head, bestOne, taken);
      apply(tail, bestOther, taken);
      best = model.better(best, taken);
      otherWork += model.checkingWork();
    }
    pairedAt = work();
  }

  private void apply(Front front, int state, int[] taken) {
    for (int option : front.trails.moves(front.states.trail(state))) {
      taken[hulls.options.group(option)] = option;
    }
  }

  /** In the test mode, some state must be as good as the planted optimum's part of the list. */
  private void watch(int group, Front front, long[] part) {
    if (planted.length > 0) {
      part[0] += hulls.extraWeight(planted[group]);
      part[1] += hulls.extraGain(planted[group]);
      int state = front.states.heaviestWithin(part[0]);
      long gain = LongModel.sum(hulls.gains, planted);
      Standing.check(
          gain < best.wanted()
              || (state >= 0 && front.states.gain(state) >= part[1])
              || (!isComplete() && gain <= ceiling()),
          "a stage of the dynamic programme");
    }
  }
}
