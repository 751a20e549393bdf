package kpc.lang.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Statement;
import kpc.lang.syntax.Statement.Tie;
import kpc.model.Column;
import kpc.model.Location;
import kpc.model.Names;
import kpc.spec.Constraint;
import kpc.spec.Origin;
import kpc.spec.Sum;
import kpc.table.ItemTable;
import org.jspecify.annotations.Nullable;

/** Checks {@code requires} and {@code excludes}, in statements and in a table's cells. */
final class Links {
  /** In place of an item that {@code skip} has dropped, and that so is never taken. */
  private static final int SKIPPED = -1;

  /** In place of a name that is an error. */
  private static final int UNKNOWN = -2;

  private final Glossary glossary;
  private final Script script;

  /** The pairs that exclude each other. A table often lists a pair on the lines of both. */
  private final Set<Long> pairs = new HashSet<>();

  private @Nullable NameIndex skipped;

  Links(Glossary glossary) {
    this.glossary = glossary;
    script = glossary.script();
  }

  void add(Statement.Link link, List<Constraint> constraints) {
    int item = find(link.item());
    List<Integer> others = new ArrayList<>();
    for (Name other : link.others()) {
      others.add(find(other));
    }
    add(Origin.of(link.span()), item, link.tie(), others, constraints);
  }

  void add(Statement.LinkBy by, List<Constraint> constraints) {
    TableData data = glossary.columns().data();
    int column = glossary.columns().header(by.column());
    if (data == null && !script.mayHaveSaid("table")) {
      throw script.refuse(
          by.span(),
          "lists of items need a table",
          "write a rule for each item instead, as in: stove requires fuel");
    }
    if (data == null || column < 0) {
      glossary.reportUnknown(by.column(), Glossary.Place.SUM);
      throw new Refused();
    }
    ItemTable table = data.table();
    for (int item = 0; item < table.size(); item++) {
      String cell = table.cell(item, column);
      if (!Categories.isEmpty(cell)) {
        int line = item;
        List<Integer> others = new ArrayList<>();
        boolean isOneName = !glossary.items(cell).isEmpty() || isSkipped(cell);
        for (String name : isOneName ? List.of(cell) : Categories.listIn(cell)) {
          others.add(find(name, () -> table.locate(line, column)));
        }
        Origin origin = Origin.of(by.span()).in("item = " + glossary.label(item));
        add(origin, item, by.tie(), others, constraints);
      }
    }
  }

  private void add(
      Origin origin, int item, Tie tie, List<Integer> others, List<Constraint> constraints) {
    if (item < 0 || others.contains(UNKNOWN)) {
      return;
    }
    if (tie == Tie.REQUIRES_ANY) {
      int[] anyOf =
          others.stream().mapToInt(other -> other).filter(other -> other >= 0).distinct().toArray();
      constraints.add(
          anyOf.length == 0 ? never(origin, item) : new Constraint.Requires(origin, item, anyOf));
      return;
    }
    for (int other : others) {
      if (tie == Tie.REQUIRES_ALL) {
        constraints.add(
            other == SKIPPED
                ? never(origin, item)
                : new Constraint.Requires(origin, item, new int[] {other}));
      } else if (other != SKIPPED
          && pairs.add(
              (long) Math.min(item, other) * glossary.inventory().size() + Math.max(item, other))) {
        constraints.add(new Constraint.Excludes(origin, item, other));
      }
    }
  }

  private Constraint never(Origin origin, int item) {
    Column one = Lines.of(glossary.inventory().size(), new int[] {item}).scatter(Column.of(1));
    Constraint.Title title =
        new Constraint.Title(glossary.label(item) + " requires a skipped item");
    return new Constraint.Inequality(origin, title, Sum.of(one), false, Sum.ZERO, BigDecimal.ZERO);
  }

  private int find(Name name) {
    return glossary.items(name.text()).isEmpty() && glossary.mayBeDefinedByBroken(name)
        ? UNKNOWN
        : find(name.text(), name.span()::location);
  }

  private int find(String name, Supplier<Location> place) {
    List<Integer> items = glossary.items(name);
    if (items.size() == 1 || (items.isEmpty() && isSkipped(name))) {
      return items.isEmpty() ? SKIPPED : items.get(0);
    }
    script
        .errors()
        .add(
            () ->
                (items.isEmpty()
                        ? new NameHints(glossary).ofUnknownItem(name)
                        : Glossary.shared(name, items.size()))
                    .at(place.get()));
    return UNKNOWN;
  }

  private boolean isSkipped(String name) {
    if (skipped == null) {
      Names names = glossary.inventory().skipped();
      skipped = new NameIndex(names.size(), names::get);
    }
    return !skipped.find(name).isEmpty();
  }
}
