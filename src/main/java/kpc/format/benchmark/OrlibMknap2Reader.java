package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.model.Column;
import kpc.model.Items;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Row;
import kpc.text.ReadLog;
import kpc.text.Source;

/**
 * OR-Library's mknap2: prose, then each problem's name between lines of plus signs, "rows items",
 * the profits, the capacities, the weights and the optimum. One such problem alone, without its
 * name, is read only on request, since it looks like other layouts.
 */
public final class OrlibMknap2Reader implements ModelReader {
  @Override
  public String name() {
    return "orlib-mknap2";
  }

  @Override
  public boolean resembles(Source source) {
    return firstName(source, Math.min(source.bytes().length, 1 << 14)) >= 0;
  }

  /** The prose has the word "problem" too, but never straight after a line of plus signs. */
  private static int firstName(Source source, int limit) {
    boolean afterRule = true;
    for (int at = source.skipSpace(0); at < limit; ) {
      int next = source.skipSpace(source.lineEnd(at));
      if (afterRule && source.hasWord(at, "problem") && source.has(next, "+++")) {
        return at;
      }
      afterRule = source.has(at, "+++");
      at = next;
    }
    return -1;
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name());
    int first = firstName(source, source.bytes().length);
    if (first < 0) {
      Instance only = instance(in, 1, "");
      in.expectEnd();
      return List.of(only);
    }
    in.skipTo(first);
    List<Instance> instances = new ArrayList<>();
    while (!in.atEnd()) {
      if (!instances.isEmpty()) {
        in.expectLine("+++", "a line of plus signs");
      }
      String title = in.expectLine("problem", "'problem' and a name").strip();
      in.expectLine("+++", "a line of plus signs");
      instances.add(instance(in, instances.size() + 1, title));
    }
    return instances;
  }

  private static Instance instance(NumberStream in, int index, String title) {
    int count = in.count("the number of rows");
    int size = in.count("the number of items");
    Items items = Items.maximizing(title, in.column(size, "a profit"));
    Column capacities = in.column(count, "a capacity");
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      rows.add(new Row("", in.column(size, "a weight"), capacities.get(row)));
    }
    Optional<BigDecimal> optimum = Optional.of(in.number("the optimum"));
    return new Instance(Integer.toString(index), Problem.of(new Model.Mkp(items, rows)), optimum);
  }
}
