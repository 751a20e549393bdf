package kpc.lang.check;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kpc.lang.syntax.Expression;
import kpc.lang.syntax.Name;
import kpc.model.Diagnostic;
import kpc.spec.Partition;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Says what each name stands for. A column, a {@code let} or a param comes first, then an item,
 * then a knapsack. Between a column and a param, a bound means the param and all else the column.
 */
final class Glossary {
  /** Up to so many items, it costs nothing to check that no item has a column's name. */
  private static final int FEW_ITEMS = 10_000;

  /** Where a name stands, which decides what it is likely to have meant. */
  enum Place {
    SUM,
    BOUND
  }

  private final Script script;
  private final Params params;
  private final Inventory inventory;
  private final Lets lets;

  /** False while {@code skip} is worked out, since it is open then which lines are items. */
  private final boolean hasFinalItems;

  private final Set<String> missing = new HashSet<>();
  private final Map<String, Categories> texts = new HashMap<>();
  private List<String> knapsacks = List.of();
  private @Nullable NameIndex itemIndex;
  private @Nullable NameIndex knapsackIndex;

  Glossary(Script script, Params params, Inventory inventory, boolean hasFinalItems) {
    this.script = script;
    this.params = params;
    this.inventory = inventory;
    this.hasFinalItems = hasFinalItems;
    lets = new Lets(script);
  }

  Script script() {
    return script;
  }

  Params params() {
    return params;
  }

  Inventory inventory() {
    return inventory;
  }

  Columns columns() {
    return inventory.columns();
  }

  Lets lets() {
    return lets;
  }

  Lines everything() {
    return Lines.all(inventory.size());
  }

  List<String> knapsacks() {
    return knapsacks;
  }

  /** Their number may be computed, so they are named once the other names have a meaning. */
  void setKnapsacks(List<String> names) {
    knapsacks = names;
  }

  /** Returns an item's name. One without a name answers to x3, or to x2_1 in a second group. */
  String label(int item) {
    String name = inventory.names().get(item);
    return name.isEmpty() ? inventory.groups().position(item) : name;
  }

  /** Reports each name in an expression that means nothing, and then gives the statement up. */
  void require(Expression expression, Place place) {
    if (!isKnown(expression, place)) {
      throw new Refused();
    }
  }

  /** Reports each name in an expression that means nothing, and returns whether there was none. */
  boolean isKnown(Expression expression, Place place) {
    boolean known = true;
    for (Name name : expression.names()) {
      if (find(name, place == Place.BOUND) == null) {
        reportUnknown(name, place);
        known = false;
      }
    }
    return known;
  }

  void reportUnknown(Name name, Place place) {
    if (missing.add(name.key()) && !mayBeDefinedByBroken(name)) {
      script.errors().add(() -> new NameHints(this).ofUnknown(name, place));
    }
  }

  boolean mayBeDefinedByBroken(Name name) {
    return script.mayHaveSaid(name.key())
        || script.mayHaveSaid("table")
        || script.mayHaveSaid("items")
        || script.mayHaveSaid("knapsacks");
  }

  /** Returns what a name stands for, which must be something. */
  Meaning meaning(Name name, boolean isBound) {
    Meaning meaning = find(name, isBound);
    if (meaning == null) {
      reportUnknown(name, isBound ? Place.BOUND : Place.SUM);
      throw new Refused();
    }
    return meaning;
  }

  private @Nullable Meaning find(Name name, boolean isBound) {
    Meaning numbers = numbers(name, isBound);
    if (numbers == null) {
      return decision(name);
    }
    if (inventory.names().any()
        && (itemIndex != null || inventory.size() <= FEW_ITEMS)
        && !items(name.text()).isEmpty()) {
      script.note(
          name.span(),
          "'"
              + name.text()
              + "' is both an item and a "
              + (numbers instanceof Meaning.Field ? "column" : "param")
              + ", and is not read as the item; for that, write a row such as: count >= 1 where item = \""
              + name.text()
              + "\"");
    }
    return numbers;
  }

