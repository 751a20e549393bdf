package kpc.transform;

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
import kpc.model.Objective;
import kpc.model.Row;
import kpc.model.Solution;

/**
 * Takes each group's lightest item in advance, and makes the others upgrades from it.
 *
 * <p>The algebra holds for any item of a group. The lightest keeps the new weights from being
 * negative, which is what a code for the gubmkp expects.
 */
final class DropLightest implements Rule {
  @Override
  public Description description() {
    return new Description(
        "drop the lightest",
        Optional.of("4.5"),
        "Each group's lightest item is taken in advance: its profit goes to the offset and its"
            + " weight comes off the capacity. The others become optional upgrades from it, which"
            + " count only their extra profit and weight.",
        "A group with no upgrade chosen takes its lightest item.");
  }

  @Override
  public List<Edge> edges() {
    return List.of(Edge.always(Kind.MCKP, Kind.GUBMKP), Edge.sometimes(Kind.MMKP, Kind.GUBMKP));
  }

  @Override
  public Optional<String> obstacle(Model source, Kind to) {
    if (source.knapsacks().size() <= 1) {
      return Optional.empty();
    }
    Groups groups = source.groups();
    for (int group = 0; group < groups.count(); group++) {
      int lightest = lightest(source, group);
      for (Row row : source.knapsacks()) {
        for (int item = groups.start(group); item < groups.end(group); item++) {
          if (row.weights().compare(item, lightest) < 0) {
            return Optional.of("no item of group " + (group + 1) + " is lightest in every row");
          }
        }
      }
    }
    return Optional.empty();
  }

  /** The first by weights, row after row, then by profit: lightest in all rows if any item is. */
  private static int lightest(Model model, int group) {
    List<Row> rows = model.knapsacks();
    Objective objective = model.objective();
    int best = model.groups().start(group);
    for (int item = best + 1; item < model.groups().end(group); item++) {
      int order = 0;
      for (int row = 0; order == 0 && row < rows.size(); row++) {
        order = rows.get(row).weights().compare(item, best);
      }
      if (order == 0) {
        order = objective.sense().sign() * objective.profits().compare(best, item);
      }
      if (order < 0) {
        best = item;
      }
    }
    return best;
  }

  @Override
  public Step apply(Model source, Kind to) {
    Groups groups = source.groups();
    int[] lightest = new int[groups.count()];
    int[] places = new int[source.size()];
    for (int group = 0; group < lightest.length; group++) {
      int dropped = lightest(source, group);
      lightest[group] = dropped;
      for (int item = groups.start(group); item < groups.end(group); item++) {
        places[item] = item == dropped ? -1 : item - group - (item > dropped ? 1 : 0);
      }
    }
    int size = source.size() - groups.count();
    Objective old = source.objective();
    Objective objective =
        new Objective(
            old.sense(),
            old.name(),
            PerGroup.relative(old.profits(), groups, lightest, false),
            old.offset().add(PerGroup.sum(old.profits(), lightest)));
    List<Row> rows = new ArrayList<>();
    for (Row row : source.knapsacks()) {
      Column extra = PerGroup.relative(row.weights(), groups, lightest, false);
      rows.add(
          new Row(row.name(), extra, row.bound().subtract(PerGroup.sum(row.weights(), lightest))));
    }
    Items items =
        new Items(source.items().title(), objective, source.items().names().moved(places, size));
    ItemMap map = new ItemMap(places, size, Solution.of(lightest));
    return new Step(
        description(),
        source,
        new Model.Gubmkp(items, shrunk(groups), rows),
        map,
        chosen -> Optional.of(filled(map.back(chosen), groups, lightest)),
        Optional.empty());
  }

  /** Each group loses an item, so a group of one disappears. */
  private static Groups shrunk(Groups groups) {
    int[] places = new int[groups.count()];
    int[] sizes = new int[groups.count()];
    int count = 0;
    for (int group = 0; group < places.length; group++) {
      places[group] = groups.size(group) > 1 ? count : -1;
      if (places[group] >= 0) {
        sizes[count++] = groups.size(group) - 1;
      }
    }
    return Groups.ofSizes(Arrays.copyOf(sizes, count)).named(groups.names().moved(places, count));
  }

  private static Solution filled(BitSet upgrades, Groups groups, int[] lightest) {
    for (int group = 0; group < lightest.length; group++) {
      if (upgrades.get(groups.start(group), groups.end(group)).isEmpty()) {
        upgrades.set(lightest[group]);
      }
    }
    return Solution.of(upgrades);
  }
}
