package kpc.spec;

import java.util.List;
import kpc.model.Names;

/**
 * What there is to choose from, and where it may go.
 *
 * @param knapsacks the names of the knapsacks; none if the model does not speak of any
 * @param knapsacksOrigin the statement that names them
 */
public record Catalog(
    String title, Names names, Partition groups, List<String> knapsacks, Origin knapsacksOrigin) {
  /** Items that go into one nameless knapsack. */
  public Catalog(String title, Names names, Partition groups) {
    this(title, names, groups, List.of(), Origin.described("one knapsack"));
  }

  /** Returns the number of items. */
  public int size() {
    return names.size();
  }

  /** Returns how many places an item can go to: the knapsacks, or the one nameless one. */
  public int places() {
    return Math.max(1, knapsacks.size());
  }

  /** Returns an item's name, or "item 3" if it has none. */
  public String label(int item) {
    String name = names.get(item);
    return name.isEmpty() ? "item " + (item + 1) : name;
  }
}
