package kpc.presolve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;
import kpc.model.Solution;
import kpc.search.IntegerModel;
import kpc.transform.Description;
import kpc.transform.ItemMap;
import kpc.transform.Phase;
import kpc.transform.RowMap;
import kpc.transform.Step;

/** What a pass has found, and the step that takes it out of the model. */
final class Reduction {
  private static final Description INFEASIBLE =
      new Description(
          "no solution",
          Optional.empty(),
          "No choice of items can meet the rows. What is left is a model without items whose one row cannot hold.",
          "There is no solution to map back.");

  private final Model source;
  private final BitSet gone = new BitSet();
  private final BitSet forced = new BitSet();

  Reduction(IntegerModel program) {
    source = program.model();
  }

  void remove(int item) {
    gone.set(item);
  }

  void remove(int start, int end) {
    gone.set(start, end);
  }

  /** Takes an item for good. The rest of its group must be removed. */
  void force(int item) {
    gone.set(item);
    forced.set(item);
  }

  /** Returns the step, or nothing if nothing was found. */
  PassResult step(Description why) {
    if (gone.isEmpty()) {
      return PassResult.NOTHING;
    }
    int[] places = nowhere(source.size());
    int size = 0;
    for (int item = gone.nextClearBit(0);
        item < places.length;
        item = gone.nextClearBit(item + 1)) {
      places[item] = size++;
    }
    Optional<Groups> groups = remainingGroups();
    if (groups.isEmpty()) {
      return infeasible(source);
    }
    Solution taken = Solution.of(forced);
    Items items = source.items().moved(places, size);
    Model target =
        Model.of(
            source.kind(),
            items.withProfits(items.objective().profits(), source.objective().value(taken)),
            groups.get(),
            remaining(source.knapsacks(), places, size, taken),
            remaining(source.demands(), places, size, taken));
    ItemMap map = new ItemMap(places, size, taken);
    return PassResult.of(
        new Step(
            Phase.PRESOLVE,
            why,
            source,
            target,
            map,
            RowMap.inPlace(source, target),
            chosen -> Optional.of(withForced(map.back(chosen))),
            Optional.empty()));
  }

  /** Fills by doubling, since Arrays.fill would run its million turns before it is compiled. */
  private static int[] nowhere(int size) {
    int[] places = new int[size];
    places[0] = -1;
    for (int filled = 1; filled < size; filled *= 2) {
      System.arraycopy(places, 0, places, filled, Math.min(filled, size - filled));
    }
    return places;
  }

  private Solution withForced(BitSet chosen) {
    chosen.or(forced);
    return Solution.of(chosen);
  }

  private static List<Row> remaining(List<Row> rows, int[] places, int size, Solution taken) {
    List<Row> remaining = new ArrayList<>();
    for (Row row : rows) {
      BigDecimal bound = row.bound().subtract(row.weights().sum(taken));
      remaining.add(new Row(row.name(), row.weights().moved(places, size), bound));
    }
    return remaining;
  }

  /** Returns nothing if a group that needs an item has lost them all. */
  private Optional<Groups> remainingGroups() {
    Groups groups = source.groups();
    int[] places = new int[groups.count()];
    int[] sizes = new int[groups.count()];
    int count = 0;
    int kept = gone.nextClearBit(0);
    for (int group = 0; group < places.length; group++) {
      int size = 0;
      for (; kept < groups.end(group); kept = gone.nextClearBit(kept + 1)) {
        size++;
      }
      places[group] = size > 0 ? count : -1;
      if (size > 0) {
        sizes[count++] = size;
      } else if (source.kind() != Kind.GUBMKP && !isForced(groups, group)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Groups.ofSizes(Arrays.copyOf(sizes, count)).named(groups.names().moved(places, count)));
  }

  private boolean isForced(Groups groups, int group) {
    int item = forced.nextSetBit(groups.start(group));
    return item >= 0 && item < groups.end(group);
  }

  /** Returns the step that leaves the items alone and replaces the rows. */
  static PassResult withRows(
      Description why, Model source, List<Row> knapsacks, List<Row> demands) {
    Model target = Model.of(source.kind(), source.items(), source.groups(), knapsacks, demands);
    boolean dropsRows =
        knapsacks.size() < source.knapsacks().size() || demands.size() < source.demands().size();
    RowMap rows = dropsRows ? RowMap.ofKept(source, target) : RowMap.inPlace(source, target);
    return PassResult.of(
        new Step(
            Phase.PRESOLVE,
            why,
            source,
            target,
            ItemMap.SAME,
            rows,
            Optional::of,
            Optional.empty()));
  }

  /** Returns the step to the smallest infeasible model, unless the source has no items anyway. */
  static PassResult infeasible(Model source) {
    if (source.size() == 0) {
      return PassResult.NOTHING;
    }
    int[] places = nowhere(source.size());
    List<Row> impossible = List.of(new Row("infeasible", Column.of(), BigDecimal.ONE.negate()));
    Model target =
        Model.of(
            source.kind(), source.items().moved(places, 0), Groups.NONE, impossible, List.of());
    return PassResult.of(
        new Step(
            Phase.PRESOLVE,
            INFEASIBLE,
            source,
            target,
            new ItemMap(places, 0),
            RowMap.of(RowMap.NEW),
            Optional::of,
            Optional.empty()));
  }
}
