package kpc.lower;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static kpc.lower.ScopeTeller.ALL;
import static kpc.lower.ScopeTeller.of;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import kpc.lower.ScopeTeller.Cells;
import kpc.lower.ScopeTeller.Scoped;

/** Draws a {@link Story} that mixes the constructs of the language. */
final class Storyteller {
  private record Side(String text, BiFunction<int[][], Cells, BigDecimal> value) {}

  private final SplittableRandom random;
  private final Set<String> constructs = new TreeSet<>();
  private final List<Story.Rule> rules = new ArrayList<>();
  private final List<String> knapsacks;
  private final List<String> items;
  private final int size;
  private final int places;
  private final BigDecimal unit;
  private final BigDecimal[] a;
  private final BigDecimal[] b;
  private final int[] stock;
  private final String[] team;
  private final String[] role;
  private final String[] group;
  private final int[] other;
  private final ScopeTeller scopes;
  private int most = 1;

  Storyteller(long seed) {
    random = new SplittableRandom(seed);
    knapsacks =
        pick(
            List.of(),
            List.of(),
            List.of(),
            List.of("van"),
            List.of("van", "truck"),
            List.of("1", "2"),
            List.of("1", "2", "3"));
    places = Math.max(1, knapsacks.size());
    size = 2 + random.nextInt(places == 1 ? 4 : 4 - places + 1);
    items = List.of("tent", "take", "per", "stove", "not").subList(0, size);
    unit =
        new BigDecimal(
            pick("1", "1", "1", "0.25", "0.000000007", "3000000001", "100000000000000003"));
    a = numbers(-3);
    b = numbers(0);
    stock = random.ints(size, 0, 4).toArray();
    other = random.ints(size, -size, size).toArray();
    team = texts("X", "Y", "Y", "-");
    role = texts("u", "v", "u/v");
    group = random.nextInt(3) == 0 ? texts("g", "h", "h", "-") : new String[0];
    scopes = new ScopeTeller(random, constructs, items, knapsacks, a, b, stock, team, role);
  }

