package kpc.search.portfolio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Names;
import kpc.model.Objective;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.model.Solution;
import kpc.search.Budget;
import kpc.search.LongModel;
import kpc.search.Longs;
import kpc.search.Method;
import kpc.search.Standing;
import kpc.search.tree.TreeSearch;

/**
 * Puts the parts of a quantity together again for the tree. Branching on one part leaves the LP as
 * it was, since the others make up for it. So neighbouring items that are multiples of one another
 * become a group with an option for each amount, and halving that group branches on the quantity.
 */
final class MergedParts implements Method {
  /** A larger quantity becomes several groups. */
  private static final int MOST_AMOUNTS = 128;

  private static final int MOST_OPTIONS = 200_000;

  /** Neighbouring items, and for each amount that they can make, the parts that do so, as bits. */
  private record Run(int first, int end, TreeMap<Long, Long> amounts) {}

  private final LongModel parts;
  private final List<Run> runs;
  private final Standing merged;
  private final TreeSearch tree;

  private MergedParts(LongModel parts, List<Run> runs, int options) {
    this.parts = parts;
    this.runs = runs;
    int[] sizes = new int[runs.size()];
    for (int group = 0; group < sizes.length; group++) {
      sizes[group] = runs.get(group).amounts().size();
    }
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < parts.rows(); row++) {
      Column weights = column(parts.weights(row), options);
      rows.add(new Row("", weights, BigDecimal.valueOf(parts.capacity(row))));
    }
    Column gains = column(parts.gains(), options);
    Objective objective = new Objective(Sense.MAXIMIZE, "", gains, BigDecimal.ZERO);
    Items items = new Items("", objective, Names.none(options));
    merged = new Standing(Model.of(Kind.MMKP, items, Groups.ofSizes(sizes), rows, List.of()), null);
    Optional<Solution> planted = parts.standing().planted();
    if (planted.isPresent()) {
      merged.plant(merge(planted.get()));
    }
    tree = new TreeSearch(new LongModel(merged, TreeSearch.BITS));
  }

  /** Returns nothing unless the model has no groups, and a third of its items merge into others. */
  static Optional<Method> of(LongModel model, Budget budget) {
    int size = model.standing().model().size();
    if (!model.isExact() || model.standing().model().groups().count() > 0 || size > MOST_OPTIONS) {
      return Optional.empty();
    }
    int alike = 0;
    for (int item = 1; item < size; item++) {
      alike += areAlike(model, item - 1, item) ? 1 : 0;
    }
    List<Run> runs = new ArrayList<>();
    int options = 0;
    for (int item = 0; 3 * alike >= size && item < size && options <= MOST_OPTIONS; ) {
      Run run = runFrom(model, item, size);
      runs.add(run);
      options += run.amounts().size();
      item = run.end();
    }
    return runs.isEmpty()
            || options > MOST_OPTIONS
            || TreeSearch.leastBytes(2L * options, model.rows()) > budget.bytes()
        ? Optional.empty()
        : Optional.of(new MergedParts(model, runs, options));
  }

  private static Run runFrom(LongModel model, int first, int size) {
    TreeMap<Long, Long> amounts = new TreeMap<>(Map.of(0L, 0L));
    int end = first;
    do {
      long units = units(model, end);
      for (Map.Entry<Long, Long> without : new TreeMap<>(amounts).entrySet()) {
        amounts.putIfAbsent(without.getKey() + units, without.getValue() | 1L << (end - first));
      }
      end++;
    } while (end < Math.min(size, first + Long.SIZE)
        && 2 * amounts.size() <= MOST_AMOUNTS
        && areAlike(model, first, end));
    return new Run(first, end, amounts);
  }

  /** Returns the option that takes an item. The one before it leaves the item out. */
  private static int option(int item) {
    return 2 * item + 1;
  }

  /** Returns the greatest common divisor of an item's numbers, or 1 if all are zero. */
  private static long units(LongModel model, int item) {
    long units = Math.abs(model.gains()[option(item)]);
    for (int row = 0; row < model.rows() && units != 1; row++) {
      units = Longs.gcd(units, model.weights(row)[option(item)]);
    }
    return Math.max(1, units);
  }

  private static boolean areAlike(LongModel model, int one, int other) {
    long ones = units(model, one);
    long others = units(model, other);
    boolean alike = true;
    for (int row = 0; alike && row <= model.rows(); row++) {
      long[] numbers = row < model.rows() ? model.weights(row) : model.gains();
      alike = numbers[option(one)] / ones == numbers[option(other)] / others;
    }
    return alike;
  }

  private Column column(long[] numbers, int options) {
    long[] sums = new long[options];
    int at = 0;
    for (Run run : runs) {
      long unit = numbers[option(run.first())] / units(parts, run.first());
      for (long amount : run.amounts().keySet()) {
        sums[at++] = amount * unit;
      }
    }
    return Column.of(sums);
  }

  private Solution merge(Solution solution) {
    int[] taken = new int[runs.size()];
    for (int group = 0; group < taken.length; group++) {
      Run run = runs.get(group);
      long amount = 0;
      for (int item = run.first(); item < run.end(); item++) {
        amount += solution.has(item) ? units(parts, item) : 0;
      }
      taken[group] = merged.model().groups().start(group) + run.amounts().headMap(amount).size();
    }
    return Solution.of(taken);
  }

  private int[] split(Solution solution) {
    int[] taken = new int[parts.options().groups()];
    int at = 0;
    for (Run run : runs) {
      for (long bits : run.amounts().values()) {
        for (int item = run.first(); solution.has(at) && item < run.end(); item++) {
          taken[item] = option(item) - 1 + (int) (bits >>> (item - run.first()) & 1);
        }
        at++;
      }
    }
    return taken;
  }

  /** Works in short stretches, since the standing hears of each solution only between them. */
  @Override
  public boolean advance(Budget budget) {
    Optional<Solution> known = parts.standing().best();
    if (known.isPresent()) {
      merged.offer(merge(known.get()));
    }
    boolean useful = true;
    long stretch = Math.min(budget.work(), 1000 * budget.grain());
    for (long work = 0; useful && !merged.isClosed() && !budget.isSpent(work); work += stretch) {
      useful = tree.advance(budget.withWork(stretch));
      Optional<Solution> best = merged.best();
      if (best.isPresent()) {
        parts.publish(parts.better(parts.incumbent(), split(best.get())));
      }
      Optional<BigDecimal> most = merged.mostGain();
      if (most.isPresent()) {
        parts.limit(most.get().longValueExact());
      } else if (merged.isClosed()) {
        parts.standing().close();
      }
    }
    return useful;
  }
}
