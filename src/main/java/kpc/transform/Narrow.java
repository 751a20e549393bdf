package kpc.transform;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Row;

/** A model that happens to have a narrower kind's shape is one of that kind. */
final class Narrow implements Rule {
  @Override
  public Description description() {
    return new Description(
        "narrow",
        Optional.empty(),
        "This instance uses nothing that the narrower kind lacks. Its rows stay as they are.",
        "The same items are chosen.");
  }

  @Override
  public List<Edge> edges() {
    return List.of(
        Edge.sometimes(Kind.MKP, Kind.KP),
        Edge.sometimes(Kind.MMKP, Kind.MCKP),
        Edge.sometimes(Kind.MDMKP, Kind.MKP),
        Edge.sometimes(Kind.MDMMKP, Kind.MMKP),
        Edge.sometimes(Kind.GUBMKP, Kind.MKP));
  }

  @Override
  public Optional<String> obstacle(Model source, Kind to) {
    if (!source.demands().isEmpty()) {
      return Optional.of("it has demand rows");
    }
    if (to.hasOneRow() && source.knapsacks().size() > 1) {
      return Optional.of("it has " + source.knapsacks().size() + " knapsack rows, not one");
    }
    if (source instanceof Model.Gubmkp && source.groups().count() != source.size()) {
      return Optional.of("it has a group of several items");
    }
    return Optional.empty();
  }

  @Override
  public Step apply(Model source, Kind to) {
    Groups groups = to.choice().isPresent() ? source.groups() : Groups.NONE;
    List<Row> rows = source.knapsacks();
    if (to.hasOneRow() && rows.isEmpty()) {
      // Presolve may have dropped the last row, which must not put a kind out of reach.
      Column zeros = new ColumnBuilder().repeat(BigDecimal.ZERO, source.size()).build();
      rows = List.of(new Row("idle", zeros, BigDecimal.ZERO));
    }
    Model target = Model.of(to, source.items(), groups, rows, List.of());
    return new Step(description(), source, target, ItemMap.SAME);
  }
}