  /** Returns the column, {@code let} or param of a name, or null. */
  @Nullable Meaning numbers(Name name, boolean isBound) {
    BigDecimal param = params.get(name.key());
    if (param != null && isBound) {
      return new Meaning.Constant(param);
    }
    if (lets.has(name.key())) {
      return lets.value(name, this);
    }
    Meaning field = columns().field(name);
    return field != null || param == null ? field : new Meaning.Constant(param);
  }

  /** Returns whether a name is a column, a {@code let} or a param, without working any out. */
  boolean isDefined(String key) {
    return columns().isDefined(key) || lets.has(key) || params.get(key) != null;
  }

  private @Nullable Meaning decision(Name name) {
    int item = item(name);
    List<Integer> named = knapsacksNamed(name.text());
    if (item >= 0 && !named.isEmpty()) {
      throw script.refuse(
          name.span(),
          "'" + name.text() + "' is both an item and a knapsack",
          "rename one of the two");
    }
    if (item >= 0 || !named.isEmpty()) {
      return item >= 0 ? new Meaning.Item(item) : new Meaning.Knapsack(named.get(0));
    }
    return name.key().equals("knapsacks") && !knapsacks.isEmpty()
        ? new Meaning.UsedKnapsacks()
        : null;
  }

  List<Integer> knapsacksNamed(String name) {
    if (knapsacks.isEmpty()) {
      return List.of();
    }
    if (knapsackIndex == null) {
      knapsackIndex = new NameIndex(knapsacks.size(), knapsacks::get);
    }
    return knapsackIndex.find(name);
  }

  /** Returns the items of a name. */
  List<Integer> items(String name) {
    if (itemIndex == null) {
      itemIndex = new NameIndex(inventory.size(), this::label);
    }
    return itemIndex.find(name);
  }

  /** Returns the one item of a name, or -1. Several are an error. */
  int item(Name name) {
    List<Integer> items = items(name.text());
    if (items.size() > 1) {
      throw script.refuse(() -> shared(name.text(), items.size()).at(name.span().location()));
    }
    return items.isEmpty() ? -1 : items.get(0);
  }

  static Diagnostic shared(String name, int count) {
    return Diagnostic.of(count + " items are called '" + name + "'")
        .withHint(
            "give them different names, or name the items by another column with 'items by COLUMN'; for all of them, write a row such as: count <= 1 where item = \""
                + name
                + "\"");
  }

  void requireTotals(Span total) {
    if (!hasFinalItems) {
      throw script.refuse(
          total,
          "'skip' cannot use a total, which depends on the lines that it drops",
          "keep those items out with a row instead, as in: count = 0 where size > total(size) / 2");
    }
  }

  /** Returns whether a name is the column that says which knapsack a unit is in. */
  boolean isKnapsackColumn(Name name) {
    return name.key().equals("knapsack") && !knapsacks.isEmpty();
  }

  /**
   * Returns whether a name is the column of groups, under the table's name for it or as "group".
   */
  boolean isGroupColumn(Name name) {
    return columns().isDefined(name.key())
        ? columns().headersLike(name.key()).contains(inventory.groupColumn())
        : name.key().equals("group") && !isDefined("group") && inventory.groups().count() > 0;
  }

  /** Returns a column of the table, or "item" or "group", as text; null for any other name. */
  @Nullable Categories text(Name name) {
    int column = lets.has(name.key()) ? -1 : columns().header(name);
    if (column >= 0) {
      return columns().text(column);
    }
    Partition groups = inventory.groups();
    if (isGroupColumn(name)) {
      return texts.computeIfAbsent(
          "group",
          key ->
              Categories.of(
                  key,
                  inventory.size(),
                  item -> groups.groupOf(item) < 0 ? "" : groups.label(groups.groupOf(item))));
    }
    return name.key().equals("item") && !isDefined("item")
        ? texts.computeIfAbsent("item", key -> Categories.of(key, inventory.size(), this::label))
        : null;
  }

  /** Returns whether a name is a column or a param that holds numbers and no text. */
  boolean isNumeric(Name name) {
    int column = lets.has(name.key()) ? -1 : columns().header(name);
    return column >= 0
        ? columns().isNumeric(column)
        : isDefined(name.key()) || name.key().equals("count");
  }
}
