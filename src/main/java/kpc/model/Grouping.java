package kpc.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Groups as a user may write them: in any order, each with its own rule, some items in none. */
public final class Grouping {
  /** No groups at all. */
  public static final Grouping NONE =
      new Grouping(Groups.NONE, new int[0], List.of(), Names.none(0));

  /** The stretches of adjacent items of one group. An item in no group is a run of its own. */
  private final Groups runs;

  private final int[] groupOfRun;
  private final List<Choice> choices;
  private final Names names;

  private Grouping(Groups runs, int[] groupOfRun, List<Choice> choices, Names names) {
    this.runs = runs;
    this.groupOfRun = groupOfRun;
    this.choices = choices;
    this.names = names;
  }

  /**
   * Returns the grouping that puts item j in group {@code groupOf[j]}, or in none if that is -1.
   *
   * @param choices the rule of each group
   * @param names the name of each group
   */
  public static Grouping of(int[] groupOf, List<Choice> choices, Names names) {
    Shapes.require(choices.size() == names.size(), "there must be one name for each group");
    boolean[] used = new boolean[choices.size()];
    int[] sizes = new int[choices.size() + 1];
    int count = 0;
    for (int item = 0; item < groupOf.length; item += sizes[count++]) {
      int group = groupOf[item];
      Shapes.require(group >= -1 && group < used.length, "an item is in an unknown group");
      if (group >= 0) {
        used[group] = true;
      }
      if (count == sizes.length) {
        sizes = Arrays.copyOf(sizes, 2 * count);
      }
      sizes[count] = group < 0 ? 1 : runFrom(item, groupOf);
    }
    for (boolean hasItem : used) {
      Shapes.require(hasItem, "a group needs at least one item");
    }
    Groups runs = Groups.ofSizes(Arrays.copyOf(sizes, count));
    int[] groupOfRun = new int[count];
    for (int run = 0; run < count; run++) {
      groupOfRun[run] = groupOf[runs.start(run)];
    }
    return new Grouping(runs, groupOfRun, List.copyOf(choices), names);
  }

  private static int runFrom(int first, int[] groupOf) {
    int end = first + 1;
    while (end < groupOf.length && groupOf[end] == groupOf[first]) {
      end++;
    }
    return end - first;
  }

  /** Returns consecutive groups, each with its own rule. */
  public static Grouping of(Groups groups, List<Choice> choices) {
    Shapes.require(choices.size() == groups.count(), "there must be one rule for each group");
    int[] groupOfRun = new int[groups.count()];
    for (int run = 0; run < groupOfRun.length; run++) {
      groupOfRun[run] = run;
    }
    return new Grouping(groups, groupOfRun, List.copyOf(choices), groups.names());
  }

  static Grouping of(Model model) {
    Optional<Choice> choice = model.kind().choice();
    Groups groups = model.groups();
    return choice.isEmpty() ? NONE : of(groups, Collections.nCopies(groups.count(), choice.get()));
  }

  /** Returns the number of groups. */
  public int count() {
    return choices.size();
  }

  /** Returns an item's group, or -1. */
  public int groupOf(int item) {
    return count() == 0 ? -1 : groupOfRun[runs.groupOf(item)];
  }

  /** Returns where each chosen item stands in its group, counted from 1, or 0 if it is in none. */
  public int[] ranks(Solution chosen) {
    int[] items = chosen.items();
    int[] ranks = new int[items.length];
    int[] before = new int[count()];
    for (int run = 0, next = 0; run < runs.count(); run++) {
      int group = groupOfRun[run];
      for (; next < items.length && items[next] < runs.end(run); next++) {
        ranks[next] = group < 0 ? 0 : before[group] + items[next] - runs.start(run) + 1;
      }
      if (group >= 0) {
        before[group] += runs.size(run);
      }
    }
    return ranks;
  }

  /** Returns the runs of so many items, which are all in no group if there are no groups. */
  Groups runs(int items) {
    return count() == 0 ? Groups.uniform(items, 1) : runs;
  }

  int groupOfRun(int run) {
    return count() == 0 ? -1 : groupOfRun[run];
  }

  /** Returns a group's rule. */
  public Choice choice(int group) {
    return choices.get(group);
  }

  /** Returns the groups' names. */
  public Names names() {
    return names;
  }

  /** Returns a group's name, or g1, g2, ... if it has none. */
  public String label(int group) {
    return names.get(group).isEmpty() ? "g" + (group + 1) : names.get(group);
  }

  boolean fits(int items) {
    return count() == 0 || runs.items() == items;
  }

  boolean any(Choice choice) {
    return choices.contains(choice);
  }

  Optional<String> violation(Solution solution) {
    int[] taken = new int[count()];
    for (int item : solution.items()) {
      int group = groupOf(item);
      if (group >= 0) {
        taken[group]++;
      }
    }
    for (int group = 0; group < taken.length; group++) {
      if (taken[group] > 1 || (taken[group] == 0 && choice(group) == Choice.EXACTLY_ONE)) {
        return Optional.of(
            "group '"
                + label(group)
                + "' has "
                + taken[group]
                + " items chosen, but allows "
                + choice(group));
      }
    }
    return Optional.empty();
  }
}
