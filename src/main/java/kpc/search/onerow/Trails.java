package kpc.search.onerow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Remembers the moves behind each state of a list in one long. Its low half has a few bits for each
 * of the latest groups. When those run out they are filed in a log, and its high half points there.
 */
final class Trails {
  private static final int BITS = 32;
  private static final long RECENT = (1L << BITS) - 1;

  /** A group's moves, and where its bits lie. They are 0 for the base, or a move's place plus 1. */
  private static final class Stage {
    final int[] moves;
    final int shift;
    final int bits;

    Stage(int[] moves, int shift) {
      this.moves = moves;
      this.shift = shift;
      bits = Integer.SIZE - Integer.numberOfLeadingZeros(moves.length);
    }
  }

  /** The stages that have shared the low half, page by page. */
  private final List<List<Stage>> pages = new ArrayList<>();

  private int used = BITS;

  /** Filed trails and their pages. Entry 0 stands for none, and each points to an earlier one. */
  private long[] log = new long[1];

  private int[] logPages = new int[1];
  private int logSize = 1;
  private int liveSize;

  /** Makes room in the states' trails for one more group. */
  void open(int[] moves, States states) {
    Stage stage = new Stage(moves, used);
    if (used + stage.bits > BITS) {
      file(states);
      pages.add(new ArrayList<>());
      stage = new Stage(moves, 0);
    }
    pages.get(pages.size() - 1).add(stage);
    used = stage.shift + stage.bits;
  }

  /** Returns the bits for one of the latest group's moves. */
  long mark(int move) {
    List<Stage> page = pages.get(pages.size() - 1);
    return (move + 1L) << page.get(page.size() - 1).shift;
  }

  /** Returns the options that a trail has taken in place of the base's. */
  List<Integer> moves(long trail) {
    List<Integer> made = new ArrayList<>();
    int page = pages.size() - 1;
    for (long rest = trail; rest != 0; ) {
      for (Stage stage : pages.get(page)) {
        int code = (int) (rest >>> stage.shift & ((1L << stage.bits) - 1));
        if (code > 0) {
          made.add(stage.moves[code - 1]);
        }
      }
      page = logPages[entry(rest)];
      rest = log[entry(rest)];
    }
    return made;
  }

  long bytes() {
    return 12L * log.length;
  }

  private static int entry(long trail) {
    return (int) (trail >>> BITS);
  }

  private void file(States states) {
    if (logSize > 2 * liveSize + states.size()) {
      compact(states);
    }
    if (log.length < logSize + states.size()) {
      log = Arrays.copyOf(log, logSize + logSize / 2 + states.size());
      logPages = Arrays.copyOf(logPages, log.length);
    }
    for (int state = 0; state < states.size(); state++) {
      if ((states.trail(state) & RECENT) != 0) {
        log[logSize] = states.trail(state);
        logPages[logSize] = pages.size() - 1;
        states.setTrail(state, (long) logSize++ << BITS);
      }
    }
  }

  /** Drops the entries to which no state leads. */
  private void compact(States states) {
    int[] places = new int[logSize];
    for (int state = 0; state < states.size(); state++) {
      for (int at = entry(states.trail(state)); at > 0 && places[at] == 0; at = entry(log[at])) {
        places[at] = 1;
      }
    }
    liveSize = 1;
    for (int at = 1; at < logSize; at++) {
      if (places[at] != 0) {
        places[at] = liveSize;
        log[liveSize] = renumbered(log[at], places);
        logPages[liveSize++] = logPages[at];
      }
    }
    logSize = liveSize;
    for (int state = 0; state < states.size(); state++) {
      states.setTrail(state, renumbered(states.trail(state), places));
    }
  }

  private static long renumbered(long trail, int[] places) {
    return (long) places[entry(trail)] << BITS | (trail & RECENT);
  }
}
