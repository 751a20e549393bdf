package kpc.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The invariants that every model's constructor holds. */
final class Shapes {
  private Shapes() {}

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  static void cover(Items items, Groups groups) {
    require(groups.items() == items.size(), "the groups must cover the items exactly");
  }

  static Row only(Items items, Row row) {
    return knapsacks(items, List.of(row)).get(0);
  }

  static List<Row> knapsacks(Items items, List<Row> rows) {
    return named(items, List.of(), rows, "c");
  }

  static List<Row> demands(Items items, List<Row> knapsacks, List<Row> rows) {
    return named(items, knapsacks, rows, "d");
  }

  /**
   * In a model a name stands for one column, as it does in the language. So a row without a name
   * gets its label (c1, d2), and one whose name is taken by other numbers gets a suffix.
   */
  private static List<Row> named(Items items, List<Row> earlier, List<Row> rows, String prefix) {
    Map<String, Row> taken = new HashMap<>();
    Objective objective = items.objective();
    taken.put(
        key(objective.name()), new Row(objective.name(), objective.profits(), objective.offset()));
    for (Row row : earlier) {
      taken.put(key(row.name()), row);
    }
    List<Row> result = new ArrayList<>(rows.size());
    for (Row row : rows) {
      require(row.weights().size() == items.size(), "a row needs one weight for each item");
      String name = row.name().isEmpty() ? prefix + (result.size() + 1) : row.name();
      Row holder = taken.get(key(name));
      String base = name;
      for (int suffix = result.size() + 2;
          holder != null && !holder.weights().equals(row.weights());
          suffix++) {
        name = base + "_" + (suffix - 1);
        holder = taken.get(key(name));
      }
      Row named = new Row(holder == null ? name : holder.name(), row.weights(), row.bound());
      taken.put(key(name), named);
      result.add(named);
    }
    return List.copyOf(result);
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
