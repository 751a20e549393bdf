package kpc.lower;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Draws the {@code where} and {@code per} of a statement, for the table of a {@link Storyteller}.
 */
record ScopeTeller(
    SplittableRandom random,
    Set<String> constructs,
    List<String> items,
    List<String> knapsacks,
    BigDecimal[] a,
    BigDecimal[] b,
    int[] stock,
    String[] team,
    String[] role) {
  /** Some cells, each an item in a knapsack, and the knapsacks in which a named item counts. */
  record Cells(BiPredicate<Integer, Integer> has, IntPredicate admits) {}

  record Scoped(String text, List<Cells> categories) {}

  static final Cells ALL = new Cells((item, place) -> true, place -> true);

  Scoped scope() {
    String text = "";
    List<Cells> categories = List.of(ALL);
    if (random.nextBoolean()) {
      Scoped where = condition(2);
      text = " where " + where.text();
      categories = where.categories();
      constructs.add("where");
    }
    int per = random.nextInt(knapsacks.isEmpty() ? 6 : 9);
    if (per == 0 || per == 1 || per == 8) {
      text += per == 1 ? " per team, role" : " per team";
      categories = per == 1 ? per(per(categories, team), role) : per(categories, team);
      constructs.add("per");
    }
    if (per >= 6) {
      text += per == 8 ? ", knapsack" : " per knapsack";
      List<Cells> each = new ArrayList<>();
      for (Cells cells : categories) {
        IntStream.range(0, places())
            .filter(cells.admits())
            .mapToObj(
                own ->
                    new Cells(
                        (item, place) -> place == own && cells.has().test(item, place),
                        place -> place == own))
            .filter(own -> per != 8 || lines(own).findAny().isPresent())
            .forEach(each::add);
      }
      categories = each;
      constructs.add("per knapsack");
    }
    return new Scoped(text, categories);
  }

  private Scoped condition(int depth) {
    int line = random.nextInt(items.size());
    int own = random.nextInt(places());
    int form = random.nextInt(depth == 0 ? 2 : 0, knapsacks.isEmpty() ? 7 : 10);
    if (form < 2) {
      Scoped one = condition(depth - 1);
      Scoped two = condition(depth - 1);
      Cells x = one.categories().get(0);
      Cells y = two.categories().get(0);
      return form == 0
          ? scoped(
              "(" + one.text() + ") and (" + two.text() + ")",
              new Cells(x.has().and(y.has()), x.admits().and(y.admits())))
          : scoped(
              one.text() + " or " + two.text(),
              new Cells(x.has().or(y.has()), x.admits().or(y.admits())));
    }
    String word = role[line].substring(0, 1);
    return switch (form) {
      case 2 -> scoped("team = \"" + team[line] + "\"", of(item -> team[item].equals(team[line])));
      case 3 -> scoped("role has " + word, of(item -> role[item].contains(word)));
      case 4 -> scoped("not a * 2 > b", of(item -> a[item].add(a[item]).compareTo(b[item]) <= 0));
      case 5 -> scoped("stock in (0, 2)", of(item -> stock[item] == 0 || stock[item] == 2));
      case 6 -> scoped("item != " + items.get(line), of(item -> item != line));
      case 7 ->
          scoped(
              "not knapsack = " + knapsacks.get(own),
              new Cells((item, place) -> place != own, place -> place != own));
      default -> {
        constructs.add("where knapsack");
        yield scoped(
            "knapsack = " + knapsacks.get(own),
            new Cells((item, place) -> place == own, place -> place == own));
      }
    };
  }

  private static Scoped scoped(String text, Cells cells) {
    return new Scoped(text, List.of(cells));
  }

  List<Cells> per(List<Cells> categories, String[] column) {
    List<Cells> split = new ArrayList<>();
    for (Cells cells : categories) {
      for (String value :
          lines(cells)
              .mapToObj(item -> column[item])
              .collect(Collectors.toCollection(TreeSet::new))) {
        if (!value.equals("-")) {
          split.add(
              new Cells(
                  cells.has().and((item, place) -> column[item].equals(value)), cells.admits()));
        }
      }
    }
    return split;
  }

  IntStream lines(Cells cells) {
    return IntStream.range(0, items.size())
        .filter(
            item -> IntStream.range(0, places()).anyMatch(place -> cells.has().test(item, place)));
  }

  static Cells of(IntPredicate lines) {
    return new Cells((item, place) -> lines.test(item), place -> true);
  }

  private int places() {
    return Math.max(1, knapsacks.size());
  }
}
