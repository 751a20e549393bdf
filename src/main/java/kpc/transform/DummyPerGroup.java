package kpc.transform;

import java.util.List;
import java.util.Optional;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;

/** "At most one" becomes "exactly one" once each group has an item that stands for none. */
final class DummyPerGroup implements Rule {
  @Override
  public Description description() {
    return new Description(
        "dummy per group",
        Optional.of("4.1"),
        "Each group gets a last item with no profit and no weight. Taking nothing from a group is"
            + " now taking its dummy, so \"at most one\" becomes \"exactly one\".",
        "Leave out the chosen dummies.");
  }

  @Override
  public List<Edge> edges() {
    return List.of(Edge.always(Kind.GUBMKP, Kind.MMKP));
  }

  @Override
  public Step apply(Model source, Kind to) {
    return withDummies(description(), source, source.groups(), to);
  }

  /** Ends each of these groups over the source's items with a dummy. */
  static Step withDummies(Description rule, Model source, Groups groups, Kind to) {
    int[] places = new int[source.size()];
    int[] sizes = new int[groups.count()];
    for (int group = 0; group < sizes.length; group++) {
      sizes[group] = groups.size(group) + 1;
      for (int item = groups.start(group); item < groups.end(group); item++) {
        places[item] = item + group;
      }
    }
    int size = source.size() + groups.count();
    ItemMap map = new ItemMap(places, size);
    Model target =
        Model.of(
            to,
            source.items().moved(places, size),
            Groups.ofSizes(sizes).named(groups.names()),
            map.rows(source.knapsacks()),
            map.rows(source.demands()));
    return new Step(rule, source, target, map);
  }
}
