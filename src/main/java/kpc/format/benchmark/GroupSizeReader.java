package kpc.format.benchmark;

import java.util.List;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.text.ReadLog;
import kpc.text.Source;

/** MMKP: "groups rows", the capacities, then each group as its size and a line for each item. */
public final class GroupSizeReader implements ModelReader {
  @Override
  public String name() {
    return "mmkp-groupsize";
  }

  @Override
  public boolean resembles(Source source) {
    int[] widths = NumberStream.lineWidths(source, 3);
    return widths[0] == 2 && widths[1] > 0 && widths[2] == 1;
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name());
    int[] sizes = new int[in.count("the number of groups")];
    Column capacities = in.column(in.count("the number of rows"), "a capacity");
    in.endLine();
    ItemLines items = new ItemLines(in, capacities.size());
    for (int group = 0; group < sizes.length; group++) {
      sizes[group] = in.count("the size of a group");
      if (sizes[group] == 0) {
        throw in.error("a group needs at least one item");
      }
      in.endLine();
      for (int item = 0; item < sizes[group]; item++) {
        items.readLine();
      }
    }
    in.expectEnd();
    return Instance.only(items.multipleChoice(Groups.ofSizes(sizes), capacities));
  }
}
