package kpc.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;

/**
 * With M_i the largest demand weight in group i, {@code d.x >= q} becomes {@code sum (M_i - d_ij)
 * x_ij <= sum M_i - q}. Merely negating the row would be as right, but would give negative weights.
 */
final class ComplementDemands implements Rule {
  @Override
  public Description description() {
    return new Description(
        "complement demands",
        Optional.empty(),
        "Exactly one item comes from each group, so an item can be measured by how far it falls"
            + " short of its group's largest contribution. Meeting the demand is then keeping the"
            + " total shortfall within a capacity.",
        "The same items are chosen.");
  }

  @Override
  public List<Edge> edges() {
    return List.of(Edge.always(Kind.MDMMKP, Kind.MMKP));
  }

  @Override
  public Step apply(Model source, Kind to) {
    Groups groups = source.groups();
    List<Row> rows = new ArrayList<>(source.knapsacks());
    for (Row demand : source.demands()) {
      Column weights = demand.weights();
      int[] largest = PerGroup.extremes(weights, groups, 1);
      rows.add(
          new Row(
              demand.name() + "_shortfall",
              PerGroup.relative(weights, groups, largest, true).negate(),
              PerGroup.sum(weights, largest).subtract(demand.bound())));
    }
    Model target = new Model.Mmkp(source.items(), groups, rows);
    return new Step(description(), source, target, ItemMap.SAME);
  }
}
