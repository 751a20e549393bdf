package kpc.transform;

import java.util.List;
import java.util.Optional;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;

/** "Exactly one" is "at most one" and "at least one". */
final class SplitChoices implements Rule {
  @Override
  public Description description() {
    return new Description(
        "split choices",
        Optional.of("4.4"),
        "\"Exactly one\" is \"at most one\" and \"at least one\". So each group becomes a knapsack"
            + " row and a demand row with bound 1, in which only its items weigh 1.",
        "The same items are chosen.");
  }

  @Override
  public List<Edge> edges() {
    return List.of(Edge.always(Kind.MMKP, Kind.MDMKP), Edge.always(Kind.MDMMKP, Kind.MDMKP));
  }

  @Override
  public Step apply(Model source, Kind to) {
    List<Row> groups = PerGroup.rows(source.groups());
    Model target =
        new Model.Mdmkp(
            source.items(),
            PerGroup.joined(source.knapsacks(), groups),
            PerGroup.joined(source.demands(), groups));
    return new Step(description(), source, target, ItemMap.SAME);
  }
}
