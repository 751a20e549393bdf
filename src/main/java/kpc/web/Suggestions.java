package kpc.web;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kpc.table.ItemTable;
import kpc.table.Transcript;
import kpc.text.Quotes;

/** First statements for a table, guessed from its columns' names. The bolder ones are comments. */
final class Suggestions {
  static final List<String> GAINS =
      List.of("profit", "value", "revenue", "benefit", "npv", "score", "points", "gain", "utility");

  static final List<String> COSTS =
      List.of("weight", "cost", "salary", "price", "size", "hours", "volume", "mass", "kg");

  private static final List<String> STOCKS =
      List.of("quantity", "qty", "stock", "available", "pieces");
  private static final List<String> LABELS =
      List.of("id", "index", "no", "nr", "sku", "code", "unnamed", "item", "group");

  /** A column of more values than this is not offered as a category. */
  private static final int MOST_CATEGORIES = 50;

  private final Transcript transcript;
  private final ItemTable table;
  private final int nameColumn;

  /** The columns of numbers that no statement has used yet. */
  private final List<Integer> unused = new ArrayList<>();

  Suggestions(Transcript transcript) {
    this.transcript = transcript;
    table = transcript.items();
    nameColumn = transcript.nameColumn();
    for (int column = 0; column < table.headers().size(); column++) {
      if (transcript.isNumeric(column) && isUnique(column) && !isCalled(column, LABELS)) {
        unused.add(column);
      }
    }
  }

  /** Returns the statement that a table in a model needs to keep its items' names, if any. */
  String naming() {
    return nameColumn < 0 || !isUnique(nameColumn) || !table.columnsNamed("item").isEmpty()
        ? ""
        : "items by " + name(nameColumn) + "\n";
  }

  String statements() {
    Optional<Integer> stock = take(STOCKS);
    Optional<Integer> gain = take(GAINS);
    Optional<Integer> cost = take(COSTS);
    gain = gain.or(this::takeAny);
    cost = cost.or(this::takeAny);
    StringBuilder text = new StringBuilder("# A first guess: change it to your question.\n");
    text.append("maximize ").append(gain.map(this::name).orElse("count")).append('\n');
    String param = freeName();
    text.append(
        "param "
            + param
            + " = "
            + cost.map(this::half).orElse(Integer.toString((table.size() + 1) / 2))
            + "\n");
    text.append(cost.map(this::name).orElse("count") + " <= " + param + "\n");
    if (table.columnsNamed("group").size() == 1) {
      text.append("choose at most one\n");
    }
    stock.ifPresent(column -> text.append("# take up to " + name(column) + "\n"));
    IntStream.range(0, table.headers().size())
        .filter(this::isCategory)
        .limit(2)
        .forEach(column -> text.append("# count <= 2 per " + name(column) + "\n"));
    return text.toString();
  }

  private String freeName() {
    String name = table.columnsNamed("budget").isEmpty() ? "budget" : "limit";
    while (!table.columnsNamed(name).isEmpty()) {
      name += "_";
    }
    return name;
  }

  private Optional<Integer> take(List<String> words) {
    Optional<Integer> found = unused.stream().filter(column -> isCalled(column, words)).findFirst();
    found.ifPresent(unused::remove);
    return found;
  }

  private Optional<Integer> takeAny() {
    return unused.isEmpty() ? Optional.empty() : Optional.of(unused.remove(0));
  }

  private boolean isCalled(int column, List<String> words) {
    List<String> own = List.of(ItemTable.key(table.headers().get(column)).split("\\P{L}+", -1));
    return own.stream()
        .anyMatch(word -> words.contains(word) || words.contains(word.replaceFirst("s$", "")));
  }

  private boolean isUnique(int column) {
    String header = table.headers().get(column);
    return !header.isEmpty() && table.columnsNamed(header).size() == 1;
  }

  private boolean isCategory(int column) {
    if (column == nameColumn
        || transcript.isNumeric(column)
        || !isUnique(column)
        || isCalled(column, LABELS)) {
      return false;
    }
    Set<String> values = new HashSet<>();
    for (int item = 0; item < table.size(); item++) {
      values.add(table.cell(item, column));
    }
    return !values.contains("")
        && values.size() > 1
        && values.size() < Math.min(table.size(), MOST_CATEGORIES);
  }

  /** Returns a round number near half of a column's total, which makes the choice a real one. */
  private String half(int column) {
    BigDecimal total =
        transcript.numbers(column).stream()
            .map(BigDecimal.ZERO::max)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return total
        .divide(BigDecimal.valueOf(2), new MathContext(2))
        .stripTrailingZeros()
        .toPlainString();
  }

  private String name(int column) {
    return Quotes.spelled(table.headers().get(column));
  }
}
