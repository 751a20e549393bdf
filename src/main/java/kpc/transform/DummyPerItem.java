package kpc.transform;

import java.util.List;
import java.util.Optional;
import kpc.model.Groups;
import kpc.model.Kind;
import kpc.model.Model;

/** Taking or leaving an item is a choice between it and a dummy. */
final class DummyPerItem implements Rule {
  @Override
  public Description description() {
    return new Description(
        "dummy per item",
        Optional.of("4.2"),
        "Each item becomes a group of two: itself, and a dummy with no profit and no weight."
            + " Leaving the item out is now taking its dummy.",
        "An item is chosen when it, and not its dummy, is chosen in its group.");
  }

  @Override
  public List<Edge> edges() {
    return List.of(
        Edge.always(Kind.KP, Kind.MCKP),
        Edge.always(Kind.MKP, Kind.MMKP),
        Edge.always(Kind.MDMKP, Kind.MDMMKP));
  }

  @Override
  public Step apply(Model source, Kind to) {
    return DummyPerGroup.withDummies(description(), source, Groups.uniform(source.size(), 1), to);
  }
}