  Story tell() {
    rules.add(new Story.Rule("param rate = 0.5; let mix = a * rate + stock", placement -> true));
    if (!knapsacks.isEmpty()) {
      String text =
          knapsacks.get(0).equals("1")
              ? "knapsacks " + places
              : "knapsacks: " + String.join(" ", knapsacks);
      add("knapsacks", text, placement -> true);
    }
    take();
    groups();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      pick(this::row, this::row, this::choose, (Runnable) this::link).run();
    }
    List<Function<int[][], BigDecimal>> values = new ArrayList<>();
    List<Integer> gains = new ArrayList<>();
    List<String> aims = new ArrayList<>();
    for (int count = pick(0, 1, 1, 1, 2, 3); count > 0; count--) {
      Side side = side();
      gains.add(pick(1, 1, -1));
      aims.add((gains.get(aims.size()) > 0 ? "maximize " : "minimize ") + side.text());
      values.add(placement -> side.value().apply(placement, ALL));
    }
    constructs.add(aims.isEmpty() ? "satisfy" : aims.size() > 1 ? "then" : "one objective");
    String objective = aims.isEmpty() ? "satisfy" : String.join(" then ", aims);
    return new Story(table(), rules, objective, values, gains, items, knapsacks, most, constructs);
  }

  private String table() {
    StringBuilder text = new StringBuilder("table\nitem a b stock team role other allowance");
    text.append(group.length > 0 ? " group\n" : "\n");
    for (int item = 0; item < size; item++) {
      text.append(
          String.join(
              " ",
              items.get(item),
              a[item].toPlainString(),
              b[item].toPlainString(),
              "" + stock[item],
              team[item],
              role[item],
              other[item] < 0 ? "-" : items.get(other[item]),
              List.of(team).indexOf(team[item]) == item ? "" + allowance(item) : "-",
              group.length > 0 ? group[item] : ""));
      text.append('\n');
    }
    return text.append("end\n").toString();
  }

  private int allowance(int item) {
    return team[item].equals("X") ? 1 : 2;
  }

  private void take() {
    int[] least = new int[size];
    int[] limit = new int[size];
    Arrays.fill(limit, 1);
    switch (random.nextInt(9)) {
      case 0 -> take("up to stock", item -> new int[] {0, stock[item]}, least, limit);
      case 1 -> take("1 to stock + 1", item -> new int[] {1, stock[item] + 1}, least, limit);
      case 2 -> take("exactly 1", item -> new int[] {1, 1}, least, limit);
      case 3 -> take("up to 2", item -> new int[] {0, 2}, least, limit);
      case 4 -> {
        take("any number", item -> new int[] {0, 3}, least, limit);
        add(
            "any number",
            "count <= 3",
            placement -> units(placement, ALL, item -> ONE).intValue() <= 3);
      }
      default -> constructs.add("no take");
    }
    if (random.nextInt(5) == 0) {
      int item = random.nextInt(size);
      least[item] = random.nextInt(3);
      limit[item] = 3;
      add(
          "take where",
          "take " + least[item] + " to 3 where item = " + items.get(item),
          placement -> true);
    }
    most = Math.max(1, Arrays.stream(limit).max().orElseThrow());
    rules.add(
        new Story.Rule(
            "",
            placement ->
                IntStream.range(0, size)
                    .allMatch(
                        item ->
                            within(
                                Arrays.stream(placement[item]).sum(), least[item], limit[item]))));
  }

  private void take(String amount, IntFunction<int[]> range, int[] least, int[] limit) {
    for (int item = 0; item < size; item++) {
      least[item] = range.apply(item)[0];
      limit[item] = range.apply(item)[1];
    }
    add("take", "take " + amount, placement -> true);
  }

  private void groups() {
    List<String> names = Arrays.stream(group).filter(name -> !name.equals("-")).distinct().toList();
    int named = names.size() > 1 ? random.nextInt(2) : 0;
    for (List<String> ruled :
        List.of(names.subList(0, named), names.subList(named, names.size()))) {
      if (!ruled.isEmpty()) {
        boolean isNamed = named > 0 && ruled.contains(names.get(0));
        choose(
            "choose in groups",
            isNamed ? " from " + ruled.get(0) : "",
            ruled.stream().map(name -> of(item -> group[item].equals(name))).toList());
      }
    }
  }

  private void choose() {
    if (random.nextInt(3) == 0) {
      int first = random.nextInt(size - 1);
      String from = " from " + items.get(first) + ", " + items.get(first + 1);
      choose("choose from items", from, List.of(of(item -> item == first || item == first + 1)));
      return;
    }
    Scoped scope = scopes.scope();
    if (!scope.text().isEmpty()) {
      choose("choose in a scope", scope.text(), scope.categories());
    }
  }

  private void choose(String construct, String ending, List<Cells> categories) {
    int form = random.nextInt(7);
    String amount =
        List.of(
                "exactly one",
                "at most one",
                "at most 2",
                "at least one",
                "at least 2",
                "1 to 2",
                "any")
            .get(form);
    int least = new int[] {1, 0, 0, 1, 2, 1, 0}[form];
    int limit = new int[] {1, 1, 2, 9, 9, 2, 9}[form];
    add(
        construct,
        "choose " + amount + ending,
        placement ->
            categories.stream()
                .allMatch(cells -> within(different(placement, cells), least, limit)));
  }

  private long different(int[][] placement, Cells cells) {
    return IntStream.range(0, size)
        .filter(
            item ->
                IntStream.range(0, places)
                    .anyMatch(place -> placement[item][place] > 0 && cells.has().test(item, place)))
        .count();
  }

  private void link() {
    int one = random.nextInt(size);
    int two = random.nextInt(size);
    int three = random.nextInt(size);
    String list = items.get(two) + ", " + items.get(three);
    String subject = items.get(one);
    switch (random.nextInt(5)) {
      case 0 ->
          add(
              "requires",
              subject + " requires " + list,
              taken -> !has(taken, one) || (has(taken, two) && has(taken, three)));
      case 1 ->
          add(
              "requires any",
              subject + " requires any of " + list,
              taken -> !has(taken, one) || has(taken, two) || has(taken, three));
      case 2 ->
          add(
              "excludes",
              subject + " excludes " + list,
              taken -> !has(taken, one) || !(has(taken, two) || has(taken, three)));
      case 3 ->
          add(
              "requires by",
              "requires by other",
              taken ->
                  IntStream.range(0, size)
                      .allMatch(
                          item -> other[item] < 0 || !has(taken, item) || has(taken, other[item])));
      default ->
          add(
              "excludes by",
              "excludes by other",
              taken ->
                  IntStream.range(0, size)
                      .allMatch(
                          item ->
                              other[item] < 0 || !has(taken, item) || !has(taken, other[item])));
    }
  }

  private void row() {
    if (random.nextInt(8) == 0) {
      List<Cells> teams = scopes.per(List.of(ALL), team);
      add(
          "column as bound",
          "count <= allowance per team",
          placement ->
              teams.stream()
                  .allMatch(
                      cells ->
                          units(placement, cells, item -> ONE).intValue()
                              <= allowance(scopes.lines(cells).findFirst().orElseThrow())));
      return;
    }
    Scoped scope = scopes.scope();
    Side left = side();
    Side right = bound(left.text().matches(".*\\b(a|b|mix)\\b.*") ? unit : ONE);
    String relation = pick("<=", "<=", "<=", ">=", "=", "range");
    boolean isRange = relation.equals("range");
    add(
        isRange ? "range" : "row " + relation,
        (isRange ? "0 <= " : "")
            + left.text()
            + (isRange ? " <= " : " " + relation + " ")
            + right.text()
            + scope.text(),
        placement ->
            scope.categories().stream()
                .allMatch(
                    cells -> {
                      BigDecimal value = left.value().apply(placement, cells);
                      int order = value.compareTo(right.value().apply(placement, cells));
                      return relation.equals(">=")
                          ? order >= 0
                          : relation.equals("=")
                              ? order == 0
                              : order <= 0 && (!isRange || value.signum() >= 0);
                    }));
  }

  private Side side() {
    int item = random.nextInt(size);
    int place = random.nextInt(places);
    BigDecimal half = new BigDecimal("0.5");
    return switch (random.nextInt(knapsacks.isEmpty() ? 8 : 11)) {
      case 0 -> column("a", each -> a[each]);
      case 1 -> column("b", each -> b[each]);
      case 2 -> column("count", each -> ONE);
      case 3 ->
          noted(
              "let",
              column("mix", each -> a[each].multiply(half).add(BigDecimal.valueOf(stock[each]))));
      case 4 ->
          noted(
              "arithmetic",
              column(
                  "-(a - 2 * b) / 4",
                  each -> b[each].subtract(a[each].multiply(half)).multiply(half)));
      case 5 ->
          noted(
              "round",
              column(
                  "round(b / (stock + 3), 1)",
                  each ->
                      b[each].divide(
                          BigDecimal.valueOf(stock[each] + 3), 1, RoundingMode.HALF_UP)));
      case 6 ->
          noted(
              "named item",
              new Side(items.get(item), (placement, cells) -> named(placement, cells, item)));
      case 7 ->
          new Side(
              "count - 2 * " + items.get(item),
              (placement, cells) ->
                  units(placement, cells, each -> ONE)
                      .subtract(named(placement, cells, item).multiply(BigDecimal.valueOf(2))));
      case 8 ->
          noted(
              "named knapsack",
              new Side(
                  "count - 3 * \"" + knapsacks.get(place) + "\"",
                  (placement, cells) ->
                      units(placement, cells, each -> ONE)
                          .subtract(BigDecimal.valueOf(isUsed(placement, place) ? 3 : 0))));
      default ->
          noted(
              "knapsacks used",
              new Side(
                  "knapsacks",
                  (placement, cells) ->
                      BigDecimal.valueOf(
                          IntStream.range(0, places)
                              .filter(cells.admits())
                              .filter(each -> isUsed(placement, each))
                              .count())));
    };
  }

  private Side bound(BigDecimal scale) {
    int item = random.nextInt(size);
    BigDecimal number =
        scale.multiply(BigDecimal.valueOf(random.nextInt(scale.equals(ONE) ? 5 : 12)));
    return switch (random.nextInt(5)) {
      case 0 ->
          noted(
              "total",
              new Side(
                  "total(b) / 2",
                  (placement, cells) ->
                      scopes
                          .lines(cells)
                          .mapToObj(each -> b[each])
                          .reduce(ZERO, BigDecimal::add)
                          .divide(BigDecimal.valueOf(2))));
      case 1 ->
          noted(
              "item as bound",
              new Side(
                  number.toPlainString() + " * " + items.get(item) + " + rate",
                  (placement, cells) ->
                      named(placement, cells, item).multiply(number).add(new BigDecimal("0.5"))));
      default -> new Side(number.toPlainString(), (placement, cells) -> number);
    };
  }

  private Side column(String text, IntFunction<BigDecimal> weights) {
    return new Side(text, (placement, cells) -> units(placement, cells, weights));
  }

  private BigDecimal units(int[][] placement, Cells cells, IntFunction<BigDecimal> weights) {
    BigDecimal sum = ZERO;
    for (int item = 0; item < size; item++) {
      for (int place = 0; place < places; place++) {
        if (placement[item][place] > 0 && cells.has().test(item, place)) {
          sum = sum.add(weights.apply(item).multiply(BigDecimal.valueOf(placement[item][place])));
        }
      }
    }
    return sum;
  }

  private BigDecimal named(int[][] placement, Cells cells, int item) {
    return BigDecimal.valueOf(
        IntStream.range(0, places)
            .filter(cells.admits())
            .map(place -> placement[item][place])
            .sum());
  }

  private static boolean has(int[][] placement, int item) {
    return Arrays.stream(placement[item]).sum() > 0;
  }

  private static boolean isUsed(int[][] placement, int place) {
    return Arrays.stream(placement).anyMatch(units -> units[place] > 0);
  }

  private static boolean within(long count, int least, int limit) {
    return least <= count && count <= limit;
  }

  private Side noted(String construct, Side side) {
    constructs.add(construct);
    return side;
  }

  private void add(String construct, String text, Predicate<int[][]> holds) {
    constructs.add(construct);
    rules.add(new Story.Rule(text, holds));
  }

  private BigDecimal[] numbers(int least) {
    return random
        .ints(size, least, 8)
        .mapToObj(number -> unit.multiply(BigDecimal.valueOf(number)))
        .toArray(BigDecimal[]::new);
  }

  private String[] texts(String... values) {
    return random
        .ints(size, 0, values.length)
        .mapToObj(index -> values[index])
        .toArray(String[]::new);
  }

  @SafeVarargs
  private <T> T pick(T... values) {
    return values[random.nextInt(values.length)];
  }
}
