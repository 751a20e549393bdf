package kpc.search.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kpc.model.Column;
import kpc.search.IntegerModel;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic programming over the core, for one row. It takes in one group after another, the one with
 * the cheapest move first, and keeps the states that no other beats in both weight and gain and
 * that can still lead to a better solution.
 */
final class OneRowSearch {
  /** A solution that may be overweight: another one, and one more move. */
  private record State(
      long weight, long gain, long loss, @Nullable Move move, @Nullable State before) {
    List<Move> moves() {
      List<Move> moves = new ArrayList<>();
      for (State state = this; state != null && state.move != null; state = state.before) {
        moves.add(state.move);
      }
      return moves;
    }
  }

  private final Base base;
  private final Core core;
  private final Incumbent incumbent;
  private final Column gains;
  private final Column weights;
  private final long capacity;

  OneRowSearch(IntegerModel program, Base base, Core core, Incumbent incumbent) {
    this.base = base;
    this.core = core;
    this.incumbent = incumbent;
    gains = program.gains().low();
    weights = program.rows().get(0).weights().high();
    capacity = program.rows().get(0).capacity();
  }

  /** Improves the incumbent within so many steps, and returns whether nothing better is left. */
  boolean run(long steps) {
    Map<Integer, List<Move>> groups = new LinkedHashMap<>();
    for (Move move : core.moves()) {
      groups.computeIfAbsent(move.group(), group -> new ArrayList<>()).add(move);
    }
    List<State> states =
        new ArrayList<>(List.of(new State(base.sum(weights), base.sum(gains), 0, null, null)));
    offerBest(states);
    long left = steps;
    for (List<Move> group : groups.values()) {
      // No later move loses less, and a state that makes no more moves has had its chance.
      states = within(states, incumbent.gap() - group.get(0).loss());
      List<State> before = states;
      for (Move move : group) {
        if (before.isEmpty() || move.loss() > incumbent.gap()) {
          break;
        }
        left -= states.size() + before.size();
        if (left < 0) {
          return false;
        }
        states = merged(states, before, move);
        offerBest(states);
      }
    }
    return incumbent.gap() < core.horizon();
  }

  private static List<State> within(List<State> states, long gap) {
    List<State> kept = new ArrayList<>(states.size());
    for (State state : states) {
      if (state.loss() <= gap) {
        kept.add(state);
      }
    }
    return kept;
  }

  /** Merges states with others after a move. In each list both weight and gain ascend. */
  private List<State> merged(List<State> states, List<State> moving, Move move) {
    long extraWeight = base.change(weights, move);
    long extraGain = base.change(gains, move);
    long gap = incumbent.gap() - move.loss();
    List<State> merged = new ArrayList<>(states.size() + moving.size());
    int next = 0;
    for (State from : moving) {
      long weight = from.weight() + extraWeight;
      long gain = from.gain() + extraGain;
      while (next < states.size() && states.get(next).weight() <= weight) {
        append(merged, states.get(next++));
      }
      if (from.loss() <= gap && (merged.isEmpty() || gain > merged.get(merged.size() - 1).gain())) {
        append(merged, new State(weight, gain, from.loss() + move.loss(), move, from));
      }
    }
    while (next < states.size()) {
      append(merged, states.get(next++));
    }
    return merged;
  }

  private static void append(List<State> states, State state) {
    int last = states.size() - 1;
    if (last >= 0 && state.gain() <= states.get(last).gain()) {
      return;
    }
    if (last >= 0 && state.weight() == states.get(last).weight()) {
      states.set(last, state);
    } else {
      states.add(state);
    }
  }

  private void offerBest(List<State> states) {
    int fitting = 0;
    for (int over = states.size(); fitting < over; ) {
      int middle = (fitting + over) >>> 1;
      if (states.get(middle).weight() <= capacity) {
        fitting = middle + 1;
      } else {
        over = middle;
      }
    }
    if (fitting > 0 && states.get(fitting - 1).gain() >= incumbent.wanted()) {
      incumbent.replace(states.get(fitting - 1).gain(), states.get(fitting - 1).moves());
    }
  }
}
