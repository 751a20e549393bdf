package kpc.experiment.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import kpc.experiment.generate.Numbers.DrawnRow;

/**
 * Cappanera and Trubian's MDMKP: Chu and Beasley's rows, demand rows of the same tightness, and
 * profits that are high for the items that fill the knapsacks and do little for the demands.
 */
final class CappaneraTrubian {
  private CappaneraTrubian() {}

  static Numbers mdmkp(Recipe recipe, Draws draws) {
    long[][] weights = draws.rows(recipe.rows(), recipe.items(), 1, recipe.range());
    long[][] supplies = draws.rows(recipe.demands(), recipe.items(), 0, recipe.range());
    long[] burdens = burdens(weights, supplies);
    long[] profits = ChuBeasley.profits(recipe, burdens, draws);
    if (recipe.correlation() == Correlation.MIXED_SIGN) {
      long negative = (long) recipe.items() * recipe.demands() / (recipe.rows() + recipe.demands());
      shiftBelowZero(profits, (int) negative);
    }
    List<DrawnRow> knapsacks = ChuBeasley.lines(recipe, weights);
    BitSet witness = witness(knapsacks, burdens);
    List<DrawnRow> demands = new ArrayList<>();
    for (DrawnRow line : ChuBeasley.lines(recipe, supplies)) {
      // The formula alone can ask for the impossible.
      long met = witness.stream().mapToLong(item -> line.weights()[item]).sum();
      demands.add(new DrawnRow(line.weights(), Math.min(line.bound(), met)));
    }
    return new Numbers(profits, knapsacks, demands);
  }

  /** Returns each item's mean weight less its mean supply, shifted so that the least is 1. */
  private static long[] burdens(long[][] weights, long[][] supplies) {
    long[] burdens = ChuBeasley.means(weights);
    long[] supply = ChuBeasley.means(supplies);
    Arrays.setAll(burdens, item -> burdens[item] - supply[item]);
    long least = LongStream.of(burdens).min().orElseThrow();
    Arrays.setAll(burdens, item -> burdens[item] - least + 1);
    return burdens;
  }

  private static void shiftBelowZero(long[] profits, int count) {
    int[] order = ascending(profits);
    long zero = profits[order[count]];
    for (int rank = 0; rank < order.length; rank++) {
      long shifted = profits[order[rank]] - zero;
      profits[order[rank]] = rank < count ? Math.min(-1, shifted) : shifted;
    }
  }

  /** Packs the knapsacks greedily, starting with the items that do most for the demands. */
  private static BitSet witness(List<DrawnRow> knapsacks, long[] burdens) {
    long[] room = knapsacks.stream().mapToLong(DrawnRow::bound).toArray();
    BitSet packed = new BitSet();
    for (int item : ascending(burdens)) {
      boolean fits = true;
      for (int row = 0; row < room.length && fits; row++) {
        fits = knapsacks.get(row).weights()[item] <= room[row];
      }
      for (int row = 0; row < room.length && fits; row++) {
        room[row] -= knapsacks.get(row).weights()[item];
      }
      packed.set(item, fits);
    }
    return packed;
  }

  /** Orders the items by values of at most 32 bits, each packed with its item into one key. */
  private static int[] ascending(long[] values) {
    long[] keys = new long[values.length];
    Arrays.setAll(keys, item -> (values[item] << 31) | item);
    Arrays.sort(keys);
    return LongStream.of(keys).mapToInt(key -> (int) (key & Integer.MAX_VALUE)).toArray();
  }
}
