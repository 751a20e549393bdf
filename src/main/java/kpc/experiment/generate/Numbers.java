package kpc.experiment.generate;

import java.math.BigDecimal;
import java.util.List;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;

/** An instance as a generator draws it, in plain arrays. */
record Numbers(long[] profits, List<DrawnRow> knapsacks, List<DrawnRow> demands) {
  /** One row. */
  record DrawnRow(long[] weights, long bound) {}

  Model model(Kind kind, String title, Groups groups) {
    return Model.of(
        kind, Items.maximizing(title, column(profits)), groups, rows(knapsacks), rows(demands));
  }

  private static List<Row> rows(List<DrawnRow> lines) {
    return lines.stream()
        .map(line -> new Row("", column(line.weights()), BigDecimal.valueOf(line.bound())))
        .toList();
  }

  private static Column column(long[] values) {
    ColumnBuilder column = new ColumnBuilder(values.length);
    for (long value : values) {
      column.add(value, 0);
    }
    return column.build();
  }
}
