package kpc.search.portfolio;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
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

/**
 * Small models in the shapes that have methods of their own, and near misses of those shapes: bins,
 * many rules between items, one equality, and quantities in parts. It finds their optima by trying
 * every choice.
 */
final class Shaped {
  private static final long[] RANGES = {4, 12, 100, 1_000_000, 1L << 40, 1L << 52};

  private final SplittableRandom random;
  private final long range;
  private final List<long[]> rows = new ArrayList<>();
  private final List<Long> capacities = new ArrayList<>();
  private Kind kind = Kind.MKP;
  private int[] sizes = new int[0];
  private long[] gains = new long[0];
  private long most = Long.MIN_VALUE;
  private int[] best = new int[0];

  Shaped(long seed) {
    random = new SplittableRandom(seed);
    range = RANGES[random.nextInt(random.nextInt(4) == 0 ? RANGES.length : 4)];
    switch ((int) (seed % 5)) {
      case 0 -> bins(false);
      case 1 -> bins(true);
      case 2 -> rules();
      case 3 -> equality();
      default -> quantities();
    }
  }

  private void bins(boolean opened) {
    int bins = 2 + random.nextInt(3);
    int pieces = 3 + random.nextInt(bins == 2 ? 7 : 4);
    kind = opened || random.nextInt(4) == 0 ? Kind.MMKP : Kind.GUBMKP;
    sizes = new int[pieces + (opened ? bins : 0)];
    Arrays.setAll(sizes, group -> group < pieces ? bins : 2);
    gains = new long[IntStream.of(sizes).sum()];
    long[] weights = random.longs(pieces, 1, range + 1).toArray();
    long[] profits = random.longs(pieces, -range / 8, range).toArray();
    long capacity = LongStream.of(weights).sum() * random.nextInt(5, opened ? 25 : 13) / 10 / bins;
    boolean alike = opened ? random.nextInt(8) > 0 : random.nextBoolean();
    for (int bin = 0; bin < bins; bin++) {
      long[] row = new long[gains.length];
      for (int piece = 0; piece < pieces; piece++) {
        row[piece * bins + bin] = weights[piece];
        gains[piece * bins + bin] = profits[piece];
      }
      long its = alike ? capacity : random.nextLong(2 * capacity + 1);
      if (opened) {
        row[pieces * bins + 2 * bin] = -its;
        gains[pieces * bins + 2 * bin] = random.nextInt(20) == 0 ? random.nextInt(-4, 2) : -3;
      }
      atMost(row, opened ? 0 : its);
    }
    switch (random.nextInt(10)) {
      case 0 -> gains[random.nextInt(gains.length)] += random.nextInt(-2, 3);
      case 1 -> rows.get(0)[random.nextInt(gains.length)] += random.nextInt(-2, 3);
      case 2 -> atMost(random.longs(gains.length, 0, 2).toArray(), pieces / 2);
      case 3 -> rule(1);
      default -> {}
    }
  }

  private void equality() {
    kind = List.of(Kind.MKP, Kind.MMKP, Kind.GUBMKP).get(random.nextInt(3));
    sizes = new int[random.nextInt(2, kind == Kind.MKP ? 14 : 7)];
    Arrays.fill(sizes, kind == Kind.MKP ? 1 : 3);
    long spread = List.of(0L, 2L, range).get(random.nextInt(3));
    gains = random.longs(IntStream.of(sizes).sum(), -spread, spread + 1).toArray();
    long[] weights = random.longs(gains.length, random.nextInt(-1, 1) * range, range).toArray();
    long sum = random.nextInt(4) == 0 ? 1 : 0;
    for (int group = 0; group < sizes.length; group++) {
      boolean taken = kind == Kind.MMKP || random.nextBoolean();
      sum += taken ? weights[group * sizes[0] + random.nextInt(sizes[0])] : 0;
    }
    atMost(weights, sum);
    atMost(LongStream.of(weights).map(weight -> -weight).toArray(), -sum);
  }

