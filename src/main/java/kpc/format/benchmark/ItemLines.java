package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Row;
import kpc.text.Limits;
import kpc.text.ReadLog;

/** Collects the items of a layout that gives each one line: its profit, then its weights. */
final class ItemLines {
  private final NumberStream in;
  private final ColumnBuilder profits = new ColumnBuilder();
  private final List<ColumnBuilder> weights = new ArrayList<>();

  ItemLines(NumberStream in, int rows) {
    this.in = in;
    for (int row = 0; row < rows; row++) {
      weights.add(new ColumnBuilder(0));
    }
  }

  /** Says that two bare numbers were taken in the usual order, and how to get the other. */
  static void noteOrder(String weightFirst, ReadLog log) {
    log.note(
        "each item is read as its profit, then its weight; if the weight comes first, add --layout '"
            + weightFirst
            + "'");
  }

  /** Reads an item's numbers, wherever the lines break. */
  void read() {
    if (profits.size() == Limits.ITEMS) {
      throw in.error("the file has more than 50 million items, which is the limit");
    }
    in.addTo(profits, "a profit");
    for (ColumnBuilder row : weights) {
      in.addTo(row, "a weight");
    }
  }

  /** Reads an item that has the rest of its line to itself. */
  void readLine() {
    in.holdLine();
    read();
    in.endLine();
  }

  Instance knapsack(String id, String title, BigDecimal capacity, Optional<BigDecimal> optimum) {
    Row row = new Row("weight", weights.get(0).build(), capacity);
    Model model = new Model.Kp(Items.maximizing(title, profits.build()), row);
    return new Instance(id, Problem.of(model), optimum);
  }

  List<Instance> knapsack(BigDecimal capacity) {
    return List.of(knapsack("1", "", capacity, Optional.empty()));
  }

  Problem multipleChoice(Groups groups, Column capacities) {
    List<Row> rows = new ArrayList<>();
    for (ColumnBuilder row : weights) {
      rows.add(new Row("", row.build(), capacities.get(rows.size())));
    }
    return Problem.of(new Model.Mmkp(Items.maximizing("", profits.build()), groups, rows));
  }
}
