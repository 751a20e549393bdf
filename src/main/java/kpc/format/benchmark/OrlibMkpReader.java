package kpc.format.benchmark;

import java.util.ArrayList;
import java.util.List;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.text.ReadLog;
import kpc.text.Source;

/**
 * OR-Library's mknap1 and mknapcb files: the number of problems, then for each "items rows
 * optimum", the profits, the weights row by row, and the capacities.
 */
public final class OrlibMkpReader implements ModelReader {
  static final String PROBLEM = "n m z p*n (w*n)*m c*m";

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
    LayoutPattern pattern = new LayoutPattern(PROBLEM);
    List<Instance> instances = new ArrayList<>();
    for (int index = 1; index <= count; index++) {
      instances.add(LayoutInstance.mkp(pattern, in, index, ""));
    }
    in.expectEnd();
    return instances;
  }
}