  private void quantities() {
    sizes = new int[random.nextInt(6, 14)];
    Arrays.fill(sizes, 1);
    long[][] columns = new long[random.nextInt(3, 6)][sizes.length];
    long least = random.nextInt(3) == 0 ? -range / 8 : 0;
    for (int item = 0; item < sizes.length; ) {
      long[] unit = random.longs(columns.length, least, range / 8 + 2).toArray();
      for (int parts = random.nextInt(1, 5), part = 1; parts > 0 && item < sizes.length; parts--) {
        long units = parts == 1 ? random.nextInt(1, part + 3) : part;
        for (int column = 0; column < columns.length; column++) {
          columns[column][item] = units * unit[column] + (random.nextInt(50) == 0 ? 1 : 0);
        }
        part *= 2;
        item++;
      }
    }
    gains = columns[0];
    for (int row = 1; row < columns.length; row++) {
      atMost(columns[row], LongStream.of(columns[row]).sum() / 2);
    }
  }

  private void rules() {
    int size = 8 + random.nextInt(6);
    kind = random.nextInt(3) == 0 ? Kind.GUBMKP : Kind.MKP;
    sizes = new int[kind == Kind.MKP ? size : size / 2];
    Arrays.fill(sizes, kind == Kind.MKP ? 1 : 2);
    gains = random.longs(IntStream.of(sizes).sum(), -range / 8, range).toArray();
    for (int row = random.nextInt(3); row > 0; row--) {
      long[] weights = random.longs(gains.length, 0, range).toArray();
      atMost(weights, LongStream.of(weights).sum() / random.nextInt(2, 6));
    }
    boolean signed = random.nextInt(3) == 0;
    for (int rule = random.nextInt(21, 30); rule > 0; rule--) {
      rule(signed ? random.nextInt(-2, 2) : 1);
    }
  }

  /**
   * One item excludes another (1), needs it (-1), is needed unless it is taken (-2), or is free.
   */
  private void rule(int type) {
    long[] row = new long[gains.length];
    int one = random.nextInt(row.length);
    row[one] = type == -2 && random.nextInt(4) == 0 ? -1 : 1;
    row[(one + 1 + random.nextInt(row.length / 2)) % row.length] = Integer.signum(type);
    atMost(row, row[one] < 0 ? -1 : type < 0 ? 0 : 1);
  }

  private void atMost(long[] row, long capacity) {
    rows.add(row);
    capacities.add(capacity);
  }

  Model model() {
    boolean flipped = gains.length % 2 == 1;
    Column profits = flipped ? Column.of(gains).negate() : Column.of(gains);
    Objective objective =
        new Objective(flipped ? Sense.MINIMIZE : Sense.MAXIMIZE, "", profits, BigDecimal.ONE);
    List<Row> knapsacks =
        IntStream.range(0, rows.size())
            .mapToObj(
                row -> new Row("", Column.of(rows.get(row)), new BigDecimal(capacities.get(row))))
            .toList();
    Items items = new Items("", objective, Names.none(gains.length));
    Groups groups = kind == Kind.MKP ? Groups.NONE : Groups.ofSizes(sizes);
    return Model.of(kind, items, groups, knapsacks, List.of());
  }

  Optional<Solution> optimum() {
    visit(0, 0, 0, new long[rows.size()], new int[sizes.length]);
    return most == Long.MIN_VALUE
        ? Optional.empty()
        : Optional.of(Solution.of(IntStream.of(best).filter(item -> item >= 0).toArray()));
  }

  private void visit(int group, int start, long gain, long[] sums, int[] taken) {
    if (group == sizes.length) {
      if (gain > most
          && IntStream.range(0, sums.length).allMatch(row -> sums[row] <= capacities.get(row))) {
        most = gain;
        best = taken.clone();
      }
      return;
    }
    int end = start + sizes[group];
    if (kind != Kind.MMKP) {
      taken[group] = -1;
      visit(group + 1, end, gain, sums, taken);
    }
    for (int item = start; item < end; item++) {
      long[] more = sums.clone();
      for (int row = 0; row < more.length; row++) {
        more[row] += rows.get(row)[item];
      }
      taken[group] = item;
      visit(group + 1, end, gain + gains[item], more, taken);
    }
  }
}
