package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.text.Numerals;
import kpc.text.ReadLog;
import kpc.text.Source;

/**
 * Pisinger's hard instances: a name, the lines n, c, z and time, a line "index,profit,weight,x" for
 * each item, and a line of dashes.
 */
public final class PisingerReader implements ModelReader {
  @Override
  public String name() {
    return "pisinger-csv";
  }

  @Override
  public boolean resembles(Source source) {
    int second = source.skipSpace(source.lineEnd(source.skipSpace(0)));
    int third = source.skipSpace(source.lineEnd(second));
    return isSetting(source, second, "n") && isSetting(source, third, "c");
  }

  private static boolean isSetting(Source source, int at, String key) {
    if (!source.hasWord(at, key)) {
      return false;
    }
    String value = source.text(source.skipBlanks(at + 1), source.lineEnd(at));
    return Numerals.parse(value.strip()).isPresent() && !source.has(at + 1, "\t");
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name(), ',');
    List<Instance> instances = new ArrayList<>();
    do {
      String title = in.line("an instance's name");
      in.expectWord("n");
      int size = in.count("the number of items");
      in.expectWord("c");
      BigDecimal capacity = in.number("the capacity");
      in.expectWord("z");
      Optional<BigDecimal> optimum = Optional.of(in.number("the optimum"));
      in.expectLine("time", "'time'");
      ItemLines items = new ItemLines(in, 1);
      for (int item = 1; item <= size; item++) {
        in.holdLine();
        if (in.count("an item's index") != item) {
          throw in.error("the index " + item + " should stand here");
        }
        items.read();
        in.number("the solution's 0 or 1");
        in.endLine();
      }
      in.expectLine("-----", "a line of dashes");
      instances.add(
          items.knapsack(Integer.toString(instances.size() + 1), title, capacity, optimum));
    } while (!in.atEnd());
    return instances;
  }
}
