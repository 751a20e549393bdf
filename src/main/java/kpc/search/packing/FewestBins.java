package kpc.search.packing;

import java.util.Arrays;
import kpc.search.Budget;
import kpc.search.LongModel;
import kpc.search.Method;

/** Bin packing: halves the range for the number of bins, by asking the {@link Packer}. */
final class FewestBins implements Method {
  private final LongModel model;
  private final Bins bins;
  private final long[] weights;

  /** No packing has fewer bins than the first, and none is sought with as many as the second. */
  private int least;

  private int enough;

  FewestBins(LongModel model, Bins bins) {
    this.model = model;
    this.bins = bins;
    weights = new long[bins.pieces().size()];
    for (int piece = 0; piece < weights.length; piece++) {
      weights[piece] = bins.pieces().get(piece).weight();
    }
    enough = bins.capacities().length + 1;
  }

  @Override
  public boolean advance(Budget budget) {
    int[] places = new int[weights.length];
    // Where a number stays undecided, larger ones are easier to pack, and smaller ones to refute.
    int undecided = least - 1;
    int lowestUndecided = enough;
    boolean refused = false;
    while (!budget.isSpent(0)) {
      boolean above = undecided + 1 < enough;
      if (!above && least >= Math.min(lowestUndecided, enough)) {
        break;
      }
      int count = above ? (undecided + 1 + enough) / 2 : least;
      Packer packer = new Packer(Arrays.copyOf(bins.capacities(), count), budget.stop());
      switch (packer.pack(weights, budget.work() / 2, places)) {
        case YES -> {
          enough = count;
          refused = !Packing.offer(model, bins, places);
        }
        case NO -> least = count + 1;
        case UNDECIDED -> lowestUndecided = Math.min(lowestUndecided, count);
      }
      undecided = count < enough ? Math.max(undecided, count) : undecided;
    }
    boolean possible = least <= bins.capacities().length;
    model.limit(possible ? bins.baseGain() - least * bins.openingCost() : Long.MIN_VALUE);
    return least < enough && !refused;
  }
}
