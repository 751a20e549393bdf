package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Problem;
import kpc.text.ReadLog;
import kpc.text.Source;

/**
 * The MMKP files of Khan, Li, Manning and Akbar: "groups size rows", the capacities, then each
 * group's number and a line for each item. Results may follow, each under a heading.
 */
public final class KhanReader implements ModelReader {
  @Override
  public String name() {
    return "mmkp-khan";
  }

  @Override
  public boolean resembles(Source source) {
    return NumberStream.lineWidths(source, 1)[0] == 3;
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name());
    int groups = in.count("the number of groups");
    int size = in.count("the size of a group");
    if (size == 0 && groups > 0) {
      throw in.error("a group needs at least one item");
    }
    Column capacities = in.column(in.count("the number of rows"), "a capacity");
    ItemLines items = new ItemLines(in, capacities.size());
    for (int group = 1; group <= groups; group++) {
      if (in.count("the number of a group") != group) {
        throw in.error("the number of group " + group + " should stand here");
      }
      for (int item = 0; item < size; item++) {
        items.read();
      }
    }
    Problem problem = items.multipleChoice(Groups.uniform(groups, size), capacities);
    return List.of(new Instance("1", problem, optimum(in, groups)));
  }

  /** Only the exact solution's value is an optimum; the others are heuristic or a bound. */
  private static Optional<BigDecimal> optimum(NumberStream in, int groups) {
    Optional<BigDecimal> optimum = Optional.empty();
    while (!in.atEnd()) {
      String heading = in.line("a heading");
      if (heading.startsWith("Solutions")) {
        in.column(groups, "a chosen item");
      } else if (!heading.startsWith("Upper")) {
        throw in.error(in.last().quoted() + " follows the last group");
      }
      BigDecimal value = in.number("a value");
      optimum = heading.contains("Exact") ? Optional.of(value) : optimum;
    }
    return optimum;
  }
}
