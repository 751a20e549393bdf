package kpc.search;

import java.util.BitSet;
import kpc.model.Choice;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.model.Solution;

/**
 * Any kind's items as groups with one choice each. An item of a kind without groups is a group of
 * its own, and where a group may stay empty, {@link #NOTHING} is one more option, of zeros.
 */
public final class Choices {
  public static final int NOTHING = -1;

  private final Groups groups;
  private final boolean grouped;
  private final int count;
  private final boolean optional;

  public Choices(Model model) {
    groups = model.groups();
    grouped = groups.count() > 0;
    count = grouped ? groups.count() : model.size();
    optional = model.kind().choice().orElse(null) != Choice.EXACTLY_ONE;
  }

  /** Returns the solution that takes these options. */
  public static Solution solution(int[] options) {
    BitSet items = new BitSet();
    for (int option : options) {
      if (option != NOTHING) {
        items.set(option);
      }
    }
    return Solution.of(items);
  }

  public int count() {
    return count;
  }

  public boolean areOptional() {
    return optional;
  }

  public int start(int group) {
    return grouped ? groups.start(group) : group;
  }

  public int end(int group) {
    return grouped ? groups.end(group) : group + 1;
  }

  public int size(int group) {
    return end(group) - start(group);
  }

  public int groupOf(int item) {
    return grouped ? groups.groupOf(item) : item;
  }

  /** Returns the first group from {@code from} on with a number that is not zero, or the count. */
  public int nextUsing(Column column, int from) {
    int item = from < count ? column.nextNonZero(start(from)) : column.size();
    return item == column.size() ? count : item < end(from) ? from : groupOf(item);
  }

  /** Returns the least number among a group's options, or with sign -1 minus the largest. */
  public long least(Column column, int group, int sign) {
    long least = optional ? 0 : Long.MAX_VALUE;
    for (int item = start(group), end = end(group); item < end; item++) {
      least = Math.min(least, sign * column.unscaled(item));
    }
    return least;
  }
}
