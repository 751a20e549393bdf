package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.List;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.text.ReadLog;
import kpc.text.Source;

/** Jooken, Leyman and De Causmaecker: the count, lines "id profit weight", the capacity. */
public final class JookenReader implements ModelReader {
  @Override
  public String name() {
    return "kp-jooken";
  }

  @Override
  public boolean resembles(Source source) {
    int[] widths = NumberStream.lineWidths(source, 2);
    return widths[0] == 1 && widths[1] == 3;
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name());
    int size = in.count("the number of items");
    in.endLine();
    ItemLines items = new ItemLines(in, 1);
    int first = 0;
    for (int item = 0; item < size; item++) {
      in.holdLine();
      int id = in.count("an item's id");
      first = item == 0 && id == 1 ? 1 : first;
      if (id != first + item) {
        throw in.error("the id " + (first + item) + " should stand here");
      }
      items.readLine();
    }
    BigDecimal capacity = in.number("the capacity");
    in.expectEnd();
    ItemLines.noteOrder("n (_ w p)*n c", log);
    return items.knapsack(capacity);
  }
}
