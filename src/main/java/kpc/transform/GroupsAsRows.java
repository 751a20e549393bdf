package kpc.transform;

import java.util.List;
import java.util.Optional;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;

/** "At most one" is a knapsack row of zeros and ones. */
final class GroupsAsRows implements Rule {
  @Override
  public Description description() {
    return new Description(
        "groups as rows",
        Optional.of("4.3"),
        "Each group becomes a knapsack row of capacity 1, in which its items weigh 1 and all others"
            + " weigh 0. That row holds exactly when at most one of the group is chosen.",
        "The same items are chosen.");
  }

  @Override
  public List<Edge> edges() {
    return List.of(Edge.always(Kind.GUBMKP, Kind.MKP));
  }

  @Override
  public Step apply(Model source, Kind to) {
    List<Row> rows = PerGroup.joined(source.knapsacks(), PerGroup.rows(source.groups()));
    return new Step(description(), source, new Model.Mkp(source.items(), rows), ItemMap.SAME);
  }
}
