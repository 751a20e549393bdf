package kpc.transform;

import java.util.List;
import java.util.Optional;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;

/** A model already is one of each wider kind. */
final class Widen implements Rule {
  @Override
  public Description description() {
    return new Description(
        "widen",
        Optional.of("3.8"),
        "The wider kind allows everything that the narrower one does, so the rows stay as they are."
            + " Where it needs groups of at most one, each item is a group of its own.",
        "The same items are chosen.");
  }

  @Override
  public List<Edge> edges() {
    return List.of(
        Edge.always(Kind.KP, Kind.MKP),
        Edge.always(Kind.MKP, Kind.MDMKP),
        Edge.always(Kind.MCKP, Kind.MMKP),
        Edge.always(Kind.MMKP, Kind.MDMMKP),
        Edge.always(Kind.MKP, Kind.GUBMKP));
  }

  @Override
  public Step apply(Model source, Kind to) {
    Groups groups = to == Kind.GUBMKP ? Groups.uniform(source.size(), 1) : source.groups();
    Model target = Model.of(to, source.items(), groups, source.knapsacks(), source.demands());
    return new Step(description(), source, target, ItemMap.SAME);
  }
}
