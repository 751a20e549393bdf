package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.List;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.text.ReadLog;
import kpc.text.Source;

/** The capacity, the number of items, then a line "profit weight" for each item. */
public final class CapacityFirstReader implements ModelReader {
  @Override
  public String name() {
    return "kp-capacity-first";
  }

  @Override
  public boolean resembles(Source source) {
    int[] widths = NumberStream.lineWidths(source, 3);
    return widths[0] == 2 ? widths[1] == 2 : widths[0] == 1 && widths[1] == 1 && widths[2] == 2;
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name());
    BigDecimal capacity = in.number("the capacity");
    int size = in.count("the number of items");
    in.endLine();
    ItemLines items = new ItemLines(in, 1);
    for (int item = 0; item < size; item++) {
      items.readLine();
    }
    in.expectEnd();
    ItemLines.noteOrder("c n (w p)*n", log);
    return items.knapsack(capacity);
  }
}
