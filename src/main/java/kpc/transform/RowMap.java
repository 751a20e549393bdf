package kpc.transform;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import kpc.model.Column;
import kpc.model.Model;
import kpc.model.Row;

/**
 * Which of the source's rows each row of a step's target comes from. A model's rows are numbered
 * from 0, the knapsack rows first and the demand rows after them.
 */
public final class RowMap {
  /** The origin of a row that the step added. */
  public static final int NEW = -1;

  private final int[] origins;

  private RowMap(int[] origins) {
    this.origins = origins;
  }

  /** Returns the map with these origins, one for each row of the target. */
  public static RowMap of(int... origins) {
    return new RowMap(origins.clone());
  }

  /** Returns the map of a step that leaves each row in its place, and may add rows after them. */
  public static RowMap inPlace(Model source, Model target) {
    int knapsacks = target.knapsacks().size();
    int[] origins = new int[knapsacks + target.demands().size()];
    for (int row = 0; row < knapsacks; row++) {
      origins[row] = row < source.knapsacks().size() ? row : NEW;
    }
    for (int row = 0; row < target.demands().size(); row++) {
      origins[knapsacks + row] =
          row < source.demands().size() ? source.knapsacks().size() + row : NEW;
    }
    return new RowMap(origins);
  }

  /** Returns the map of a step that only drops rows, so that the target holds the same columns. */
  public static RowMap ofKept(Model source, Model target) {
    int[] origins = new int[target.knapsacks().size() + target.demands().size()];
    find(source.knapsacks(), 0, target.knapsacks(), origins, 0);
    find(
        source.demands(),
        source.knapsacks().size(),
        target.demands(),
        origins,
        target.knapsacks().size());
    return new RowMap(origins);
  }

  private static void find(
      List<Row> all, int firstOfAll, List<Row> kept, int[] origins, int firstOfKept) {
    // A model makes its own Row objects, but it shares the columns.
    IdentityHashMap<Column, Map<BigDecimal, Integer>> places = new IdentityHashMap<>();
    for (int row = 0; row < all.size(); row++) {
      places
          .computeIfAbsent(all.get(row).weights(), unused -> new HashMap<>())
          .putIfAbsent(all.get(row).bound(), firstOfAll + row);
    }
    for (int row = 0; row < kept.size(); row++) {
      Row same = kept.get(row);
      origins[firstOfKept + row] =
          places.getOrDefault(same.weights(), Map.of()).getOrDefault(same.bound(), NEW);
    }
  }

  /** Returns the source's row behind each of the target's, or {@link #NEW}. */
  public int[] origins() {
    return origins.clone();
  }
}
