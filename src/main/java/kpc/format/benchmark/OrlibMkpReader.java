package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.model.Items;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.text.ReadLog;
import kpc.text.Source;

/**
 * OR-Library's mknap1 and mknapcb files: the number of problems, then for each "items rows
 * optimum", the profits, the weights row by row, and the capacities.
 */
public final class OrlibMkpReader implements ModelReader {
  @Override
  public String name() {
    return "orlib-mknap";
  }

  @Override
  public boolean resembles(Source source) {
    int[] widths = NumberStream.lineWidths(source, 2);
    return widths[0] == 1 && widths[1] == 3;
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name());
    int count = in.count("the number of problems");
    if (count == 0) {
      throw in.error("the file holds no problem");
    }
    List<Instance> instances = new ArrayList<>();
    for (int index = 1; index <= count; index++) {
      int items = in.count("the number of items");
      int rows = in.count("the number of rows");
      // The layout writes 0 for an unknown optimum.
      Optional<BigDecimal> optimum =
          Optional.of(in.number("the optimum")).filter(value -> value.signum() != 0);
      Items profits = Items.maximizing("", in.column(items, "a profit"));
      Model model = new Model.Mkp(profits, in.rows(rows, items, "a capacity"));
      instances.add(new Instance(Integer.toString(index), Problem.of(model), optimum));
    }
    in.expectEnd();
    return instances;
  }
}
