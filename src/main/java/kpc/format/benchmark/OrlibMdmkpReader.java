package kpc.format.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.model.Items;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Row;
import kpc.text.ReadLog;
import kpc.text.Source;

/**
 * OR-Library's mdmkp_ct files (Cappanera and Trubian). A block has m knapsack rows, m demand rows
 * and six cost vectors; its six problems use the first 1, m/2, m, 1, m/2 and m demand rows.
 */
public final class OrlibMdmkpReader implements ModelReader {
  private static final int VARIANTS = 6;

  @Override
  public String name() {
    return "orlib-mdmkp";
  }

  @Override
  public boolean resembles(Source source) {
    int[] widths = NumberStream.lineWidths(source, 2);
    return widths[0] == 1 && widths[1] == 2;
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name());
    int blocks = in.count("the number of blocks");
    if (blocks == 0) {
      throw in.error("the file holds no problem");
    }
    List<Instance> instances = new ArrayList<>();
    for (int block = 1; block <= blocks; block++) {
      int items = in.count("the number of items");
      int rows = in.count("the number of rows");
      if (rows == 0) {
        throw in.error("a block needs at least one row");
      }
      List<Row> knapsacks = in.rows(rows, items, "a capacity");
      List<Row> demands = in.rows(rows, items, "a demand");
      int[] used = {1, rows / 2, rows};
      for (int variant = 0; variant < VARIANTS; variant++) {
        Items costs = Items.maximizing("", in.column(items, "a cost"));
        Model model =
            new Model.Mdmkp(costs, knapsacks, demands.subList(0, used[variant % used.length]));
        instances.add(
            new Instance(block + "." + (variant + 1), Problem.of(model), Optional.empty()));
      }
    }
    in.expectEnd();
    return instances;
  }
}
