package kpc.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A problem laid out as a model: groups made adjacent, singleton groups and dummies added. */
final class Arrangement {
  private final Model model;

  /** The user's item behind each of the model's, or null if they are the same. */
  private final int @Nullable [] origins;

  Arrangement(Model model, int @Nullable [] origins) {
    this.model = model;
    this.origins = origins;
  }

  Model model() {
    return model;
  }

  int origin(int item) {
    return origins == null ? item : origins[item];
  }

  static Kind narrowest(Grouping grouping, int knapsacks, int demands) {
    if (grouping.count() == 0) {
      return demands > 0 ? Kind.MDMKP : knapsacks == 1 ? Kind.KP : Kind.MKP;
    }
    if (demands > 0) {
      return Kind.MDMMKP;
    }
    if (!grouping.any(Choice.EXACTLY_ONE)) {
      return Kind.GUBMKP;
    }
    return knapsacks == 1 ? Kind.MCKP : Kind.MMKP;
  }

  /** Lays a problem out as a kind that can hold it. Groups stand in order of their first items. */
  static Arrangement of(
      Kind kind, Items items, Grouping grouping, List<Row> knapsacks, List<Row> demands) {
    if (kind.choice().isEmpty()) {
      return new Arrangement(Model.of(kind, items, Groups.NONE, knapsacks, demands), null);
    }
    Layout layout = new Layout(items.size(), grouping, kind.choice().get());
    Groups groups = layout.groups;
    if (layout.isAsWritten()) {
      return new Arrangement(Model.of(kind, items, groups, knapsacks, demands), null);
    }
    int size = groups.items();
    int[] places = layout.places();
    int[] origins = new int[size];
    Arrays.fill(origins, -1);
    for (int item = 0; item < places.length; item++) {
      origins[places[item]] = item;
    }
    Model model =
        Model.of(
            kind,
            items.moved(places, size),
            groups,
            moved(knapsacks, places, size),
            moved(demands, places, size));
    return new Arrangement(model, origins);
  }

  private static List<Row> moved(List<Row> rows, int[] places, int size) {
    List<Row> moved = new ArrayList<>();
    for (Row row : rows) {
      moved.add(row.moved(places, size));
    }
    return moved;
  }

  /** The model's groups: the user's, and one for each item that is in none. */
  private static final class Layout {
    private final int items;
    private final Grouping grouping;
    private final Groups runs;
    private final int[] slotOfGroup;
    private final Groups groups;
    private boolean adjacent = true;

    Layout(int items, Grouping grouping, Choice choice) {
      this.items = items;
      this.grouping = grouping;
      runs = grouping.runs(items);
      slotOfGroup = new int[grouping.count()];
      Arrays.fill(slotOfGroup, -1);
      int[] sizes = new int[grouping.count() + 1];
      int slots = 0;
      for (int run = 0; run < runs.count(); run++) {
        int group = grouping.groupOfRun(run);
        int size = runs.size(run);
        if (group >= 0 && slotOfGroup[group] >= 0) {
          sizes[slotOfGroup[group]] += size;
          adjacent = false;
          continue;
        }
        if (slots == sizes.length) {
          sizes = Arrays.copyOf(sizes, 2 * slots);
        }
        boolean mayBeEmpty = group < 0 || grouping.choice(group) == Choice.AT_MOST_ONE;
        sizes[slots] = mayBeEmpty && choice == Choice.EXACTLY_ONE ? size + 1 : size;
        if (group >= 0) {
          slotOfGroup[group] = slots;
        }
        slots++;
      }
      groups =
          Groups.ofSizes(Arrays.copyOf(sizes, slots))
              .named(grouping.names().moved(slotOfGroup, slots));
    }

    boolean isAsWritten() {
      return adjacent && groups.items() == items;
    }

    int[] places() {
      int[] filled = new int[groups.count()];
      int[] places = new int[items];
      int slots = 0;
      for (int run = 0; run < runs.count(); run++) {
        int group = grouping.groupOfRun(run);
        int slot = group < 0 ? slots : slotOfGroup[group];
        slots = Math.max(slots, slot + 1);
        for (int item = runs.start(run); item < runs.end(run); item++) {
          places[item] = groups.start(slot) + filled[slot]++;
        }
      }
      return places;
    }
  }
}
