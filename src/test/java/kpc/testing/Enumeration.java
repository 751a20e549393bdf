package kpc.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import kpc.model.Choice;
import kpc.model.Column;
import kpc.model.Grouping;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.model.Solution;

/** The oracle: tries every choice of items, and takes nothing from kpc but the numbers. */
public final class Enumeration {
  private final Objective objective;
  private final List<Row> knapsacks;
  private final List<Row> demands;

  /** For each group or free item, what may be taken; -1 is nothing. */
  private final List<List<Integer>> options = new ArrayList<>();

  private Enumeration(Objective objective, List<Row> knapsacks, List<Row> demands) {
    this.objective = objective;
    this.knapsacks = knapsacks;
    this.demands = demands;
  }

  /** Enumerates a model. */
  public static Enumeration of(Model model) {
    Enumeration all = new Enumeration(model.objective(), model.knapsacks(), model.demands());
    Groups groups = model.groups();
    for (int group = 0; group < groups.count(); group++) {
      all.add(IntStream.range(groups.start(group), groups.end(group)), model.kind() == Kind.GUBMKP);
    }
    for (int item = groups.items(); item < model.size(); item++) {
      all.add(IntStream.of(item), true);
    }
    return all;
  }

  /** Enumerates a problem as it was written. */
  public static Enumeration of(Problem problem) {
    Enumeration all =
        new Enumeration(problem.items().objective(), problem.knapsacks(), problem.demands());
    Grouping grouping = problem.grouping();
    int size = problem.items().size();
    for (int group = 0; group < grouping.count(); group++) {
      int wanted = group;
      all.add(
          IntStream.range(0, size).filter(item -> grouping.groupOf(item) == wanted),
          grouping.choice(group) == Choice.AT_MOST_ONE);
    }
    IntStream.range(0, size)
        .filter(item -> grouping.groupOf(item) < 0)
        .forEach(item -> all.add(IntStream.of(item), true));
    return all;
  }

  private void add(IntStream items, boolean optional) {
    options.add((optional ? IntStream.concat(IntStream.of(-1), items) : items).boxed().toList());
  }

  /** Returns every feasible solution. */
  public List<Solution> feasible() {
    List<Solution> found = new ArrayList<>();
    collect(new int[options.size()], 0, found);
    return found;
  }

  private void collect(int[] taken, int next, List<Solution> found) {
    if (next < taken.length) {
      for (int item : options.get(next)) {
        taken[next] = item;
        collect(taken, next + 1, found);
      }
      return;
    }
    int[] items = Arrays.stream(taken).filter(item -> item >= 0).toArray();
    if (meetsRows(items)) {
      found.add(Solution.of(items));
    }
  }

  private boolean meetsRows(int[] items) {
    return knapsacks.stream().allMatch(row -> sum(row.weights(), items).compareTo(row.bound()) <= 0)
        && demands.stream().allMatch(row -> sum(row.weights(), items).compareTo(row.bound()) >= 0);
  }

  /** Returns whether a solution meets every row and group, and has only known items. */
  public boolean allows(Solution solution) {
    int known = 0;
    for (List<Integer> group : options) {
      long taken = group.stream().filter(item -> item >= 0 && solution.has(item)).count();
      if (taken > 1 || (taken == 0 && !group.contains(-1))) {
        return false;
      }
      known += (int) taken;
    }
    return known == solution.items().length && meetsRows(solution.items());
  }

  /** Returns a solution's value without trailing zeros, so that equal values are equal. */
  public BigDecimal value(Solution solution) {
    return sum(objective.profits(), solution.items()).add(objective.offset()).stripTrailingZeros();
  }

  /** Returns an optimal solution, or nothing if none is feasible. */
  public Optional<Solution> best() {
    Comparator<Solution> order = Comparator.comparing(this::value);
    return feasible().stream().max(objective.sense() == Sense.MAXIMIZE ? order : order.reversed());
  }

  /** Returns the optimal value, or nothing if no solution is feasible. */
  public Optional<BigDecimal> optimum() {
    return best().map(this::value);
  }

  private static BigDecimal sum(Column column, int[] items) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int item : items) {
      sum = sum.add(column.get(item));
    }
    return sum;
  }
}
