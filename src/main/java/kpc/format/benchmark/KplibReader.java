package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.List;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.text.ReadLog;
import kpc.text.Source;

/** kplib: the number of items, the capacity, then a line "profit weight" for each item. */
public final class KplibReader implements ModelReader {
  @Override
  public String name() {
    return "kplib";
  }

  @Override
  public boolean resembles(Source source) {
    int[] widths = NumberStream.lineWidths(source, 2);
    return widths[0] == 1 && widths[1] == 1;
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name());
    int size = in.count("the number of items");
    BigDecimal capacity = in.number("the capacity");
    in.endLine();
    ItemLines items = new ItemLines(in, 1);
    for (int item = 0; item < size; item++) {
      items.readLine();
    }
    in.expectEnd();
    ItemLines.noteOrder("n c (w p)*n", log);
    return items.knapsack(capacity);
  }
}
