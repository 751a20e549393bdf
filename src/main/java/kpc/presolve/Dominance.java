package kpc.presolve;

import java.util.Arrays;
import kpc.search.Choices;
import kpc.search.IntegerModel;
import kpc.search.Order;
import kpc.search.Scaled;
import kpc.transform.Description;

/**
 * Items that another of their group beats or equals in the objective and in every row.
 *
 * <p>A group is gone through from its largest gain down, and each item is held against those kept.
 * With one row only the last of them matters; with more, the number of comparisons is capped.
 */
final class Dominance implements Pass {
  private static final Description WHY =
      Pass.described(
          "dominated",
          "Another item of the same group is at least as good in the objective and in every row."
              + " Any solution can take that one instead.");

  /** The comparisons for a whole model, though each item may have a few in any case. */
  private static final int COMPARISONS = 4_000_000;

  private static final int LEAST_RIVALS = 16;

  /** Rows are walked item by item here, which does not pay for a sparse matrix of many rows. */
  private static final int MOST_ROWS = 200;

  @Override
  public PassResult apply(IntegerModel program) {
    int rows = program.rows().size();
    if (rows > MOST_ROWS || program.choices().count() == program.size()) {
      return PassResult.NOTHING;
    }
    int rivals = rows <= 1 ? 1 : Math.max(LEAST_RIVALS, COMPARISONS / program.size());
    Reduction found = new Reduction(program);
    Choices choices = program.choices();
    for (int group = 0; group < choices.count(); group++) {
      int[] items = rows == 1 ? sifted(program, group) : members(choices, group);
      int next = choices.start(group);
      for (int kept : undominated(program, items, rivals)) {
        found.remove(next, kept);
        next = kept + 1;
      }
      found.remove(next, choices.end(group));
    }
    return found.step(WHY);
  }

  private static int[] members(Choices choices, int group) {
    int[] items = new int[choices.size(group)];
    for (int i = 0; i < items.length; i++) {
      items[i] = choices.start(group) + i;
    }
    return items;
  }

  /**
   * Spares most of the sorting for one row: puts the items into bands of weight, and leaves out
   * each that gains no more than the best of a lighter band.
   */
  private static int[] sifted(IntegerModel program, int group) {
    Choices choices = program.choices();
    Scaled weights = program.rows().get(0).weights();
    Scaled gains = program.gains();
    int[] items = members(choices, group);
    long lightest = choices.least(weights.low(), group, 1);
    long range = -choices.least(weights.low(), group, -1) - lightest;
    int shift = Long.SIZE - Long.numberOfLeadingZeros(range / items.length);
    long[] bestBelow = new long[(int) (range >> shift) + 2];
    Arrays.fill(bestBelow, Long.MIN_VALUE);
    for (int item : items) {
      int above = (int) ((weights.low(item) - lightest) >> shift) + 1;
      bestBelow[above] = Math.max(bestBelow[above], gains.low(item));
    }
    for (int band = 1; band < bestBelow.length; band++) {
      bestBelow[band] = Math.max(bestBelow[band], bestBelow[band - 1]);
    }
    int count = 0;
    for (int item : items) {
      if (gains.high(item) > bestBelow[(int) ((weights.low(item) - lightest) >> shift)]) {
        items[count++] = item;
      }
    }
    return Arrays.copyOf(items, count);
  }

  /** Returns the items to keep, in ascending order. */
  private static int[] undominated(IntegerModel program, int[] items, int rivals) {
    int width = program.rows().size() + 1;
    long[] worse = new long[items.length];
    long[] heavier = new long[items.length];
    for (int i = 0; i < items.length; i++) {
      worse[i] = -program.gains().low(items[i]);
      for (IntegerModel.Limit row : program.rows()) {
        heavier[i] += row.weights().high(items[i]);
      }
    }
    long[] atBest = new long[width];
    long[] keptAtWorst = new long[width];
    int[] kept = new int[items.length];
    int count = 0;
    for (int i : Order.by(worse, heavier, items.length)) {
      costs(program, items[i], true, atBest, 0);
      if (!isBeaten(atBest, keptAtWorst, Math.max(0, count - rivals), count)) {
        if ((count + 1) * width > keptAtWorst.length) {
          keptAtWorst = Arrays.copyOf(keptAtWorst, 2 * keptAtWorst.length);
        }
        costs(program, items[i], false, keptAtWorst, count * width);
        kept[count++] = items[i];
      }
    }
    Arrays.sort(kept, 0, count);
    return Arrays.copyOf(kept, count);
  }

  /** Writes an item's weights and minus its gain, so that less is better in each. */
  private static void costs(
      IntegerModel program, int item, boolean atBest, long[] into, int start) {
    int at = start;
    for (IntegerModel.Limit row : program.rows()) {
      into[at++] = atBest ? row.weights().low(item) : row.weights().high(item);
    }
    into[at] = -(atBest ? program.gains().high(item) : program.gains().low(item));
  }

  private static boolean isBeaten(long[] costs, long[] kept, int from, int to) {
    for (int rival = to - 1; rival >= from; rival--) {
      int i = 0;
      while (i < costs.length && kept[rival * costs.length + i] <= costs[i]) {
        i++;
      }
      if (i == costs.length) {
        return true;
      }
    }
    return false;
  }
}
