package kpc.search.onerow;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The states of the groups taken in so far that may still lead to a better solution (Nemhauser and
 * Ullmann, 1969, with the bounds of Pisinger, 1997). If there are more than a given width, those
 * with the lowest bounds are cut off, and the highest bound among them is remembered.
 */
final class Front {
  private static final int SAMPLE = 255;

  /** About how many steps it takes to merge one state and test its bound. */
  private static final int STEPS = 8;

  final Trails trails = new Trails();
  final Completion completion;
  States states = new States();
  long work;

  /** About the highest bound of a state that was cut off; minus infinity if none was. */
  double cutOff = Double.NEGATIVE_INFINITY;

  private final Hulls hulls;
  private final int width;
  private States merged = new States();
  private States spare = new States();
  private double[] surpluses = new double[0];

  Front(Hulls hulls, int width) {
    this.hulls = hulls;
    this.width = width;
    completion = new Completion(hulls);
  }

  /** Takes in a group with these moves, and returns false if it was stopped half way. */
  boolean extend(int group, int[] moves, long wanted, BooleanSupplier stop) {
    completion.remove(group);
    trails.open(moves, states);
    long lightest = Math.min(0, hulls.extraWeight(moves[0]));
    long heaviest = Math.max(0, hulls.extraWeight(moves[moves.length - 1]));
    work +=
        100
            + STEPS
                * completion.cover(
                    hulls.room - states.weight(states.size() - 1) - heaviest,
                    hulls.room - states.weight(0) - lightest,
                    16 + states.size());
    for (int move = 0; move < moves.length; move++) {
      States kept = move == 0 ? states : merged;
      States result = move == 0 ? merged : spare;
      work += (long) STEPS * (kept.size() + states.size());
      if (states.size() > 1000 && stop.getAsBoolean()) {
        return false;
      }
      int option = moves[move];
      result.merge(
          kept, states, hulls.extraWeight(option), hulls.extraGain(option), trails.mark(move));
      spare = move == 0 ? spare : merged;
      merged = result;
      prune(merged, wanted - hulls.baseGain);
      if (merged.size() > width) {
        cut(merged, wanted);
      }
    }
    States before = states;
    states = merged;
    merged = before;
    return true;
  }

  private void prune(States list, long needed) {
    int kept = 0;
    int line = 0;
    for (int state = 0; state < list.size(); state++) {
      long room = hulls.room - list.weight(state);
      line = completion.line(line, room);
      if (line < 0) {
        break;
      }
      if (completion.reaches(line, room, needed - list.gain(state))) {
        list.move(state, kept++);
      }
    }
    list.truncate(kept);
  }

  /** Keeps about three quarters of the width. */
  private void cut(States list, long wanted) {
    int size = list.size();
    work += (long) STEPS * size;
    measure(list, wanted - hulls.baseGain);
    double span = 1 + Math.max(distance(list, 0), distance(list, size - 1));
    double[] sample = new double[Math.min(SAMPLE, 1 + size / 8)];
    for (int i = 0; i < sample.length; i++) {
      sample[i] = merit(list, (int) ((2L * i + 1) * size / (2L * sample.length)), span);
    }
    Arrays.sort(sample);
    double level = sample[(int) ((long) (size - width + width / 4) * sample.length / size)];
    double most = Double.NEGATIVE_INFINITY;
    int kept = 0;
    for (int state = 0; state < size; state++) {
      if (merit(list, state, span) > level) {
        list.move(state, kept++);
      } else if (surpluses[state] > most) {
        most = surpluses[state];
      }
    }
    list.truncate(kept);
    cutOff = Math.max(cutOff, (double) wanted + most);
  }

  /**
   * In a subset sum all bounds tie. The states near the capacity are then the likeliest to fill it,
   * but they need some far ones to make up for each new item, so a scrambled weight decides.
   */
  private double merit(States list, int state, double span) {
    double chance =
        (double) ((list.weight(state) * 0x9E3779B97F4A7C15L + work * 0x2545F4914F6CDD1DL) >>> 40)
            * 0x1p-26;
    return surpluses[state] - chance * distance(list, state) / span;
  }

  private double distance(States list, int state) {
    return Math.abs((double) (hulls.room - list.weight(state)));
  }

  private void measure(States list, long needed) {
    if (surpluses.length < list.size()) {
      surpluses = new double[list.size() + list.size() / 4];
    }
    int line = 0;
    for (int state = 0; state < list.size(); state++) {
      long room = hulls.room - list.weight(state);
      line = completion.line(line, room);
      surpluses[state] = completion.surplus(line, room, needed - list.gain(state));
    }
  }
}
