package kpc.lower;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A model twice over: as text for kpc, and as plain functions of a placement for the oracle. A
 * placement says how many units of each item are in each knapsack. No code of kpc is used here.
 *
 * @param most the most units of each item that the oracle tries
 * @param gains the objectives, each with the sign that makes more of it better
 */
record Story(
    String data,
    List<Rule> rules,
    String objective,
    List<Function<int[][], BigDecimal>> values,
    List<Integer> gains,
    List<String> items,
    List<String> knapsacks,
    int most,
    Set<String> constructs) {

  /** A statement, and what it demands. */
  record Rule(String text, Predicate<int[][]> holds) {}

  List<String> statements() {
    List<String> statements = new ArrayList<>(List.of(objective));
    rules.forEach(rule -> statements.add(rule.text()));
    return statements;
  }

  String text() {
    return data + String.join("\n", statements()) + "\n";
  }

  int places() {
    return Math.max(1, knapsacks.size());
  }

  boolean allows(int[][] placement) {
    return rules.stream().allMatch(rule -> rule.holds().test(placement));
  }

  List<BigDecimal> valuesOf(int[][] placement) {
    return values.stream().map(value -> value.apply(placement).stripTrailingZeros()).toList();
  }

  int compare(int[][] one, int[][] other) {
    for (int goal = 0; goal < values.size(); goal++) {
      int order = values.get(goal).apply(one).compareTo(values.get(goal).apply(other));
      if (order != 0) {
        return gains.get(goal) * order;
      }
    }
    return 0;
  }

  List<int[][]> feasible() {
    List<int[][]> found = new ArrayList<>();
    fill(new int[items.size()][places()], 0, found);
    return found;
  }

  private void fill(int[][] placement, int cell, List<int[][]> found) {
    if (cell == items.size() * places()) {
      if (allows(placement)) {
        found.add(Arrays.stream(placement).map(int[]::clone).toArray(int[][]::new));
      }
      return;
    }
    int[] units = placement[cell / places()];
    for (int left = most - Arrays.stream(units).sum(); left >= 0; left--) {
      units[cell % places()] = left;
      fill(placement, cell + 1, found);
    }
  }
}
