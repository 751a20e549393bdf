package kpc.format.benchmark;

import java.util.ArrayList;
import java.util.List;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.text.ReadLog;
import kpc.text.Source;

/**
 * OR-Library's mknap2: prose, then each problem's name between lines of plus signs, "rows items",
 * the profits, the capacities, the weights and the optimum. One such problem alone, without its
 * name, looks like other layouts, so only a plausible optimum lets it be recognised.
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
    LayoutPattern pattern = new LayoutPattern("m n p*n c*m (w*n)*m z");
    int first = firstName(source, source.bytes().length);
    if (first < 0) {
      Instance only = LayoutInstance.mkp(pattern, in, 1, "");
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
      instances.add(LayoutInstance.mkp(pattern, in, instances.size() + 1, title));
    }
    return instances;
  }
}
