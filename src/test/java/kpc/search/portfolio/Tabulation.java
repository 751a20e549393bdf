package kpc.search.portfolio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.model.Solution;
import org.jspecify.annotations.Nullable;

/**
 * An oracle: the textbook table of the best value for every list of row sums that can occur. It has
 * no bound and no dominance, and takes nothing from kpc but the numbers.
 */
final class Tabulation {
  private record Path(BigDecimal value, int item, @Nullable Path before) {}

  private Tabulation() {}

  static Optional<Solution> optimum(Model model) {
    List<Row> rows = new ArrayList<>(model.knapsacks());
    rows.addAll(model.demands());
    Comparator<Path> rising = Comparator.comparing(Path::value);
    Comparator<Path> order =
        model.objective().sense() == Sense.MAXIMIZE ? rising : rising.reversed();
    boolean grouped = model.groups().count() > 0;
    Map<List<BigDecimal>, Path> table =
        Map.of(
            rows.stream().map(row -> BigDecimal.ZERO.setScale(row.weights().scale())).toList(),
            new Path(BigDecimal.ZERO, -1, null));
    for (int start = 0, group = 0; start < model.size(); group++) {
      int end = grouped ? model.groups().end(group) : start + 1;
      Map<List<BigDecimal>, Path> next =
          new HashMap<>(!grouped || model.kind() == Kind.GUBMKP ? table : Map.of());
      for (; start < end; start++) {
        int item = start;
        List<BigDecimal> weights = rows.stream().map(row -> row.weights().get(item)).toList();
        BigDecimal profit = model.objective().profits().get(item);
        table.forEach(
            (sums, path) ->
                next.merge(
                    plus(sums, weights),
                    new Path(path.value().add(profit), item, path),
                    (one, other) -> order.compare(one, other) >= 0 ? one : other));
      }
      table = next;
    }
    return table.entrySet().stream()
        .filter(entry -> fits(entry.getKey(), rows, model.knapsacks().size()))
        .map(Map.Entry::getValue)
        .max(order)
        .map(Tabulation::solution);
  }

  private static List<BigDecimal> plus(List<BigDecimal> sums, List<BigDecimal> weights) {
    List<BigDecimal> added = new ArrayList<>(sums.size());
    for (int row = 0; row < sums.size(); row++) {
      added.add(sums.get(row).add(weights.get(row)));
    }
    return added;
  }

  private static boolean fits(List<BigDecimal> sums, List<Row> rows, int knapsacks) {
    return IntStream.range(0, rows.size())
        .allMatch(
            row ->
                sums.get(row).compareTo(rows.get(row).bound()) * (row < knapsacks ? 1 : -1) <= 0);
  }

  private static Solution solution(Path last) {
    IntStream.Builder items = IntStream.builder();
    for (Path path = last; path != null && path.item() >= 0; path = path.before()) {
      items.add(path.item());
    }
    return Solution.of(items.build().toArray());
  }
}
