package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import kpc.format.Instance;
import kpc.format.benchmark.LayoutPattern.Loop;
import kpc.format.benchmark.LayoutPattern.Read;
import kpc.format.benchmark.LayoutPattern.Step;
import kpc.format.benchmark.LayoutTerm.Count;
import kpc.model.Choice;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.ProblemBuilder;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.text.Limits;
import kpc.text.Plural;

/** One instance, as a layout pattern takes it from a stream of numbers. */
final class LayoutInstance {
  private final LayoutPattern pattern;
  private final NumberStream in;
  private final int[] turns;
  private final Coefficients profits = new Coefficients();
  private final Coefficients weights = new Coefficients();
  private final Coefficients demandWeights = new Coefficients();
  private final List<BigDecimal> capacities = new ArrayList<>();
  private final List<BigDecimal> demands = new ArrayList<>();
  private Optional<BigDecimal> optimum = Optional.empty();
  private int itemsOrGroups;
  private int knapsackRows;
  private int demandRows;

  /** The size that all groups have, or 0 if each has its own. */
  private int commonSize;

  private int[] groupStarts = new int[2];

  LayoutInstance(LayoutPattern pattern, NumberStream in) {
    this.pattern = pattern;
    this.in = in;
    turns = new int[pattern.depth()];
  }

  /** Reads a problem of OR-Library, which is an mkp even if it has one row. */
  static Instance mkp(LayoutPattern pattern, NumberStream in, int index, String title) {
    LayoutInstance read = new LayoutInstance(pattern, in);
    read.run(pattern.head());
    Model model = new Model.Mkp(Items.maximizing(title, read.profits()), read.knapsacks(""));
    return new Instance(Integer.toString(index), Problem.of(model), read.optimum);
  }

  /** Reads the numbers of some steps. */
  void run(Step[] steps) {
    for (Step step : steps) {
      if (step instanceof Read read) {
        read(read);
      } else {
        loop((Loop) step);
      }
    }
  }

  private void loop(Loop loop) {
    int times = loop.group() < 0 ? times(loop.count()) : groupSize(turns[loop.group()]);
    int before = in.offset();
    // If one turn reads nothing, then neither will the others.
    for (int turn = 0; turn < times && (turn == 0 || in.offset() > before); turn++) {
      turns[loop.depth()] = turn;
      run(loop.body());
    }
  }

  private int times(Count count) {
    return switch (count.letter()) {
      case 'n' -> itemsOrGroups;
      case 'k' -> commonSize;
      case 'm' -> knapsackRows;
      case 'q' -> demandRows;
      default -> count.number();
    };
  }

  private int groupSize(int group) {
    if (group + 1 >= groupStarts.length || groupStarts[group + 1] == 0) {
      throw in.error("the size of group " + (group + 1) + " is needed before it is read");
    }
    return groupStarts[group + 1] - groupStarts[group];
  }

  private void read(Read read) {
    switch (read.letter()) {
      case 'p' -> add(profits, read, "a profit");
      case 'w' -> add(weights, read, "a weight");
      case 'd' -> add(demandWeights, read, "a demand's weight");
      case 'c' -> capacities.add(in.number("a capacity"));
      case 'b' -> demands.add(in.number("a demand"));
      case 'n' ->
          itemsOrGroups =
              in.count(pattern.hasGroups() ? "the number of groups" : "the number of items");
      case 'm' -> knapsackRows = in.count("the number of rows");
      case 'q' -> demandRows = in.count("the number of demand rows");
      case 'k' -> size(read);
      case 'z' -> {
        // Benchmark files write 0 for an unknown optimum.
        BigDecimal stated = in.number("the optimum");
        optimum = stated.signum() == 0 ? Optional.empty() : Optional.of(stated);
      }
      default -> in.skip();
    }
  }

  private void size(Read read) {
    int size = in.count("the size of a group");
    if (size == 0) {
      throw in.error("a group needs at least one item");
    }
    if (read.outer() < 0) {
      commonSize = size;
      return;
    }
    int group = turns[read.outer()];
    if (group + 1 == groupStarts.length) {
      groupStarts = Arrays.copyOf(groupStarts, 2 * groupStarts.length);
    }
    groupStarts[group + 1] = checked((long) groupStarts[group] + size);
  }

  private void add(Coefficients into, Read read, String what) {
    int item = turns[read.outer()];
    if (read.inner() >= 0) {
      long first = commonSize > 0 ? (long) item * commonSize : groupStarts[item];
      item = checked(first + turns[read.inner()] + 1) - 1;
    }
    in.addTo(into.next(item, read.inner() >= 0 && read.inner() < read.outer()), what);
  }

  private int checked(long items) {
    if (items > Limits.ITEMS) {
      throw in.error("the groups have more than 50 million items, which is the limit");
    }
    if (items > in.length()) {
      throw in.error("the groups have more items than the file can hold");
    }
    return (int) items;
  }

  /** Returns what was read, in the narrowest kind that holds it. */
  Instance instance(int index) {
    ProblemBuilder problem = Problem.builder().objective(Sense.MAXIMIZE, "profit", profits());
    for (Row row : knapsacks(capacities.size() == 1 ? "weight" : "")) {
      problem.atMost(row.name(), row.weights(), row.bound());
    }
    for (Row row : rows(demands.size() == 1 ? "demand" : "", demandWeights, demands, "d", "b")) {
      problem.atLeast(row.name(), row.weights(), row.bound());
    }
    if (pattern.hasGroups()) {
      int[] sizes = new int[times(pattern.outerCount())];
      Arrays.setAll(sizes, group -> commonSize > 0 ? commonSize : groupSize(group));
      problem.choose(Choice.EXACTLY_ONE, Groups.ofSizes(sizes));
    }
    return new Instance(Integer.toString(index), problem.build(), optimum);
  }

  private Column profits() {
    List<Column> columns = profits.build(times(pattern.outerCount()));
    return columns.isEmpty() ? Column.of() : columns.get(0);
  }

  private List<Row> knapsacks(String name) {
    return rows(name, weights, capacities, "w", "c");
  }

  private List<Row> rows(
      String name, Coefficients numbers, List<BigDecimal> bounds, String weight, String bound) {
    int count = times(pattern.outerCount());
    List<Column> columns = numbers.build(count);
    if (count > 0 && columns.size() != bounds.size()) {
      throw in.error(
          "the pattern reads "
              + Plural.counted(columns.size(), "row")
              + " of "
              + weight
              + ", but "
              + Plural.counted(bounds.size(), "number")
              + " for "
              + bound);
    }
    List<Row> rows = new ArrayList<>();
    for (BigDecimal each : bounds) {
      rows.add(new Row(name, count == 0 ? Column.of() : columns.get(rows.size()), each));
    }
    return rows;
  }
}
