package kpc.format.report;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kpc.model.Column;
import kpc.model.Result;
import kpc.spec.Catalog;
import kpc.spec.Constraint;
import kpc.spec.Goal;
import kpc.spec.Spec;
import kpc.spec.Sum;

/**
 * What each chosen item adds to each objective and row. The categories of a statement with {@code
 * per} share a column, since each line of the report is in only one of them.
 */
final class ItemColumns {
  private final List<Result.Item> items;
  private final Map<String, Integer> knapsacks;
  private final Map<String, BigDecimal[]> columns = new LinkedHashMap<>();

  /** For each item that is chosen, its first line. */
  private final TreeMap<Integer, Integer> firstLines = new TreeMap<>();

  private ItemColumns(List<Result.Item> items, Catalog catalog) {
    this.items = items;
    knapsacks = numbered(catalog.knapsacks());
    for (int line = 0; line < items.size(); line++) {
      firstLines.putIfAbsent(items.get(line).index() - 1, line);
    }
  }

  /** Returns the columns by name, with a number for each of the items. */
  static Map<String, BigDecimal[]> of(List<Result.Item> items, Spec written) {
    Spec spec = written.given().isPresent() ? Spec.of(written.given().get()) : written;
    ItemColumns table = new ItemColumns(items, spec.catalog());
    for (Goal goal : spec.goals()) {
      table.fill(goal.name(), goal.sum(), true);
    }
    for (Constraint.Inequality row : spec.all(Constraint.Inequality.class)) {
      boolean isWhole = row.origin().category().isEmpty();
      table.fill(isWhole ? row.title().report() : row.title().subject(), row.left(), isWhole);
    }
    return table.columns;
  }

  static boolean hasQuantities(Spec spec) {
    for (Constraint.Take take : spec.all(Constraint.Take.class)) {
      for (long most : take.most()) {
        if (most > 1) {
          return true;
        }
      }
    }
    return false;
  }

  static Map<String, Integer> numbered(List<String> knapsacks) {
    Map<String, Integer> numbers = new HashMap<>();
    for (int knapsack = 0; knapsack < knapsacks.size(); knapsack++) {
      numbers.put(knapsacks.get(knapsack), knapsack);
    }
    return numbers;
  }

  private void fill(String name, Sum sum, boolean isWhole) {
    if (sum.parts().isEmpty()) {
      return;
    }
    BigDecimal[] cells = columns.get(name);
    if (cells == null || isWhole) {
      cells = new BigDecimal[items.size()];
      Arrays.fill(cells, BigDecimal.ZERO);
      columns.put(name, cells);
    }
    Map<Integer, BigDecimal> amounts = new HashMap<>();
    for (Sum.Part part : sum.parts()) {
      add(part, amounts);
    }
    for (Map.Entry<Integer, BigDecimal> amount : amounts.entrySet()) {
      cells[amount.getKey()] = amount.getValue();
    }
  }

  /** Skips the zeros of the weights and the items not chosen in turn, since either may be many. */
  private void add(Sum.Part part, Map<Integer, BigDecimal> amounts) {
    Column weights = part.weights();
    Map.Entry<Integer, Integer> next = firstLines.ceilingEntry(weights.nextNonZero(0));
    while (next != null) {
      int item = next.getKey();
      for (int line = next.getValue();
          line < items.size() && items.get(line).index() == item + 1;
          line++) {
        Result.Item chosen = items.get(line);
        if (part.knapsack() == Sum.ANYWHERE
            || part.knapsack() == knapsacks.getOrDefault(chosen.knapsack().orElse(""), 0)) {
          amounts.merge(
              line,
              weights.get(item).multiply(BigDecimal.valueOf(chosen.quantity())),
              BigDecimal::add);
        }
      }
      next = firstLines.ceilingEntry(weights.nextNonZero(item + 1));
    }
  }
}
