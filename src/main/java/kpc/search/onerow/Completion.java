package kpc.search.onerow;

import java.util.Arrays;
import kpc.search.Longs;

/**
 * The most that the groups outside a list can add to one of its states, by their LP relaxation.
 * That is a concave function of the state's room, so it lies below the line through each of its
 * pieces. Only the pieces that the list's states need are looked up.
 */
final class Completion {
  private static final int END = -1;

  private final Hulls hulls;
  private final boolean[] gone;

  /** From each increment to the next one further from the break that may still be outside. */
  private final int[] onwards;

  private int firstUp;
  private int firstDown;

  /** The lines, by falling room: a point of each, its slope, and the least room that it is for. */
  private long[] rooms = new long[8];

  private long[] gains = new long[8];
  private long[] rises = new long[8];
  private long[] runs = new long[8];
  private long[] floors = new long[8];
  private int lines;

  Completion(Hulls hulls) {
    this.hulls = hulls;
    gone = new boolean[hulls.base.length];
    onwards = new int[hulls.stepGroups.length];
    for (int step = 0; step < onwards.length; step++) {
      onwards[step] = step < hulls.split ? step - 1 : step + 1 < onwards.length ? step + 1 : END;
    }
    firstUp = hulls.split;
    firstDown = hulls.split - 1;
  }

  /** Leaves a group out from now on. */
  void remove(int group) {
    gone[group] = true;
  }

  /** Finds the lines for a range of rooms, up to so many on each side, and returns their number. */
  int cover(long leastRoom, long mostRoom, int mostLines) {
    lines = 0;
    firstUp = outside(firstUp);
    firstDown = outside(firstDown);
    long room = 0;
    long gain = 0;
    for (int step = firstUp; room <= mostRoom && lines < mostLines; step = next(step)) {
      if (step == END) {
        add(room, gain, 0, 1, room);
        break;
      }
      add(room, gain, hulls.stepGains[step], hulls.stepWeights[step], room);
      room += hulls.stepWeights[step];
      gain += hulls.stepGains[step];
    }
    reverse();
    int last = lines + mostLines;
    room = 0;
    gain = 0;
    for (int step = firstDown; step != END && room > leastRoom; step = next(step)) {
      room -= hulls.stepWeights[step];
      gain -= hulls.stepGains[step];
      add(room, gain, hulls.stepGains[step], hulls.stepWeights[step], room);
      if (lines == last) {
        floors[lines - 1] = Long.MIN_VALUE;
        break;
      }
    }
    return lines;
  }

  private int next(int step) {
    onwards[step] = outside(onwards[step]);
    return onwards[step];
  }

  private int outside(int from) {
    int step = from;
    while (step != END && gone[hulls.stepGroups[step]]) {
      step = onwards[step];
    }
    return step;
  }

  private void add(long room, long gain, long rise, long run, long floor) {
    if (lines == rooms.length) {
      rooms = Arrays.copyOf(rooms, 2 * lines);
      gains = Arrays.copyOf(gains, 2 * lines);
      rises = Arrays.copyOf(rises, 2 * lines);
      runs = Arrays.copyOf(runs, 2 * lines);
      floors = Arrays.copyOf(floors, 2 * lines);
    }
    rooms[lines] = room;
    gains[lines] = gain;
    rises[lines] = rise;
    runs[lines] = run;
    floors[lines++] = floor;
  }

  private void reverse() {
    for (long[] numbers : new long[][] {rooms, gains, rises, runs, floors}) {
      for (int low = 0, high = lines - 1; low < high; low++, high--) {
        long number = numbers[low];
        numbers[low] = numbers[high];
        numbers[high] = number;
      }
    }
  }

  /** Returns the line for a room, from one for a larger room on, or -1 if nothing can fit it. */
  int line(int from, long room) {
    int line = from;
    while (line < lines && room < floors[line]) {
      line++;
    }
    return line < lines ? line : END;
  }

  /** Returns whether a room may yield so much gain, exactly. */
  boolean reaches(int line, long room, long needed) {
    return !Longs.isProductLess(room - rooms[line], rises[line], needed - gains[line], runs[line]);
  }

  /** Returns about how much more than is needed a room may yield. */
  double surplus(int line, long room, long needed) {
    return (double) (room - rooms[line]) * ((double) rises[line] / (double) runs[line])
        - (double) (needed - gains[line]);
  }
}
