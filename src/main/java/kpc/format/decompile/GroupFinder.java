package kpc.format.decompile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import kpc.model.Choice;
import kpc.model.Grouping;
import kpc.model.Names;

/**
 * Picks the rows that become groups, which must not share items. Each "= 1" row does, unless an
 * earlier one overlaps it. A "<= 1" row does only if no other overlaps it: among the pair rows of a
 * conflict graph, any choice would be arbitrary.
 */
final class GroupFinder {
  private final int[] groupOf;
  private final List<Choice> choices = new ArrayList<>();
  private final Names.Builder names = new Names.Builder();
  private final BitSet taken = new BitSet();

  GroupFinder(int items) {
    groupOf = new int[items];
    Arrays.fill(groupOf, -1);
  }

  /** Removes the groups' rows from a list, and returns the groups. */
  Grouping takeFrom(List<Line> lines) {
    List<Integer> optional = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      Choice choice = line.choice().orElse(null);
      if (choice == Choice.AT_MOST_ONE && line.role() != Line.Role.GROUP) {
        optional.add(index);
      } else if (choice != null) {
        take(lines, index, choice);
      }
    }
    // A row of one item says nothing, and so should not keep a real group from being one.
    optional.sort(Comparator.comparing(index -> lines.get(index).terms().items().length == 1));
    BitSet shared = shared(lines, optional);
    for (int index : optional) {
      if (Arrays.stream(lines.get(index).terms().items()).noneMatch(shared::get)) {
        take(lines, index, Choice.AT_MOST_ONE);
      }
    }
    List<Line> all = List.copyOf(lines);
    lines.clear();
    for (int index = taken.nextClearBit(0);
        index < all.size();
        index = taken.nextClearBit(index + 1)) {
      lines.add(all.get(index));
    }
    return choices.isEmpty() ? Grouping.NONE : Grouping.of(groupOf, choices, names.build());
  }

  private static BitSet shared(List<Line> lines, List<Integer> candidates) {
    BitSet seen = new BitSet();
    BitSet shared = new BitSet();
    for (int index : candidates) {
      int[] items = lines.get(index).terms().items();
      for (int item : items) {
        if (items.length > 1) {
          (seen.get(item) ? shared : seen).set(item);
        }
      }
    }
    return shared;
  }

  private void take(List<Line> lines, int index, Choice choice) {
    int[] items = lines.get(index).terms().items();
    for (int item : items) {
      if (groupOf[item] >= 0) {
        return;
      }
    }
    for (int item : items) {
      groupOf[item] = choices.size();
    }
    choices.add(choice);
    names.add(lines.get(index).name());
    taken.set(index);
  }
}
