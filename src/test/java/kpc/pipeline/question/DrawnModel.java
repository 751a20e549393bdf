package kpc.pipeline.question;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kpc.model.Result;

/**
 * A small random model as text, and its answers by enumeration. An answer is the units of each item
 * in each knapsack. Nothing here uses kpc's code.
 */
final class DrawnModel {
  /** A line of the model, and for each of its categories what it demands. */
  record Statement(String text, Map<String, Predicate<int[][]>> parts) {
    Statement(String text, Predicate<int[][]> whole) {
      this(text, Map.of("", whole));
    }
  }

  /** An objective, whose sign makes more better. */
  private record Aim(String text, int sign, ToLongFunction<int[][]> value, BigDecimal unit) {}

  /** No drawn demand needs more units of an item than this. */
  static final int PLENTY = 13;

  private static final List<String> NAMES = List.of("a", "b", "d", "e", "f");
  private static final List<String> KNAPSACKS = List.of("van", "car", "bus");

  final int items;
  final int knapsacks;
  final List<Statement> statements = new ArrayList<>();

  /** The most units of an item, for the enumeration. */
  int most = 1;

  /** The value of the param c. */
  int param = 6;

  private final Random random;
  private final int[] profits;
  private final int[] gains;
  private final int[] weights;
  private final int[] teams;
  private final List<Aim> aims = new ArrayList<>();
  private final BigDecimal unit;
  private boolean vanIsSpecial;

  /**
   * Draws a model.
   *
   * @param goals how many objectives it has
   * @param isTame whether its numbers suit a floating-point solver
   */
  DrawnModel(long seed, int goals, int rules, boolean isTame) {
    random = new Random(seed * 7919 + 13);
    random.nextInt();
    knapsacks = List.of(0, 0, 0, 2, 3).get(random.nextInt(5));
    items = knapsacks == 0 ? 2 + random.nextInt(3) : 2 + random.nextInt(2);
    unit =
        new BigDecimal(
            isTame
                ? "1"
                : List.of("1", "1", "0.0000001", "1000000000000001").get(random.nextInt(4)));
    profits = random.ints(items, -1, 6).toArray();
    gains = random.ints(items, -3, 6).toArray();
    weights = random.ints(items, 1, 5).toArray();
    teams = random.ints(items, 0, 2).toArray();
    drawTake();
    for (int rule = 0; rule < rules; rule++) {
      statements.add(drawRule());
    }
    for (int goal = 0; goal < goals; goal++) {
      aims.add(drawAim(goal == 0 ? "p" : "q", goal == 0 ? profits : gains));
    }
  }

  private void drawTake() {
    switch (random.nextInt(6)) {
      case 0 -> take("take up to 2", 0, 2);
      case 1 -> take("take 1 to 2", 1, 2);
      case 2 -> take("take exactly 1", 1, 1);
      case 3 -> take(knapsacks == 0 ? "take up to 5" : "take up to 3", 0, knapsacks == 0 ? 5 : 3);
      case 4 -> {
        most = 3;
        statements.add(new Statement("take any number", x -> true));
        statements.add(new Statement("count <= 3", x -> sum(x, item -> 1, -1) <= 3));
      }
      default -> {}
    }
  }

  private void take(String text, int least, int limit) {
    most = limit;
    statements.add(
        new Statement(
            text, x -> Stream.of(x).allMatch(row -> units(row) >= least && units(row) <= limit)));
  }

  private Statement drawRule() {
    int bound = 2 + random.nextInt(9);
    int few = 1 + random.nextInt(2);
    int one = random.nextInt(items);
    int other = (one + 1 + random.nextInt(items - 1)) % items;
    String first = NAMES.get(one);
    String second = NAMES.get(other);
    return switch (random.nextInt(knapsacks == 0 ? 9 : 13)) {
      case 0, 1 -> new Statement("w <= c * " + scaled(1), x -> weight(x, -1) <= param);
      case 2 -> new Statement("w >= " + scaled(bound), x -> weight(x, -1) >= bound);
      case 3 -> new Statement("w = " + scaled(bound), x -> weight(x, -1) == bound);
      case 4 ->
          new Statement(
              first + " requires " + second, x -> units(x[one]) == 0 || units(x[other]) > 0);
      case 5 ->
          new Statement(
              first + " excludes " + second, x -> units(x[one]) == 0 || units(x[other]) == 0);
      case 6 ->
          perTeam(
              "count >= " + few + " per team",
              (x, team) -> sum(x, item -> teams[item] == team ? 1 : 0, -1) >= few);
      case 7 ->
          perTeam(
              "choose at most one per team",
              (x, team) ->
                  IntStream.range(0, items)
                          .filter(item -> teams[item] == team && units(x[item]) > 0)
                          .count()
                      <= 1);
      case 8 -> new Statement("count >= c - 4", x -> sum(x, item -> 1, -1) >= param - 4);
      case 9 -> {
        vanIsSpecial = true;
        yield new Statement(
            "count <= " + few + " where knapsack = van", x -> sum(x, item -> 1, 0) <= few);
      }
      default -> {
        Map<String, Predicate<int[][]>> parts = new LinkedHashMap<>();
        IntStream.range(0, knapsacks)
            .forEach(k -> parts.put("knapsack = " + KNAPSACKS.get(k), x -> weight(x, k) <= bound));
        yield new Statement("w <= " + scaled(bound) + " per knapsack", parts);
      }
    };
  }

