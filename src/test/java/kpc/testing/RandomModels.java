package kpc.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import kpc.model.Choice;
import kpc.model.Column;
import kpc.model.Grouping;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Names;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.ProblemBuilder;
import kpc.model.Row;
import kpc.model.Sense;

/** Small, awkward models from a seed: ties, zeros, signs, decimals, no items, no solution. */
public final class RandomModels {
  private enum Numbers {
    TIES,
    POSITIVE,
    SIGNED,
    DECIMAL,
    MULTIPLES,
    HUGE,
    WIDE,
    ZEROS
  }

  private final Random random;
  private final int mostItems;
  private final boolean extreme;

  private RandomModels(long seed, int mostItems, boolean extreme) {
    // Neighbouring seeds of Random start alike.
    random = new Random(new SplittableRandom(seed).nextLong());
    this.mostItems = mostItems;
    this.extreme = extreme;
  }

  /** Draws up to 8 items, with numbers of any width. */
  public static RandomModels any(long seed) {
    return new RandomModels(seed, 8, true);
  }

  /** Draws up to so many items, with numbers that floating-point solvers get right. */
  public static RandomModels tame(long seed, int mostItems) {
    return new RandomModels(seed, mostItems, false);
  }

  /** Draws a model of a kind. */
  public Model model(Kind kind) {
    int size = random.nextInt(12) == 0 ? random.nextInt(2) : 2 + random.nextInt(mostItems - 1);
    Groups groups = kind.choice().isPresent() ? groups(size) : Groups.NONE;
    int taken = groups.count() > 0 ? groups.count() : size / 2;
    int knapsacks = kind.hasOneRow() ? 1 : random.nextInt(4);
    int demands = kind.allowsDemands() ? random.nextInt(3) : 0;
    Items items = new Items("", objective(size), Names.none(size));
    return Model.of(
        kind, items, groups, rows(knapsacks, size, taken, 1), rows(demands, size, taken, -1));
  }

  /** Draws a problem that is none of the seven kinds as written. */
  public Problem mixed() {
    int count = 1 + random.nextInt(3);
    int size = count + random.nextInt(mostItems - count);
    List<Integer> groupOf = new ArrayList<>();
    for (int item = 0; item < size; item++) {
      groupOf.add(item < count ? item : random.nextInt(count + 1) - 1);
    }
    Collections.shuffle(groupOf, random);
    List<Choice> choices =
        Stream.generate(() -> Choice.values()[random.nextInt(2)]).limit(count).toList();
    Objective objective = objective(size);
    ProblemBuilder problem =
        Problem.builder()
            .objective(objective.sense(), objective.name(), objective.profits())
            .offset(objective.offset())
            .grouping(
                Grouping.of(
                    groupOf.stream().mapToInt(group -> group).toArray(),
                    choices,
                    Names.none(count)));
    rows(random.nextInt(3), size, count, 1)
        .forEach(row -> problem.atMost("", row.weights(), row.bound()));
    rows(random.nextInt(2), size, count, -1)
        .forEach(row -> problem.atLeast("", row.weights(), row.bound()));
    return problem.build();
  }

  private Objective objective(int size) {
    BigDecimal offset = random.nextInt(3) == 0 ? number(Numbers.DECIMAL) : BigDecimal.ZERO;
    return new Objective(Sense.values()[random.nextInt(2)], "profit", column(size), offset);
  }

  private Groups groups(int size) {
    List<Integer> sizes = new ArrayList<>();
    for (int left = size; left > 0; left -= sizes.get(sizes.size() - 1)) {
      sizes.add(1 + random.nextInt(Math.min(left, Math.max(4, mostItems / 3))));
    }
    return Groups.ofSizes(sizes.stream().mapToInt(each -> each).toArray());
  }

  /** Each bound is near the sum of a few weights, so that rows bind, and often exactly. */
  private List<Row> rows(int count, int size, int taken, int side) {
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      Column weights = column(size);
      BigDecimal bound =
          BigDecimal.valueOf(random.nextInt(3) == 0 ? side * 5L * (random.nextInt(8) - 2) : 0, 1);
      for (int i = random.nextInt(2); size > 0 && i < taken + side; i++) {
        bound = bound.add(weights.get(random.nextInt(size)));
      }
      rows.add(new Row("", weights, bound));
    }
    return rows;
  }

  private Column column(int size) {
    Numbers drawn = Numbers.values()[random.nextInt(Numbers.values().length)];
    boolean rare = drawn.compareTo(Numbers.HUGE) >= 0;
    boolean allowed = !rare || ((extreme || drawn == Numbers.ZEROS) && random.nextInt(3) == 0);
    Numbers style = allowed ? drawn : Numbers.POSITIVE;
    return Column.of(Stream.generate(() -> number(style)).limit(size).toList());
  }

  private BigDecimal number(Numbers style) {
    return switch (style) {
      case TIES -> BigDecimal.valueOf(random.nextInt(3));
      case POSITIVE -> BigDecimal.valueOf(1 + random.nextInt(30));
      case SIGNED -> BigDecimal.valueOf(random.nextInt(21) - 8);
      case DECIMAL -> BigDecimal.valueOf(random.nextInt(500) - 100, random.nextInt(3));
      case MULTIPLES -> BigDecimal.valueOf(6L * random.nextInt(8));
      case HUGE ->
          BigDecimal.valueOf(
              (random.nextInt(9) - 2) * (long) Math.pow(10, 15 + random.nextInt(3))
                  + random.nextInt(3));
      case WIDE ->
          BigDecimal.valueOf(random.nextInt(5) * 1234567L)
              .add(BigDecimal.valueOf(random.nextInt(5) - 1, 25));
      case ZEROS -> BigDecimal.ZERO;
    };
  }
}
