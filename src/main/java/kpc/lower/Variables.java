package kpc.lower;

import java.util.Arrays;
import kpc.model.Names;
import kpc.model.Solution;
import kpc.spec.Catalog;
import kpc.spec.Constraint;
import kpc.spec.Origin;
import kpc.spec.Selection;
import kpc.spec.Spec;
import org.jspecify.annotations.Nullable;

/**
 * The 0/1 variables that say how much of each item is in each knapsack. A cell is one item in one
 * knapsack; its variables are the parts of {@link Quantities}. Cells are in the order of the items.
 */
final class Variables {
  private final Catalog catalog;
  private final int places;

  /** Null if every item is taken once or not at all, and there are no knapsacks. */
  private final @Nullable Amounts amounts;

  /** The first variable of each cell, and then their number. */
  private final int[] starts;

  private Variables(Catalog catalog, @Nullable Amounts amounts, int[] starts) {
    this.catalog = catalog;
    this.places = catalog.places();
    this.amounts = amounts;
    this.starts = starts;
  }

  /** Returns one variable for each item. */
  static Variables oneEach(Catalog catalog) {
    return new Variables(catalog, null, new int[0]);
  }

  static Variables of(Spec spec) {
    Catalog catalog = spec.catalog();
    if (catalog.knapsacks().isEmpty() && spec.all(Constraint.Take.class).isEmpty()) {
      return oneEach(catalog);
    }
    SizeCheck.items((long) catalog.size() * catalog.places(), catalog.knapsacksOrigin());
    Amounts amounts = new Amounts(spec);
    Variables variables =
        new Variables(catalog, amounts, new int[catalog.size() * catalog.places() + 1]);
    long count = 0;
    for (int cell = 0; cell < variables.starts.length - 1; cell++) {
      count += Quantities.parts(variables.spread(cell));
      SizeCheck.items(count, amounts.origin(cell / catalog.places()));
      variables.starts[cell + 1] = (int) count;
    }
    return variables;
  }

  boolean areTheItems() {
    return amounts == null;
  }

  int count() {
    return amounts == null ? catalog.size() : starts[starts.length - 1];
  }

  /** Returns an item's first variable in a knapsack, or {@link Sum#ANYWHERE}. */
  int start(int item, int knapsack) {
    return amounts == null ? item : starts[item * places + Math.max(knapsack, 0)];
  }

  /** Returns the variable after the last of those. */
  int end(int item, int knapsack) {
    return amounts == null
        ? item + 1
        : starts[item * places + (knapsack < 0 ? places : knapsack + 1)];
  }

  /** Returns how many units a variable of this item and knapsack stands for. */
  long units(int item, int knapsack, int variable) {
    return amounts == null
        ? 1
        : Quantities.part(spread(item * places + knapsack), variable - start(item, knapsack));
  }

  /** Returns the units that need no variable, as they must be taken and have one place to go. */
  long fixed(int item) {
    return places == 1 ? least(item) : 0;
  }

  long least(int item) {
    return amounts == null ? 0 : amounts.least(item);
  }

  /** Returns the most that the model states for an item, which may be {@link Range#ANY}. */
  long most(int item) {
    return amounts == null ? 1 : amounts.most(item);
  }

  /** Returns the {@code take} statement of an item, or else the one that names the knapsacks. */
  Origin origin(int item) {
    return amounts == null ? catalog.knapsacksOrigin() : amounts.origin(item);
  }

  /** Returns how many units a cell's variables stand for together. */
  private long spread(int cell) {
    return amounts == null ? 1 : Math.max(0, amounts.room(cell) - fixed(cell / places));
  }

  /** Adds a name for each variable, such as "water x2 in van". */
  void addNames(Names.Builder names) {
    for (int item = 0; item < catalog.size(); item++) {
      String own = amounts == null ? catalog.names().get(item) : catalog.label(item);
      for (int place = 0; place < places; place++) {
        String where = catalog.knapsacks().isEmpty() ? "" : " in " + catalog.knapsacks().get(place);
        for (int variable = start(item, place); variable < end(item, place); variable++) {
          names.add(own + (most(item) > 1 ? " x" + units(item, place, variable) : "") + where);
        }
      }
    }
  }

  /** The way back: adds up the units of each cell, and leaves the helper items out. */
  Selection selection(Solution chosen) {
    if (amounts == null && chosen.next(count()) < 0) {
      return Selection.of(chosen);
    }
    int room = chosen.items().length + catalog.size();
    int[] items = new int[room];
    int[] knapsacks = new int[room];
    long[] quantities = new long[room];
    int size = 0;
    for (int item = 0; item < catalog.size(); item++) {
      for (int place = 0; place < places; place++) {
        long units = fixed(item);
        for (int variable = start(item, place); variable < end(item, place); variable++) {
          units += chosen.has(variable) ? units(item, place, variable) : 0;
        }
        if (units > 0) {
          items[size] = item;
          knapsacks[size] = place;
          quantities[size++] = units;
        }
      }
    }
    return new Selection(
        Arrays.copyOf(items, size),
        Arrays.copyOf(knapsacks, size),
        Arrays.copyOf(quantities, size));
  }
}