  private Statement perTeam(String text, BiPredicate<int[][], Integer> rule) {
    Map<String, Predicate<int[][]>> parts = new LinkedHashMap<>();
    IntStream.of(teams).forEach(team -> parts.put("team = t" + team, x -> rule.test(x, team)));
    return new Statement(text, parts);
  }

  private Aim drawAim(String name, int[] column) {
    int form = random.nextInt(6);
    if (form == 0 && knapsacks > 0) {
      return new Aim(
          "minimize knapsacks",
          -1,
          x -> IntStream.range(0, knapsacks).filter(k -> sum(x, item -> 1, k) > 0).count(),
          BigDecimal.ONE);
    }
    if (form == 1) {
      return new Aim(
          "maximize 3 * " + name + " - (c - 5) * w",
          1,
          x -> sum(x, item -> 3 * column[item] - (param - 5) * weights[item], -1),
          unit);
    }
    return new Aim(
        (form == 2 ? "minimize " : "maximize ") + name,
        form == 2 ? -1 : 1,
        x -> sum(x, item -> column[item], -1),
        unit);
  }

  private String scaled(long number) {
    return unit.multiply(BigDecimal.valueOf(number)).toPlainString();
  }

  private static int units(int[] ofItem) {
    return IntStream.of(ofItem).sum();
  }

  private long weight(int[][] x, int knapsack) {
    return sum(x, item -> weights[item], knapsack);
  }

  private long sum(int[][] x, IntUnaryOperator column, int knapsack) {
    long sum = 0;
    for (int item = 0; item < items; item++) {
      sum += (long) column.applyAsInt(item) * (knapsack < 0 ? units(x[item]) : x[item][knapsack]);
    }
    return sum;
  }

  /** Returns the model. Statement i stands on line i + 1. */
  String text() {
    StringBuilder text = new StringBuilder();
    statements.forEach(statement -> text.append(statement.text()).append('\n'));
    text.append(
        aims.isEmpty()
            ? "satisfy"
            : aims.stream().map(Aim::text).collect(Collectors.joining(" then ")));
    text.append("\nparam c = 6\ntable\nitem p q w team\n");
    for (int item = 0; item < items; item++) {
      text.append(
              String.join(
                  " ",
                  NAMES.get(item),
                  scaled(profits[item]),
                  scaled(gains[item]),
                  scaled(weights[item]),
                  "t" + teams[item]))
          .append('\n');
    }
    text.append("end\n");
    return text
        + (knapsacks == 0
            ? ""
            : "knapsacks: " + String.join(" ", KNAPSACKS.subList(0, knapsacks)) + "\n");
  }

  /** Returns one of each different answer, by its {@link #key}. */
  Map<String, int[][]> answers() {
    List<Predicate<int[][]>> all =
        statements.stream().flatMap(statement -> statement.parts().values().stream()).toList();
    Map<String, int[][]> answers = new HashMap<>();
    anyOf(
        most,
        x -> {
          if (all.stream().allMatch(rule -> rule.test(x))) {
            answers.put(key(x), Stream.of(x).map(int[]::clone).toArray(int[][]::new));
          }
          return false;
        });
    return answers;
  }

  /** Returns whether a way to take up to so many units of each item passes a test. */
  boolean anyOf(int limit, Predicate<int[][]> test) {
    return fill(new int[items][Math.max(1, knapsacks)], 0, limit, test);
  }

  private boolean fill(int[][] x, int cell, int limit, Predicate<int[][]> test) {
    int places = x[0].length;
    if (cell == items * places) {
      return test.test(x);
    }
    int[] row = x[cell / places];
    boolean found = false;
    for (; !found && units(row) <= limit; row[cell % places]++) {
      found = fill(x, cell + 1, limit, test);
    }
    row[cell % places] = 0;
    return found;
  }

  /** Returns a text that two answers share if they differ only by a swap of alike knapsacks. */
  String key(int[][] x) {
    List<String> loads = new ArrayList<>();
    for (int knapsack = 0; knapsack < x[0].length; knapsack++) {
      int place = knapsack;
      loads.add(Stream.of(x).map(row -> row[place]).toList().toString());
    }
    Collections.sort(loads.subList(vanIsSpecial ? 1 : 0, loads.size()));
    return loads.toString();
  }

  /** Returns the units that a report lists. */
  int[][] read(Result result) {
    int[][] x = new int[items][Math.max(1, knapsacks)];
    for (Result.Item item : result.items()) {
      x[NAMES.indexOf(item.name())][item.knapsack().map(KNAPSACKS::indexOf).orElse(0)] +=
          Math.toIntExact(item.quantity());
    }
    return x;
  }

  /** Returns the objectives in whole units, each with the sign that makes more better. */
  long[] merits(int[][] x) {
    return aims.stream().mapToLong(aim -> aim.sign() * aim.value().applyAsLong(x)).toArray();
  }

  /** Returns the objectives as a report has them. */
  List<BigDecimal> values(int[][] x) {
    return aims.isEmpty()
        ? List.of(BigDecimal.ZERO)
        : aims.stream()
            .map(aim -> aim.unit().multiply(BigDecimal.valueOf(aim.value().applyAsLong(x))))
            .toList();
  }
}
