package kpc.presolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kpc.model.Column;
import kpc.model.Model;
import kpc.model.Row;
import kpc.search.IntegerModel;
import kpc.transform.Description;

/** Rows that have the weights of another, and no tighter bound. */
final class RepeatedRows implements Pass {
  private static final Description WHY =
      Pass.described(
          "repeated row",
          "Another row has the same weights and a bound at least as tight. This one holds whenever that one does.");

  @Override
  public PassResult apply(IntegerModel program) {
    Model model = program.model();
    List<Row> knapsacks = tightest(model.knapsacks(), 1);
    List<Row> demands = tightest(model.demands(), -1);
    boolean same = knapsacks.size() + demands.size() == program.rows().size();
    return same ? PassResult.NOTHING : Reduction.withRows(WHY, model, knapsacks, demands);
  }

  /** Keeps one row for each set of weights: that with the least bound, or for sign -1 largest. */
  private static List<Row> tightest(List<Row> rows, int sign) {
    Map<Long, Integer> places = new HashMap<>();
    List<Row> kept = new ArrayList<>();
    for (Row row : rows) {
      Integer place = places.putIfAbsent(fingerprint(row.weights()), kept.size());
      if (place == null || !kept.get(place).weights().equals(row.weights())) {
        kept.add(row);
      } else if (sign * row.bound().compareTo(kept.get(place).bound()) < 0) {
        kept.set(place, row);
      }
    }
    return kept;
  }

  /** Sums up a column's first numbers. Rows that agree only in those at worst hide a repeat. */
  private static long fingerprint(Column column) {
    long print = 0;
    for (int item = column.nextNonZero(0), seen = 0;
        item < column.size() && seen < 8;
        item = column.nextNonZero(item + 1), seen++) {
      print = (print * 1_000_003 + item) * 1_000_003 + column.get(item).hashCode();
    }
    return print;
  }
}
