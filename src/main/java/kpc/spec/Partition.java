package kpc.spec;

import java.util.List;
import kpc.model.Choice;
import kpc.model.Grouping;
import kpc.model.Groups;
import kpc.model.Names;
import kpc.model.Problem;
import org.jspecify.annotations.Nullable;

/** The user's groups, without their rules. Items may be in no group. */
public final class Partition {
  /** No groups at all. */
  public static final Partition NONE = new Partition(Groups.NONE, null, Names.none(0));

  /** The groups, if they are consecutive and cover all items. That takes no room for each item. */
  private final Groups runs;

  private final int @Nullable [] groupOf;
  private final Names names;

  private Partition(Groups runs, int @Nullable [] groupOf, Names names) {
    this.runs = runs;
    this.groupOf = groupOf;
    this.names = names;
  }

  /** Returns consecutive groups. */
  public static Partition of(Groups runs) {
    return new Partition(runs, null, runs.names());
  }

  /** Returns the groups that put item j in {@code groupOf[j]}, or in none if that is -1. */
  public static Partition of(int[] groupOf, Names names) {
    return names.size() == 0 ? NONE : new Partition(Groups.NONE, groupOf, names);
  }

  static Partition of(Problem problem) {
    Grouping grouping = problem.grouping();
    int size = problem.items().size();
    Groups runs = problem.model().groups();
    // Most problems are laid out as their model is, and need no pass over their items.
    boolean alike = runs.count() == grouping.count() && runs.items() == size;
    for (int group = 0; alike && group < runs.count(); group++) {
      int last = runs.end(group) - 1;
      alike = problem.origin(last) == last && grouping.groupOf(last) == group;
    }
    if (alike) {
      return of(runs);
    }
    int[] groupOf = new int[grouping.count() == 0 ? 0 : size];
    for (int item = 0; item < groupOf.length; item++) {
      groupOf[item] = grouping.groupOf(item);
    }
    return of(groupOf, grouping.names());
  }

  /** Returns the number of groups. */
  public int count() {
    return names.size();
  }

  /** Returns the groups' names, which may be empty. */
  public Names names() {
    return names;
  }

  /** Returns a group's name, or g1, g2, ... if it has none. */
  public String label(int group) {
    String name = names.get(group);
    return name.isEmpty() ? "g" + (group + 1) : name;
  }

  /** Returns an item's group, or -1. */
  public int groupOf(int item) {
    return groupOf != null ? groupOf[item] : count() == 0 ? -1 : runs.groupOf(item);
  }

  /**
   * Returns the name that LP files give an item by its place: x3, or x2_1 in consecutive groups.
   */
  public String position(int item) {
    if (groupOf != null || count() == 0) {
      return "x" + (item + 1);
    }
    int group = runs.groupOf(item);
    return "x" + (group + 1) + "_" + (item - runs.start(group) + 1);
  }

  /** Returns the items of each group, in ascending order. */
  public int[][] members() {
    int size = groupOf != null ? groupOf.length : runs.items();
    int[] left = new int[count()];
    for (int item = 0; item < size; item++) {
      if (groupOf(item) >= 0) {
        left[groupOf(item)]++;
      }
    }
    int[][] members = new int[count()][];
    for (int group = 0; group < members.length; group++) {
      members[group] = new int[left[group]];
    }
    for (int item = size - 1; item >= 0; item--) {
      int group = groupOf(item);
      if (group >= 0) {
        members[group][--left[group]] = item;
      }
    }
    return members;
  }

  /** Returns these groups with a rule for each. */
  public Grouping with(List<Choice> choices) {
    if (count() == 0) {
      return Grouping.NONE;
    }
    return groupOf != null ? Grouping.of(groupOf, choices, names) : Grouping.of(runs, choices);
  }
}
