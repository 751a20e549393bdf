package kpc.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Groups as a user may write them: in any order, each with its own rule, some items in none. */
public final class Grouping {
  /** No groups at all. */
  public static final Grouping NONE = new Grouping(new int[0], List.of(), Names.none(0));

  private final int[] groupOf;
  private final List<Choice> choices;
  private final Names names;

  private Grouping(int[] groupOf, List<Choice> choices, Names names) {
    this.groupOf = groupOf;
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
    for (int group : groupOf) {
      Shapes.require(group >= -1 && group < used.length, "an item is in an unknown group");
      if (group >= 0) {
        used[group] = true;
      }
    }
    for (boolean hasItem : used) {
      Shapes.require(hasItem, "a group needs at least one item");
    }
    return new Grouping(groupOf.clone(), List.copyOf(choices), names);
  }

  /** Returns consecutive groups, each with its own rule. */
  public static Grouping of(Groups groups, List<Choice> choices) {
    Shapes.require(choices.size() == groups.count(), "there must be one rule for each group");
    int[] groupOf = new int[groups.items()];
    for (int group = 0; group < groups.count(); group++) {
      Arrays.fill(groupOf, groups.start(group), groups.end(group), group);
    }
    return new Grouping(groupOf, List.copyOf(choices), groups.names());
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
    return count() == 0 ? -1 : groupOf[item];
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
    return count() == 0 || groupOf.length == items;
  }

  boolean any(Choice choice) {
    return choices.contains(choice);
  }

  Optional<String> violation(Solution solution) {
    int[] taken = new int[count()];
    for (int item : solution.items()) {
      if (groupOf(item) >= 0) {
        taken[groupOf(item)]++;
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
