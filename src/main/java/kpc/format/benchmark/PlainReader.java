package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.model.Problem;
import kpc.model.Solution;
import kpc.text.ReadLog;
import kpc.text.Source;

/** The line "items capacity", a line "profit weight" for each item, and perhaps a solution. */
public final class PlainReader implements ModelReader {
  @Override
  public String name() {
    return "kp-plain";
  }

  @Override
  public boolean resembles(Source source) {
    int[] widths = NumberStream.lineWidths(source, 3);
    return widths[0] == 2 && (widths[1] == 2 || widths[1] == 0 || widths[2] == 2);
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name());
    in.holdLine();
    int size = in.count("the number of items");
    BigDecimal capacity = in.number("the capacity");
    in.endLine();
    ItemLines items = new ItemLines(in, 1);
    for (int item = 0; item < size; item++) {
      items.readLine();
    }
    Problem problem = items.knapsack(capacity).get(0).problem();
    if (in.atEnd()) {
      ItemLines.noteOrder("n c (w p)*n", log);
      return Instance.only(problem);
    }
    BitSet chosen = new BitSet();
    in.holdLine();
    for (int item = 0; item < size; item++) {
      BigDecimal value = in.number("a solution's 0 or 1");
      if (value.signum() != 0 && value.compareTo(BigDecimal.ONE) != 0) {
        throw in.error("the first line announces " + size + " items, but the file goes on");
      }
      chosen.set(item, value.signum() != 0);
    }
    in.expectEnd();
    Solution solution = Solution.of(chosen);
    Optional<BigDecimal> optimum =
        problem.violation(solution).isEmpty()
            ? Optional.of(problem.items().objective().value(solution))
            : Optional.empty();
    if (optimum.isEmpty()) {
      ItemLines.noteOrder("n c (w p)*n _*n", log);
    }
    return List.of(new Instance("1", problem, optimum));
  }
}
