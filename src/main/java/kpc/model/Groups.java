package kpc.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Consecutive runs of items, none of them empty, that together cover a model. */
public final class Groups {
  /** The groups of a model that has none. */
  public static final Groups NONE = new Groups(new int[] {0}, Names.none(0));

  private final int[] starts;
  private final Names names;

  private Groups(int[] starts, Names names) {
    this.starts = starts;
    this.names = names;
  }

  /** Returns unnamed groups of these sizes. */
  public static Groups ofSizes(int... sizes) {
    int[] starts = new int[sizes.length + 1];
    for (int group = 0; group < sizes.length; group++) {
      Shapes.require(sizes[group] > 0, "a group needs at least one item");
      starts[group + 1] = Math.addExact(starts[group], sizes[group]);
    }
    return new Groups(starts, Names.none(sizes.length));
  }

  /** Returns {@code count} unnamed groups of one size. */
  public static Groups uniform(int count, int size) {
    int[] sizes = new int[count];
    Arrays.fill(sizes, size);
    return ofSizes(sizes);
  }

  /** Returns the same groups under these names. */
  public Groups named(Names newNames) {
    Shapes.require(newNames.size() == count(), "there must be one name for each group");
    return new Groups(starts, newNames);
  }

  /** Returns the number of groups. */
  public int count() {
    return starts.length - 1;
  }

  /** Returns the number of items in all groups. */
  public int items() {
    return starts[count()];
  }

  /** Returns a group's first item. */
  public int start(int group) {
    return starts[group];
  }

  /** Returns the item after a group's last. */
  public int end(int group) {
    return starts[group + 1];
  }

  /** Returns the number of items in a group. */
  public int size(int group) {
    return end(group) - start(group);
  }

  /** Returns the group that holds an item. */
  public int groupOf(int item) {
    int found = Arrays.binarySearch(starts, item);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the groups' names. */
  public Names names() {
    return names;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Groups other
        && Arrays.equals(starts, other.starts)
        && names.equals(other.names);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(starts) + names.hashCode();
  }

  @Override
  public String toString() {
    return "Groups[starts=" + Arrays.toString(starts) + ", names=" + names + "]";
  }
}
