package kpc.lang.check;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import kpc.lang.syntax.Expression;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Statement;
import kpc.text.Limits;

/** Checks {@code knapsacks}. */
final class KnapsackNames {
  private KnapsackNames() {}

  static List<String> of(Statement.Knapsacks statement, Glossary glossary, int mostPlacements) {
    Script script = glossary.script();
    Expression count = statement.count();
    long size =
        count == null
            ? statement.names().size()
            : Wholes.of(script, Calculator.constant(glossary, count), count.span(), "");
    if (size == 0) {
      throw script.refuse(
          statement.span(),
          "there must be at least one knapsack",
          "write 'knapsacks 5' or 'knapsacks: van truck'");
    }
    if (size > mostPlacements / Math.max(1, glossary.inventory().size())) {
      throw script.refuse(
          statement.span(),
          "this would make more than "
              + (mostPlacements == Limits.ITEMS ? "50 million" : mostPlacements)
              + " 0/1 items, which is the limit",
          "each knapsack adds one for every item; use fewer");
    }
    if (glossary.columns().isDefined("knapsack")) {
      script.note(
          statement.span(),
          "in a scope, 'knapsack' is the knapsack that a unit goes into, and not the column of that name");
    }
    return count == null ? listed(statement.names(), script) : new Numbered((int) size);
  }

  private static List<String> listed(List<Name> names, Script script) {
    Set<String> keys = new HashSet<>();
    List<String> texts = new ArrayList<>();
    for (Name name : names) {
      if (name.text().isEmpty() || name.text().equals("|")) {
        throw script.refuse(
            name.span(),
            "this is no name for a knapsack",
            "list their names, as in: knapsacks: van truck");
      }
      if (!keys.add(name.key())) {
        script.twice(name.span(), "the knapsack '" + name.text() + "'");
      }
      texts.add(name.text());
    }
    return texts;
  }

  /** 1, 2, 3, ..., which take no room. */
  private static final class Numbered extends AbstractList<String> {
    private final int size;

    Numbered(int size) {
      this.size = size;
    }

    @Override
    public String get(int index) {
      return Integer.toString(Objects.checkIndex(index, size) + 1);
    }

    @Override
    public int size() {
      return size;
    }
  }
}
