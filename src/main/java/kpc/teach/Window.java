package kpc.teach;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.transform.Step;

/** Which items and rows of a large model to show. Small models are shown whole. */
final class Window {
  /** Stands in a list of indices for those that are left out. */
  static final int GAP = -1;

  private static final int HEAD = 3;

  private Window() {}

  /** Picks the first items and the last, of the first groups and the last if there are groups. */
  static BitSet items(Model model, int most, IntPredicate notable) {
    BitSet shown = new BitSet();
    Groups groups = model.groups();
    if (model.size() <= most) {
      shown.set(0, model.size());
    } else if (groups.count() == 0) {
      pick(shown, 0, model.size(), 2 * HEAD, notable);
    } else {
      for (int group : new int[] {0, Math.min(1, groups.count() - 1), groups.count() - 1}) {
        pick(shown, groups.start(group), groups.end(group), HEAD - 1, notable);
      }
    }
    return shown;
  }

  /** Picks among rows or groups. */
  static BitSet lines(int count, int most, IntPredicate notable) {
    BitSet shown = new BitSet();
    pick(shown, 0, count, count <= most ? count : HEAD, notable);
    return shown;
  }

  /**
   * Picks in a step's target the items shown of its source, some slack items, and the dummies of
   * their groups.
   */
  static BitSet following(Step step, BitSet ofSource, int[] origins) {
    BitSet shown = new BitSet();
    ofSource.stream().map(step.items()::place).filter(place -> place >= 0).forEach(shown::set);
    if (step.folding().isPresent()) {
      pick(shown, step.source().size(), step.target().size(), HEAD - 1, item -> false);
    }
    Groups groups = step.target().groups();
    if (groups.count() > 0) {
      for (int group : shown.stream().map(groups::groupOf).distinct().toArray()) {
        IntStream.range(groups.start(group), groups.end(group))
            .filter(item -> origins[item] < 0)
            .forEach(shown::set);
      }
    }
    return shown;
  }

  private static void pick(BitSet shown, int from, int to, int head, IntPredicate notable) {
    if (from < to) {
      shown.set(from, to - from <= head + 2 ? to : from + head);
      shown.set(to - 1);
      IntStream.range(from, to).filter(notable).limit(2).forEach(shown::set);
    }
  }

  /** Lists the shown indices of a range, with one {@link #GAP} for each run of the others. */
  static List<Integer> withGaps(BitSet shown, int from, int to) {
    List<Integer> indices = new ArrayList<>();
    for (int at = from; at < to; ) {
      int next = shown.nextSetBit(at);
      indices.add(next == at ? at : GAP);
      at = next == at ? at + 1 : next < 0 ? to : next;
    }
    return indices;
  }
}
