package kpc.search.packing;

import java.util.Optional;
import kpc.search.Found;
import kpc.search.LongModel;
import kpc.search.Method;

/** Finds the method for a model that puts pieces into bins. */
public final class Packing {
  private Packing() {}

  /** Returns nothing if the model has no such form. */
  public static Optional<Method> of(LongModel model) {
    Optional<Bins> found = Bins.of(model);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Bins bins = found.get();
    return Optional.of(
        bins.openingCost() > 0 ? new FewestBins(model, bins) : new PackingSearch(model, bins));
  }

  /** Gives the standing a packing, and returns false if the model has rules that forbid it. */
  static boolean offer(LongModel model, Bins bins, int[] places) {
    Optional<int[]> taken = bins.taken(places);
    if (taken.isEmpty()) {
      return false;
    }
    Found best = model.better(model.incumbent(), taken.get());
    model.publish(best);
    return LongModel.sum(model.gains(), taken.get()) < best.wanted();
  }
}
