package kpc.transform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Groups;
import kpc.model.Row;

/** Arithmetic on a column group by group, which several rules share. */
final class PerGroup {
  private PerGroup() {}

  /** Returns each group's first item with the largest number, or the least if sign is -1. */
  static int[] extremes(Column column, Groups groups, int sign) {
    int[] extremes = new int[groups.count()];
    for (int group = 0; group < extremes.length; group++) {
      int best = groups.start(group);
      for (int item = best + 1; item < groups.end(group); item++) {
        if (sign * column.compare(item, best) > 0) {
          best = item;
        }
      }
      extremes[group] = best;
    }
    return extremes;
  }

  static BigDecimal sum(Column column, int[] items) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int item : items) {
      sum = sum.add(column.get(item));
    }
    return sum;
  }

  /** Subtracts from each number that of its group's base item; the bases stay only if asked. */
  static Column relative(Column column, Groups groups, int[] bases, boolean keepBases) {
    ColumnBuilder result = new ColumnBuilder(column.size());
    for (int group = 0; group < bases.length; group++) {
      int base = bases[group];
      for (int item = groups.start(group); item < groups.end(group); item++) {
        if (item == base && !keepBases) {
          continue;
        }
        if (column.isWide()) {
          result.add(column.get(item).subtract(column.get(base)));
        } else {
          result.add(column.unscaled(item) - column.unscaled(base), column.scale());
        }
      }
    }
    return result.build();
  }

  /** Returns a row for each group, with weight 1 for its items, 0 for the others, and bound 1. */
  static List<Row> rows(Groups groups) {
    List<Row> rows = new ArrayList<>(groups.count());
    for (int group = 0; group < groups.count(); group++) {
      Column members =
          new ColumnBuilder()
              .repeat(BigDecimal.ZERO, groups.start(group))
              .repeat(BigDecimal.ONE, groups.size(group))
              .repeat(BigDecimal.ZERO, groups.items() - groups.end(group))
              .build();
      rows.add(new Row(groups.names().get(group), members, BigDecimal.ONE));
    }
    return rows;
  }

  static List<Row> joined(List<Row> first, List<Row> second) {
    List<Row> rows = new ArrayList<>(first);
    rows.addAll(second);
    return rows;
  }
}
